#pragma once

#include "common/acceptance.hpp"

namespace qualopt::sampling {

/// The largest sample of a plan by variables.
inline constexpr double kMostMeasured = 1e5;
/// The farthest critical distance, either side of the limit.
inline constexpr double kFarthestDistance = 1000;

/// A plan by variables: measure `sampleSize` units, and accept the lot if their mean is at least
/// `criticalDistance` standard deviations inside the limit. Measurements are normal, and the defect rate is
/// the share beyond that one limit. To estimate the standard deviation takes two units at least.
class MeasuringPlan final : public AcceptancePlan {
 public:
  MeasuringPlan(double sampleSize, double criticalDistance, bool deviationKnown, double lotSize)
      : AcceptancePlan(lotSize),
        sampleSize(sampleSize),
        criticalDistance(criticalDistance),
        deviationKnown(deviationKnown) {}

  double sampleSize;
  double criticalDistance;
  bool deviationKnown;

  double acceptProbability(double defectRate) const override { return chance(defectRate, true); }
  double rejectProbability(double defectRate) const override { return chance(defectRate, false); }
  double averageSample(double /*defectRate*/) const override { return sampleSize; }
  double sampleIfAccepted(double /*defectRate*/) const override { return sampleSize; }
  bool countsWholeDefectives() const override { return false; }
  bool countsDefects() const override { return false; }
  double rateBeyondAoql() const override { return 1; }
  bool acceptsRandomLot(double defectRate, Random& random) const override;
  double drawsPerLot(double /*defectRate*/) const override { return 1.5 * sampleSize; }

 private:
  double chance(double defectRate, bool accepted) const;
};

}  // namespace qualopt::sampling
