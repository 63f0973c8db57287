#include "models/fill_target/rules.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "common/statistics.hpp"

namespace qualopt::fill_target {
namespace {

// A row of the table in Annex I, 2.4, which gives either a percentage or an amount.
struct Band {
  double upTo;
  double percent;
  double amount;
};

constexpr std::array<Band, 7> kBands{
    {{50, 9, 0}, {100, 0, 4.5}, {200, 4.5, 0}, {300, 0, 9}, {500, 3, 0}, {1000, 0, 15}, {10000, 1.5, 0}}};

Demand demandFor(Demand::Kind kind, double limit, double share) {
  return {kind, limit, share, share < 0.5 ? upperNormalQuantile(share) : 0};
}

}  // namespace

double tolerableError(double nominalQuantity) {
  const Band& band = *std::find_if(kBands.begin(), kBands.end() - 1,
                                   [&](const Band& row) { return nominalQuantity <= row.upTo; });
  if (band.percent == 0) return band.amount;
  // Rounded up to a tenth. The nudge keeps a whole number of tenths from going up on a rounding error.
  return std::ceil(nominalQuantity * band.percent / 10 - 1e-9) / 10;
}

std::vector<Demand> demandsOf(const Filling& filling) {
  using Kind = Demand::Kind;
  const double label = filling.nominalQuantity;
  if (filling.rule == Rule::minimum) return {demandFor(Kind::minimum, label, filling.maxShareBelow)};
  const double error = tolerableError(label);
  return {demandFor(Kind::mean, label, 0.5),
          demandFor(Kind::firstLimit, label - error, filling.maxShareBelowFirstLimit),
          demandFor(Kind::secondLimit, label - 2 * error, filling.maxShareBelowSecondLimit)};
}

const Demand& bindingDemand(const std::vector<Demand>& demands, double standardDeviation) {
  return *std::max_element(demands.begin(), demands.end(), [&](const Demand& a, const Demand& b) {
    return a.leastMean(standardDeviation) < b.leastMean(standardDeviation);
  });
}

std::optional<double> spreadForLabel(const std::vector<Demand>& demands, double nominalQuantity) {
  std::optional<double> largest;
  for (const Demand& demand : demands) {
    if (demand.distance == 0) continue;
    const double sigma = (nominalQuantity - demand.limit) / demand.distance;
    largest = std::min(sigma, largest.value_or(sigma));
  }
  return largest > 0.0 ? largest : std::nullopt;
}

double shareBelow(double limit, double mean, double standardDeviation) {
  return normalCdf((limit - mean) / standardDeviation);
}

}  // namespace qualopt::fill_target
