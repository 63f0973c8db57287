#include "models/variables_plan/design.hpp"

#include <algorithm>
#include <cmath>

#include "common/statistics.hpp"
#include "sampling/first_passing.hpp"

namespace qualopt::variables_plan {
namespace {

using namespace sampling;

// The last distance that passes on the way from `safe` to `far`, or beyond `safe` if not even that does.
template <class Test>
double lastPassing(double safe, double far, const Test& passes) {
  if (!passes(safe)) return 2 * safe;
  if (passes(far)) return far;
  while (std::abs(far - safe) > 1e-12) {
    const double middle = (safe + far) / 2;
    (passes(middle) ? safe : far) = middle;
  }
  return safe;
}

double wallisSampleSize(const Requirement& need, bool deviationKnown) {
  const double good = upperNormalQuantile(need.acceptableQuality);
  const double bad = upperNormalQuantile(need.rejectableQuality);
  const double producer = upperNormalQuantile(need.producerRisk);
  const double consumer = upperNormalQuantile(need.consumerRisk);
  if (producer + consumer <= 0) return 1;
  const double root = (producer + consumer) / (good - bad);
  const double k = (good * consumer + bad * producer) / (producer + consumer);
  return root * root * (deviationKnown ? 1 : 1 + k * k / 2);
}

double roundestIn(const DistanceRange& range) {
  const double middle = (range.least + range.most) / 2;
  for (int decimals = 2; decimals < 12; ++decimals) {
    const double scale = std::pow(10, decimals);
    const double rounded = std::round(middle * scale) / scale + 0.0;
    if (rounded >= range.least && rounded <= range.most) return rounded;
  }
  return middle;
}

}  // namespace

DistanceRange distancesThatFit(const Requirement& requirement, bool deviationKnown, double sampleSize) {
  const auto plan = [&](double k) {
    return MeasuringPlan(sampleSize, k, deviationKnown, requirement.lotSize);
  };
  return {lastPassing(kFarthestDistance, -kFarthestDistance,
                      [&](double k) { return requirement.protectsConsumer(plan(k)); }),
          lastPassing(-kFarthestDistance, kFarthestDistance,
                      [&](double k) { return requirement.protectsProducer(plan(k)); })};
}

std::optional<MeasuringPlan> designMeasuring(const Requirement& requirement, bool deviationKnown) {
  const double most = std::min(requirement.lotSize, kMostMeasured);
  DistanceRange fitting;
  const double n = firstPassing(
      deviationKnown ? 1 : 2, most, wallisSampleSize(requirement, deviationKnown) + 1, [&](double size) {
        const DistanceRange range = distancesThatFit(requirement, deviationKnown, size);
        if (range.least <= range.most) fitting = range;
        return range.least <= range.most;
      });
  if (n > most) return std::nullopt;
  return MeasuringPlan(n, roundestIn(fitting), deviationKnown, requirement.lotSize);
}

}  // namespace qualopt::variables_plan
