#include "models/process_mean/edge/sentences.hpp"

#include <algorithm>
#include <cmath>

#include "common/text.hpp"
#include "models/process_mean/evaluation.hpp"

namespace qualopt::process_mean {
namespace {

// More units below zero than this are worth a warning.
constexpr double kManyBelowZero = 0.01;

// To a thousandth of σ or so, however far the mean is from 0.
std::string showMean(double mean, const Process& process) {
  const double digits = std::log10(std::abs(mean) / process.standardDeviation) + 4;
  return show(mean, static_cast<int>(std::clamp(digits, 4.0, 15.0)));
}

// A case that names a negative value anywhere is about a quantity that can be negative.
bool namesNegative(const Process& process) {
  const auto negative = [](double value) { return value < 0 && std::isfinite(value); };
  return negative(process.minMean.value_or(0)) || negative(process.maxMean.value_or(0)) ||
         std::any_of(process.products.begin(), process.products.end(), [&](const Product& product) {
           return negative(product.lowerLimit) || negative(product.upperLimit) ||
                  negative(product.target.value_or(0));
         });
}

}  // namespace

// A clause on what holds the mean up, or down.
std::string Sentences::demand(bool low) const {
  const Barrier& barrier = low ? allowed.lowest : allowed.highest;
  const double end = low ? allowed.range().low : allowed.range().high;
  const std::string needs =
      std::string("the mean must be at ") + (low ? "least " : "most ") + showMean(end, process);
  if (barrier.product < 0 || barrier.mean != end) return needs + " to stay within its range";
  const std::string name = quote(names[barrier.product]);
  if (barrier.endless) return needs + " or " + name + " would be remade without end";
  const Product& product = process.products[barrier.product];
  return needs + " for at most " + showPercent((low ? product.below : product.above).maxShare, 6) + " of " +
         name + (low ? " to be under" : " to be over");
}

std::string Sentences::conflict() const {
  return "No mean meets every limit: " + demand(true) + ", but " + demand(false) + ".";
}

std::string Sentences::breach(double mean) const {
  const bool low = mean < allowed.lowest.mean;
  const Barrier& barrier = low ? allowed.lowest : allowed.highest;
  const Product& product = process.products[barrier.product];
  const std::string start = "At a mean of " + show(mean, 12) + ", ";
  const std::string name = quote(names[barrier.product]);
  if (barrier.endless) return start + name + " would be remade without end.";
  const Outcome outcome = outcomeAt(process, product, mean);
  const double share = low ? outcome.shareBelow : outcome.shareAbove;
  const double most = (low ? product.below : product.above).maxShare;
  return start + showPercentAgainst(share, most) + " of " + name + (low ? " is under" : " is over") +
         ", and at most " + showPercent(most, 12) + " may be.";
}

std::string Sentences::edgeWarning(bool low) const {
  const Barrier& barrier = low ? allowed.lowest : allowed.highest;
  if (barrier.mean == (low ? allowed.range().low : allowed.range().high)) {
    return barrier.endless ? "At the best mean nearly every unit of " + quote(names[barrier.product]) +
                                 " is remade. Check what remaking one costs."
                           : "A limit sets the best mean: " + demand(low) + ". A looser one may earn more.";
  }
  const std::string end = low ? "lowest" : "highest";
  if (low ? process.minMean : process.maxMean) {
    return "The best mean is the " + end + " that you allow. Going beyond it may earn more.";
  }
  return "The best mean is the " + end + " searched, " + (low ? "below" : "above") +
         " every limit and target, so going further may earn more. Check the costs, or enter the " + end +
         " mean that the process can be set to.";
}

std::string Sentences::belowZeroWarning(double mean) const {
  const double sigma = process.standardDeviation;
  const double share = process.shape.cut(-mean / sigma).below;
  if ((mean >= 0 && share <= kManyBelowZero) || namesNegative(process)) return "";
  // Rounded to three digits, the advice must still be high enough to end the warning.
  const double lowest = -sigma * process.shape.quantile(kManyBelowZero / 10) * 1.005;
  return "At this mean " + showPercent(share) +
         " of units would measure below zero. If that cannot be, as for a flatness or a weight, enter the "
         "lowest mean that the process can reach: with this spread and skewness, about " +
         show(lowest, 3) + " or more.";
}

std::vector<std::string> Sentences::warningsOn(const Solution& best) const {
  std::vector<std::string> warnings;
  const auto [low, high] = allowed.range();
  const bool onEdge = low < high && (best.mean == low || best.mean == high);
  if (best.flat) {
    const std::string aim = targetMean(process) ? "target" : "limit";
    warnings.push_back("Other means earn just the same, so this is the one nearest the " + aim +
                       (onEdge ? ": " + demand(best.mean == low) : "") +
                       ". A cost of material or of missing the target would decide between them.");
  } else if (onEdge) {
    warnings.push_back(edgeWarning(best.mean == low));
  }
  if (std::string warning = belowZeroWarning(best.mean); !warning.empty())
    warnings.push_back(std::move(warning));
  return warnings;
}

}  // namespace qualopt::process_mean
