#include "sampling/measuring_plan.hpp"

#include <algorithm>
#include <cmath>

#include "common/statistics.hpp"

namespace qualopt::sampling {
namespace {

// The mean of Φ(shift − slope·s), where s is a sample's standard deviation over the true one: a tail of the
// noncentral t. In ln s the integrand is smooth and dies away at both ends, so the trapezoid rule is exact to
// rounding once its step resolves both factors. All terms are positive, so a tiny tail keeps its digits,
// which the usual series loses at the noncentralities of parts per million.
double meanOverDeviations(double shift, double slope, double degrees, double sampleSize) {
  const double steepest = std::abs(shift) + std::sqrt(sampleSize) + 3;
  const double step = std::min(0.1, 0.7 / std::sqrt(2 * degrees + steepest * steepest));
  double sum = normalCdf(shift - slope);
  double weights = 1;
  for (const double direction : {step, -step}) {
    for (int i = 1;; ++i) {
      const double logRatio = i * direction;
      const double excess = std::expm1(logRatio);
      const double weight = std::exp(degrees * (logRatio - excess - excess * excess / 2));
      const double tail = normalCdf(shift - slope * (1 + excess));
      sum += weight * tail;
      weights += weight;
      const double mostToCome = direction * slope >= 0 ? weight * tail : weight;
      if (weight < 1e-305 || (weight < 1e-17 && mostToCome <= 1e-17 * sum)) break;
    }
  }
  return sum / weights;
}

}  // namespace

double MeasuringPlan::chance(double defectRate, bool accepted) const {
  if (defectRate <= 0 || defectRate >= 1) return (defectRate <= 0) == accepted ? 1 : 0;
  const double scale = accepted ? std::sqrt(sampleSize) : -std::sqrt(sampleSize);
  const double z = upperNormalQuantile(defectRate);
  if (deviationKnown) return normalCdf(scale * (z - criticalDistance));
  return meanOverDeviations(scale * z, scale * criticalDistance, sampleSize - 1, sampleSize);
}

bool MeasuringPlan::acceptsRandomLot(double defectRate, Random& random) const {
  if (defectRate <= 0 || defectRate >= 1) return defectRate <= 0;
  Tally sample;
  for (int unit = 0; unit < sampleSize; ++unit) sample.add(random.normal());
  const double deviation = deviationKnown ? 1 : std::sqrt(sample.variance());
  return sample.mean() + criticalDistance * deviation <= upperNormalQuantile(defectRate);
}

}  // namespace qualopt::sampling
