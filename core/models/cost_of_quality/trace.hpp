// Branch and bound in its plainest form, for a class to follow.
//
// Each checkpoint that is still undecided is paid for in equal shares by the failures that it sees. Each
// failure then makes the undecided choices alone, and the sum of their costs is a bound. If they agree and
// the budgets hold, that is a plan, and the best of its branch. The solver's dual decomposition is the same
// bound with better shares.

#pragma once

#include <optional>

#include "models/cost_of_quality/system.hpp"

namespace qualopt::cost_of_quality {

enum class Verdict : std::uint8_t { disputed, overBudget, improved, cannotImprove, breaksBudget };

struct TraceStep {
  Choices choices;
  int parent = -1;
  double bound = 0;
  Verdict verdict = Verdict::disputed;
  int branch = -1;  ///< the decision that is fixed next, if the branch is split
  int budget = -1;  ///< the kind of cost, in the two verdicts about budgets
  Plan plan;        ///< what the failures choose, with a checkpoint in use if any of them wants it
  std::optional<double> best;
};

struct Trace {
  std::vector<TraceStep> steps;
  bool complete = true;
};

/// Each step costs 2^k for a failure that k checkpoints see.
Trace traceSearch(const System& system, int mostSteps);

}  // namespace qualopt::cost_of_quality
