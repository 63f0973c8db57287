#pragma once

#include "common/acceptance.hpp"
#include "common/sample_count.hpp"

namespace qualopt::sampling {

/// The highest first rejection number of a double plan. The work for one Pa grows with it.
inline constexpr double kMostRejectionNumber = 1000;

/// A double sampling plan. With x defectives in the first sample, it accepts if x ≤ `acceptanceNumber` and
/// rejects if x ≥ `rejectionNumber`. Otherwise it draws a second sample from the rest of the lot, and accepts
/// if both together hold at most `secondAcceptanceNumber`. Both samples are inspected in full.
class DoublePlan final : public AcceptancePlan {
 public:
  struct Numbers {
    double sampleSize = 0;
    double acceptanceNumber = 0;
    double rejectionNumber = 0;
    double secondSampleSize = 0;
    double secondAcceptanceNumber = 0;
  };
  struct Draw {
    bool accepted = false;
    double sampled = 0;
    double found = 0;
  };

  DoublePlan(const Numbers& numbers, double lotSize, SampleDistribution distribution)
      : AcceptancePlan(lotSize), numbers(numbers), distribution(distribution) {}

  Numbers numbers;
  SampleDistribution distribution;

  double acceptProbability(double defectRate) const override;
  double rejectProbability(double defectRate) const override;
  double averageSample(double defectRate) const override;
  double sampleIfAccepted(double defectRate) const override;
  bool countsWholeDefectives() const override { return distribution == SampleDistribution::hypergeometric; }
  bool countsDefects() const override { return distribution == SampleDistribution::poisson; }
  double rateBeyondAoql() const override;
  bool acceptsRandomLot(double defectRate, Random& random) const override {
    return draw(defectRate, random).accepted;
  }
  double drawsPerLot(double defectRate) const override;

  /// Samples one lot by random draws.
  Draw draw(double defectRate, Random& random) const;

 private:
  SampleCount firstCount(double defectRate) const;
  SampleCount secondCount(double defectRate, double foundFirst) const;
  double lastUndecided() const;
  double decidedLate(const SampleCount& first, double defectRate, bool accepted) const;
};

}  // namespace qualopt::sampling
