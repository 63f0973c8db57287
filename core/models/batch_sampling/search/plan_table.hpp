#pragma once

#include <forward_list>
#include <vector>

#include "models/batch_sampling/limits.hpp"

namespace qualopt::batch_sampling {

/// The sampling plans within the risks, with their exact quality figures: every sample size up to 150, and
/// steps of 2% beyond. Large samples are slow to list and seldom wanted, so each tier of sizes waits until it
/// is asked for. The table does not depend on the system's three caps.
class PlanTable {
 public:
  struct Plan {
    double sampleSize = 0;
    double acceptanceNumber = 0;
    Sorting sorting;
    double largestBatch = 0;
  };

  /// The demand alone must be within capacity.
  PlanTable(const System& system, const LotQuality& quality)
      : quality(quality), unsampled(quality.sorting({})), system_(system) {}

  /// The plans with samples from `least` to `most`, which must lie in one of `kSampleTiers`.
  const std::vector<Plan>& plans(int least, int most);

  const LotQuality& quality;
  const Sorting unsampled;

 private:
  struct Tier {
    int most = 0;
    std::vector<Plan> plans;
  };

  void addPlans(const RiskWindow& window, const std::vector<double>& counts, std::vector<Plan>& plans) const;

  const System& system_;
  std::forward_list<Tier> tiers_;
};

}  // namespace qualopt::batch_sampling
