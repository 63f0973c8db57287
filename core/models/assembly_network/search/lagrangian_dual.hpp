// Finds the multipliers that give the highest Lagrangian bound.
//
// A few are found by cutting planes: J. E. Kelley, "The Cutting-Plane Method for Solving Convex Programs",
// Journal of the SIAM 8(4), 703–712, 1960. They are kept within a moving box, as in R. E. Marsten, W. W.
// Hogan and J. W. Blankenship, "The Boxstep Method for Large-Scale Optimization", Operations Research 23(3),
// 389–405, 1975. Many are found by subgradient ascent.

#pragma once

#include <vector>

#include "models/assembly_network/search/incumbent.hpp"
#include "models/assembly_network/search/lagrangian_relaxation.hpp"

namespace qualopt::assembly_network {

/// How hard to work on a priced network.
struct Effort {
  int capacity = 0;     ///< of a sweep's tables
  bool curves = false;  ///< whether `tightenByCurves` goes first
};

/// The relaxation, solved at the best prices that were found.
struct DualSolution {
  double bound = 0;      ///< on the least priced cost, less the allowance
  double loss = 0;       ///< how far that cost may lie above the bound
  double chordGap = 0;   ///< the share of that cost that the chords alone leave unproved
  double sweepWork = 0;  ///< for each open station
  Plan plan;             ///< the cheapest known
  Plan rival;            ///< one that is about as cheap, on the other side of a limit; or empty
  std::vector<Range> ranges;
  std::vector<Plan> supports;  ///< the few cheapest that were met
};

/// Leaves the relaxation at the prices that give about the highest bound, and offers the incumbent every plan
/// met on the way. A limit gets a price once a plan breaks it, so a network without binding limits is solved
/// once. `start` should be a good plan. `known` are any others that may save it some sweeps.
DualSolution solveDual(LagrangianRelaxation& relaxation, Plan start, const std::vector<Plan>& known,
                       Effort effort, Incumbent& incumbent);

}  // namespace qualopt::assembly_network
