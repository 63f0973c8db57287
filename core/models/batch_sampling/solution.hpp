#pragma once

#include <array>
#include <optional>
#include <vector>

#include "models/batch_sampling/estimate.hpp"
#include "models/batch_sampling/optimiser.hpp"

namespace qualopt::batch_sampling {

/// A cap on one of the decisions, and the value that leaves it free.
struct Cap {
  double System::* limit;
  double Policy::* decision;
  double lifted;
};

inline constexpr std::array<Cap, 3> kCaps{
    {{&System::maxBatchSize, &Policy::batchSize, kLargestQuantity},
     {&System::maxHedgingLevel, &Policy::hedgingLevel, kLargestQuantity},
     {&System::maxSampleSize, &Policy::sampleSize, kLargestSample}}};

/// The best policy found, and those that it is shown beside. All are priced on the same random numbers: those
/// of `evaluate`, which the search never saw.
struct Solution {
  Estimate best;
  std::optional<Estimate> unsampled;
  std::optional<Estimate> textbook;
  /// For each of `kCaps`, the best policy with that cap alone lifted, if it passes the cap.
  std::array<std::optional<Estimate>, kCaps.size()> uncapped;
  bool proved = false;
  bool cutShort = false;
};

/// Searches and prices. With `brief` it leaves out the other policies. `best` misses the least service level
/// only if no policy was found that keeps it. Throws `Unsimulable`.
Solution findSolution(Simulator& simulator, const Effort& effort, bool brief, const Listener& listener);

/// Prices a policy from elsewhere, with its level raised if the least service level calls for that.
Solution solutionAt(Simulator& simulator, const Policy& policy, const Effort& effort);

/// How far the estimate falls short of the least service level.
double serviceMiss(const System& system, const Estimate& estimate);

}  // namespace qualopt::batch_sampling
