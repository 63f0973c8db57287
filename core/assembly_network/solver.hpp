#pragma once

#include "assembly_network/solution.hpp"

namespace qualopt::assembly_network {

/// The cheapest plan within the limits, or the best plan and bound at the time limit.
Solution solve(const Network& network, Search& search, const Listener& listener = {});

/// A cost that no plan within the limits can beat, found in one pass over the flows.
double quickBound(const Network& network);

}  // namespace qualopt::assembly_network
