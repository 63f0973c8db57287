#pragma once

#include "models/cost_of_quality/search/elimination_order.hpp"

namespace qualopt::cost_of_quality {

/// Roughly how much money each decision moves. Both searches branch on the weighty ones first.
std::vector<double> branchWeightsOf(const System& system);

/// Settles the plans that keep to `choices`, whose checkpoints can be eliminated exactly, by depth-first
/// branch and bound on the Lagrangian dual of the limits.
///
/// Plans are only looked for below a trial ceiling that is raised round by round. A low ceiling lets the
/// subproblem shrink to a small diagram, and each round that finds nothing proves its ceiling as a bound.
///
/// `multipliers` are a first guess at the prices of the limits. `bound` rises as the search goes, and holds
/// for these plans alone.
void searchByElimination(SolverState& state, const std::vector<Chain>& chains, const Choices& choices,
                         const EliminationOrder& elimination, const Costs& multipliers, double& bound);

}  // namespace qualopt::cost_of_quality
