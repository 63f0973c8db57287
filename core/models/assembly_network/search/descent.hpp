#pragma once

#include "models/assembly_network/network.hpp"

namespace qualopt::assembly_network {

/// Local search by successive linearisation: improves a plan, limits aside, and returns its cost. Each pass
/// remakes every choice, last stage first, at the prices that the later choices imply for the present
/// hazards. Costs are concave, so no pass adds to them, except at a cap; such a pass is undone.
double descend(const Network& network, Plan& plan);

}  // namespace qualopt::assembly_network
