#pragma once

#include <cstdint>
#include <optional>

#include "common/distribution.hpp"
#include "common/single_plan.hpp"

namespace qualopt::batch_sampling {

inline constexpr int kLargestSample = 10000;
inline constexpr double kLargestQuantity = 1e9;
inline constexpr double kLeastRate = 1e-9;

/// Whether the quality costs and the AOQ are averaged over lots, or taken at the mean defect rate.
enum class Costing : std::uint8_t { perLot, meanQuality };

/// Whether the defective units in the sample of an accepted lot cost anything to put right.
enum class SampleDefectives : std::uint8_t { free, rectified };

/// A defect rate, and the most chance of the wrong verdict on a lot that has it.
struct RiskPoint {
  double defectRate = 0;
  double risk = 0;
};

/// The four decisions: whole numbers, held as doubles, with acceptanceNumber ≤ sampleSize ≤ batchSize.
struct Policy {
  double batchSize = 1;         ///< Q
  double hedgingLevel = 0;      ///< Z
  double sampleSize = 0;        ///< n
  double acceptanceNumber = 0;  ///< c

  SinglePlan samplingPlan() const { return {sampleSize, acceptanceNumber, batchSize}; }
};

/// What limits the choice of a hedging level.
struct LevelLimits {
  static constexpr double kRounding = 1e-12;

  double highest = 0;
  double leastService = 0;

  /// How far a service level falls short.
  double miss(double service) const {
    return service >= leastService - kRounding || leastService == 0 ? 0 : leastService - service;
  }
};

/// An unreliable machine that makes lots for a steady demand (Bouslah, Gharbi and Pellerin).
struct System {
  double maxProductionRate = 0;
  double demandRate = 0;
  double inspectionTime = 0;
  double rectificationTime = 0;
  double holdingCost = 0;
  double backlogCost = 0;
  double transportCost = 0;
  double inspectionCost = 0;
  double rectificationCost = 0;
  double replacementCost = 0;
  double maxBatchSize = 1;
  double maxHedgingLevel = 0;
  double maxSampleSize = 0;
  Distribution defectRate;
  Distribution timeToFailure;  ///< with a mean above 0
  Distribution timeToRepair;
  Costing costing = Costing::perLot;
  SampleDefectives sampleDefectives = SampleDefectives::free;
  double minServiceLevel = 0;
  double maxOutgoingDefectRate = 1;
  std::optional<RiskPoint> producer;
  std::optional<RiskPoint> consumer;

  LevelLimits levelLimits() const { return {maxHedgingLevel, minServiceLevel}; }
  double availability() const { return timeToFailure.mean() / (timeToFailure.mean() + timeToRepair.mean()); }
  /// Failures that take no time to repair change nothing, and do not count.
  double breakdownRate() const {
    return timeToRepair.mean() > 0 ? 1 / (timeToFailure.mean() + timeToRepair.mean()) : 0;
  }
  /// The most that the machine can make on average.
  double capacity() const { return availability() * maxProductionRate; }
  /// Demand, and the replacement of the defective units that come back: d / (1 − AOQ).
  double drainRate(double outgoing) const { return demandRate / (1 - outgoing); }
  bool stable(double outgoing) const { return outgoing < 1 && drainRate(outgoing) < capacity(); }
  /// The variance of the output per unit of time when running flat out, by the renewal-reward theorem.
  double outputVariance() const {
    const double up = availability();
    return maxProductionRate * maxProductionRate * breakdownRate() *
           (up * up * timeToRepair.variance() + (1 - up) * (1 - up) * timeToFailure.variance());
  }
};

}  // namespace qualopt::batch_sampling
