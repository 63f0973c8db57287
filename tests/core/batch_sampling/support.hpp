#pragma once

#include <algorithm>
#include <cmath>

#include "models/batch_sampling/estimate.hpp"

namespace qualopt::batch_sampling {

inline constexpr Policy kPaperPolicy{1127, 2680, 92, 4};

inline System paperSystem() {
  return {.maxProductionRate = 600,
          .demandRate = 400,
          .inspectionTime = 5e-4,
          .rectificationTime = 1e-3,
          .holdingCost = 0.1,
          .backlogCost = 1.5,
          .transportCost = 250,
          .inspectionCost = 0.25,
          .rectificationCost = 5,
          .replacementCost = 12.5,
          .maxBatchSize = 1500,
          .maxHedgingLevel = 4500,
          .maxSampleSize = 130,
          .defectRate = Distribution::uniform(0.02, 0.04),
          .timeToFailure = Distribution::lognormal(50, 5),
          .timeToRepair = Distribution::gamma(10, 0.5),
          .costing = Costing::meanQuality};
}

inline double logUniform(Random& random, double low, double high) {
  return low * std::pow(high / low, random.uniform());
}

inline Distribution randomDistribution(Random& random, double mean) {
  const double shape = logUniform(random, 0.7, 8);
  switch (random.integer(0, 6)) {
    case 0:
      return Distribution::constant(mean);
    case 1:
      return Distribution::uniform(0.2 * mean, 1.8 * mean);
    case 2:
      return Distribution::triangular(0, 0.5 * mean, 2.5 * mean);
    case 3:
      return Distribution::lognormal(mean, mean / (1 + shape));
    case 4:
      return Distribution::gamma(shape, mean / shape);
    case 5:
      return Distribution::weibull(1 + shape, mean);
    default:
      return Distribution::empirical({0.2 * mean, 0.2 * mean, 0.4 * mean, 3.2 * mean});
  }
}

/// A system around the paper's, with spare capacity, in which any of the limits may bind.
inline System randomSystem(Random& random) {
  System system = paperSystem();
  for (double* figure : {&system.holdingCost, &system.backlogCost, &system.transportCost,
                         &system.inspectionCost, &system.rectificationCost, &system.replacementCost}) {
    *figure *= logUniform(random, 0.3, 3);
  }
  system.inspectionTime *= logUniform(random, 0.1, 20);
  system.rectificationTime *= logUniform(random, 0.1, 100);
  system.maxBatchSize = std::round(logUniform(random, 400, 6000));
  system.maxHedgingLevel = std::round(logUniform(random, 1000, 30000));
  system.maxSampleSize = std::round(logUniform(random, 10, 300));
  const double meanRate = logUniform(random, 0.005, 0.07);
  system.defectRate = randomDistribution(random, meanRate);
  system.timeToFailure = randomDistribution(random, logUniform(random, 20, 100));
  system.timeToRepair = randomDistribution(random, logUniform(random, 1, 8));
  system.demandRate = random.uniform(0.4, 0.9) * system.capacity();
  system.costing = random.chance(0.7) ? Costing::perLot : Costing::meanQuality;
  if (random.chance(0.3)) system.maxOutgoingDefectRate = random.uniform(0.2, 1) * meanRate;
  if (random.chance(0.25)) system.producer = RiskPoint{meanRate / 2, 0.1};
  if (random.chance(0.25)) system.consumer = RiskPoint{0.2 + 3 * meanRate, 0.3};
  return system;
}

/// The binomial Pa by its definition.
inline double plainAcceptance(int n, int c, double p) {
  double sum = 0;
  double ways = 1;
  for (int k = 0; k <= c; ++k) {
    sum += ways * std::pow(p, k) * std::pow(1 - p, n - k);
    ways *= (n - k) / (k + 1.0);
  }
  return sum;
}

/// The mean of (v)⁺ for v uniform from `top` − `width` to `top`.
inline double meanAboveZero(double top, double width) {
  const double high = std::max(0.0, top);
  const double low = std::max(0.0, top - width);
  return (high * high - low * low) / (2 * width);
}

/// Half of the plans accept every lot, and half reject every one.
inline Policy certainPolicy(Random& random, System& system) {
  system.costing = Costing::meanQuality;
  const bool rejects = random.chance(0.5);
  system.defectRate = Distribution::constant(rejects ? 1 : random.uniform(0, 0.05));
  const double n = random.integer(1, 50);
  return {random.integer(200, 2000) + 0.0, random.integer(0, 4000) + 0.0, n, rejects ? 0 : n};
}

inline Replication runOf(const System& system, const Policy& policy, double horizon, double number = 0) {
  return {policy, outgoingRate(policy, LotQuality(system, system.costing).sorting(policy)), 0, horizon,
          number};
}

}  // namespace qualopt::batch_sampling
