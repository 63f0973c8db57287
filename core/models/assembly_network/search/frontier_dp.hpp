#pragma once

#include <vector>

#include "models/assembly_network/search/state_pruner.hpp"

namespace qualopt::assembly_network {

struct SweepResult {
  /// False if time or room ran out, which leaves no plan and proves nothing.
  bool finished = false;
  /// The plan that meets the enforced limits at the least cost, counting the prices of the other limits only.
  /// It is empty if the ranges and the slack admit none.
  Plan plan;
  /// A bound on that cost among the plans that they admit.
  double bound = kInfinity;
  double loss = 0;  ///< how far the plan's cost lies above the bound
  double work = 0;
};

/// A sweep: dynamic programming over the frontier between the stages that are decided and those that are not.
/// It takes the stages parts first. At each it joins the tables that feed the stage, tries every row with a
/// station and without, and prunes the result.
///
/// `priced` is `network` with prices on its limits, and `ranges` are its ranges.
SweepResult sweepFrontier(const Network& network, const Network& priced, const std::vector<Range>& ranges,
                          const Pruning& pruning, const Search& search);

}  // namespace qualopt::assembly_network
