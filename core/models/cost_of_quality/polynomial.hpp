#pragma once

#include "models/cost_of_quality/system.hpp"

namespace qualopt::cost_of_quality {

/// Costs that are charged when every factor is 1: y_j for each of the checkpoints, and perhaps 1 − x_i.
struct Monomial {
  std::vector<int> checkpoints;
  bool ifUnprevented = false;
  Costs costs{};
};

/// The most monomials that `expand` gives. Each checkpoint that sees the failure doubles them.
double monomialCount(const Failure& failure);

/// The failure's internal and external costs, multiplied out as in the paper's section 4.
std::vector<Monomial> expand(const System& system, const Failure& failure);

}  // namespace qualopt::cost_of_quality
