#pragma once

#include <cstdint>

#include "common/statistics.hpp"
#include "models/least_cost_sampling/supply.hpp"
#include "sampling/attribute_plan.hpp"

namespace qualopt::least_cost_sampling {

/// One observation for each lot.
struct SimulatedLots {
  Tally cost;
  Tally sampled;
  Tally screened;
  Tally inspected;
  Tally found;
  Tally escaped;
  double accepted = 0;
};

/// Draws each lot's defect rate, then the defectives in its samples and in the rest of it.
SimulatedLots simulateSupply(const Supply& supply, const sampling::AttributePlan& plan, int lots,
                             std::uint64_t seed);

}  // namespace qualopt::least_cost_sampling
