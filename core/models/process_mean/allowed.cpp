#include "models/process_mean/allowed.hpp"

#include <algorithm>
#include <cmath>

#include "common/work_clock.hpp"
#include "models/process_mean/boundary.hpp"

namespace qualopt::process_mean {
namespace {

constexpr double kProductsTriedPerLook = 1000;

// `side` is −1 for the lower limit and 1 for the upper.
struct Guard {
  const Process& process;
  const Product& product;
  double side;

  double limit() const { return side < 0 ? product.lowerLimit : product.upperLimit; }
  const Reject& reject() const { return side < 0 ? product.below : product.above; }
  Cut cut(double mean) const { return process.shape.cut((limit() - mean) / process.standardDeviation); }

  bool keepsShare(double mean) const {
    return reject().maxShare >= 1 || (side < 0 ? cut(mean).below : cut(mean).above) <= reject().maxShare;
  }
  bool finishes(double mean) const {
    if (reject().fate != Fate::remade || product.quantity == 0) return true;
    return (side < 0 ? cut(mean).above : cut(mean).below) >= kLeastFinished;
  }
};

Barrier barrierOn(const Process& process, double side) {
  Barrier barrier{side * kInfinity};
  for (std::size_t i = 0; i < process.products.size(); ++i) {
    const Guard guard{process, process.products[i], side};
    const auto holds = [&](double mean) { return guard.keepsShare(mean) && guard.finishes(mean); };
    if (!std::isfinite(guard.limit()) || holds(barrier.mean)) continue;
    const double mean = boundary(guard.limit(), side, process.standardDeviation, holds);
    barrier = {mean, static_cast<int>(i), guard.keepsShare(std::nextafter(mean, side * kInfinity))};
  }
  return barrier;
}

}  // namespace

Range Allowed::range() const {
  return {std::max(searched.low, lowest.mean), std::min(searched.high, highest.mean)};
}

Allowed allowedMeans(const Process& process) {
  Allowed allowed{barrierOn(process, -1), barrierOn(process, 1), searchRange(process)};
  auto& [low, high] = allowed.searched;
  const double sigma = process.standardDeviation;
  if (!process.maxMean) high = std::max(high, allowed.lowest.mean + sigma);
  if (!process.minMean) low = std::min(low, allowed.highest.mean - sigma);
  allowed.searched = {std::max(low, -kLargestMean), std::min(high, kLargestMean)};
  return allowed;
}

bool finishes(const Process& process, double mean) {
  return std::all_of(process.products.begin(), process.products.end(), [&](const Product& product) {
    return Guard{process, product, -1}.finishes(mean) && Guard{process, product, 1}.finishes(mean);
  });
}

std::optional<double> spreadThatFits(Process process, const Search& search) {
  // A try takes up to some sixty steps for each product, so a case of a few products never looks at the time.
  WorkClock clock(search, kProductsTriedPerLook);
  const auto inTime = [&] { return clock.spend(static_cast<double>(process.products.size())); };
  const auto fits = [&](double sigma) {
    process.standardDeviation = sigma;
    return sigma > 0 && allowedMeans(process).any();
  };
  double bad = process.standardDeviation;
  double good = bad / 4;
  for (int tries = 0; !fits(good); ++tries) {
    if (tries == 20 || !inTime()) return std::nullopt;
    bad = good;
    good /= 4;
  }
  while (bad > good * (1 + 1e-5) && inTime()) {
    const double middle = (good + bad) / 2;
    if (middle == good || middle == bad) break;
    (fits(middle) ? good : bad) = middle;
  }
  // Dividing by a whole power of ten gives the number that its digits would be read as.
  const double places = 2 - std::floor(std::log10(good));
  const double scale = std::pow(10, std::abs(places));
  const double rounded = places > 0 ? std::floor(good * scale) / scale : std::floor(good / scale) * scale;
  return std::isfinite(rounded) && fits(rounded) ? rounded : good;
}

}  // namespace qualopt::process_mean
