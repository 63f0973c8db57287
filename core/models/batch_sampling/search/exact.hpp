// Proofs of the best policy, for a machine that never breaks down. They rest on the closed forms of
// steady.hpp.

#pragma once

#include <optional>

#include "models/batch_sampling/quality.hpp"

namespace qualopt::batch_sampling {

/// The best policy, if nothing breaks down and a sample is ruled out or has nothing to find. `unsampled` is
/// the sorting of no sample.
std::optional<Policy> bestUnsampled(const System& system, const Sorting& unsampled);

struct Enumerated {
  Policy policy;
  bool proved = false;  ///< to one part in 10⁹
};

/// Where nothing breaks down and all lots have one defect rate, tries every policy that a bound cannot rule
/// out, for about `work` bounds at most. It starts at `start`, which costs `cost`: infinity if it breaks a
/// limit.
Enumerated enumerate(const System& system, const Policy& start, double cost, double work);

}  // namespace qualopt::batch_sampling
