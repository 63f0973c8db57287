#pragma once

#include <array>
#include <forward_list>
#include <vector>

#include "models/batch_sampling/system.hpp"

namespace qualopt::batch_sampling {

/// What a sampling plan does to the average lot.
struct Sorting {
  double accepted = 1;  ///< E[Pa]
  double passed = 0;    ///< E[p·Pa]: the part of the mean defect rate that lies in accepted lots
  double caught = 0;    ///< E[p·(1 − Pa)]: the rest
};

/// The lots that a sampling plan rejects.
struct Rejects {
  static constexpr int kSlices = 256;

  double share = 0;
  /// Their mean defect rate in each of so many equally likely slices, in rising order.
  std::array<double, kSlices> defectRates{};
};

/// The largest sample of each tier. A larger sample tells closer defect rates apart, and takes more work.
inline constexpr std::array kSampleTiers{150, 400, 1000, 3000, kLargestSample};

/// The defect rates of lots as a list of rates with weights, over which to average. It remembers its answers.
class LotQuality {
 public:
  struct Rate {
    double value = 0;
    double weight = 0;
  };

  LotQuality(const System& system, Costing costing);

  /// The mean rate alone under `meanQuality`. A continuous distribution is cut finely enough for the sample.
  const std::vector<Rate>& rates(double sampleSize) const;
  Sorting sorting(const Policy& policy) const { return outcome(policy).sorting; }
  const Rejects& rejects(const Policy& policy) const { return outcome(policy).rejects; }

 private:
  struct Outcome {
    double sampleSize = 0;
    double acceptanceNumber = 0;
    Sorting sorting;
    Rejects rejects;
  };

  const Outcome& outcome(const Policy& policy) const;

  Distribution lots_;
  double lowestRoot_ = 0;  // of the defect rate
  double highestRoot_ = 0;
  mutable std::array<std::vector<Rate>, kSampleTiers.size()> rates_;
  mutable std::forward_list<Outcome> outcomes_;
};

/// The AOQ (equation 2).
inline double outgoingRate(const Policy& policy, const Sorting& sorting) {
  return sorting.passed * (policy.batchSize - policy.sampleSize) / policy.batchSize;
}

/// The mean time from a lot's completion to its arrival in stock.
inline double meanDelay(const System& system, const Policy& policy, const Sorting& sorting) {
  const double screened = (1 - sorting.accepted) * (policy.batchSize - policy.sampleSize);
  return system.inspectionTime * (policy.sampleSize + screened) +
         system.rectificationTime * sorting.caught * policy.batchSize;
}

/// The terms of equation 6.
struct Costs {
  double holding = 0;
  double backlog = 0;
  double transport = 0;
  double sampling = 0;
  double screening = 0;
  double rectification = 0;
  double replacement = 0;

  double total() const {
    return holding + backlog + transport + sampling + screening + rectification + replacement;
  }
};

/// The costs that come with each lot, for this many lots. Holding and backlog are left at 0.
inline Costs lotCosts(const System& system, const Policy& policy, const Sorting& sorting, double lots) {
  const double unsampled = policy.batchSize - policy.sampleSize;
  const double mendedInSample =
      system.sampleDefectives == SampleDefectives::rectified ? sorting.passed * policy.sampleSize : 0;
  return {
      .transport = lots * system.transportCost,
      .sampling = lots * system.inspectionCost * policy.sampleSize,
      .screening = lots * system.inspectionCost * (1 - sorting.accepted) * unsampled,
      .rectification = lots * system.rectificationCost * (sorting.caught * policy.batchSize + mendedInSample),
      .replacement = lots * system.replacementCost * sorting.passed * unsampled};
}

}  // namespace qualopt::batch_sampling
