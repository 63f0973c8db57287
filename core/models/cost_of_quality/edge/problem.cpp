#include "models/cost_of_quality/edge/problem.hpp"

#include <algorithm>

#include "models/cost_of_quality/edge/report.hpp"
#include "models/cost_of_quality/simulate.hpp"
#include "models/cost_of_quality/solve.hpp"

namespace qualopt::cost_of_quality {
namespace {

Result standing(const NamedSystem& named, const SolverState& state) {
  Result result = state.hasPlan() ? priced(named, state.best) : Result{};
  result.nodes = state.nodes;
  if (!state.hasPlan() && state.settled()) {
    result.status = Status::infeasible;
    result.reason = "The budgets are too small.";
    return result;
  }
  result.bound = std::min(state.bound, state.cost);
  if (state.search.proves(state.cost, *result.bound)) result.status = Status::optimal;
  return result;
}

}  // namespace

Result QualityProblem::solve(Run& run) const {
  const System& system = named_.system;
  SolverState state(system, kTotalCost, system.budgets, run.search);
  state.onProgress = [&] {
    if (!run.search.reportDue()) return;
    Result result = standing(named_, state);
    if (state.hasPlan()) addDetails(result, named_, state.best, nullptr);
    run.report(std::move(result));
  };
  cost_of_quality::solve(state);
  Result result = standing(named_, state);
  if (run.brief) return result;

  result.warnings = warningsOf(named_);
  if (result.status == Status::infeasible) {
    addRelief(result, system, findRelief(system, run.search));
  } else if (result.status == Status::optimal) {
    const std::array<bool, kKinds> binding = findBinding(state);
    addDetails(result, named_, state.best, &binding);
  } else if (state.hasPlan()) {
    addDetails(result, named_, state.best, nullptr);
  }
  return result;
}

Result QualityProblem::evaluate(const Node& plan, Run& run) const {
  const Plan answers = named_.readPlan(plan);
  Result result = priced(named_, answers);
  result.reason = breaches(named_, answers);
  if (!result.reason.empty()) result.status = Status::infeasible;
  if (run.brief) return result;
  addDetails(result, named_, answers, nullptr);
  result.warnings = warningsOf(named_);
  return result;
}

Result QualityProblem::simulate(const Node& plan, Run& run) const {
  const System& system = named_.system;
  const Plan answers = named_.readPlan(plan);
  const int runs = usualRuns(system);
  const Simulation simulation = cost_of_quality::simulate(system, answers, runs, run.seed);
  Costs costs{};
  for (int kind = 0; kind < kKinds; ++kind) costs[kind] = simulation.costs[kind].mean();
  Result result{.status = Status::estimated,
                .objective = dot(kTotalCost, costs),
                .halfWidth = simulation.total.halfWidth(),
                .plan = named_.planRecord(answers),
                .breakdown = breakdownOf(costs)};
  // Budgets limit expected costs, so it is the formulas that tell whether the plan keeps to them.
  if (std::string faults = breaches(named_, answers); !faults.empty())
    result.warnings.push_back(std::move(faults));

  const auto setShare = [&](Record& row, const char* key, const char* halfWidthKey, double count) {
    row.set(key, count / runs).set(halfWidthKey, shareHalfWidth(count, runs));
  };
  std::vector<Record> failures;
  for (int i = 0; i < system.failureCount(); ++i) {
    Record& row = failures.emplace_back().set("name", named_.failures[i]);
    setShare(row, "caught", "caughtHalfWidth", simulation.caught[i]);
    setShare(row, "escapes", "escapesHalfWidth", simulation.escaped[i]);
  }
  result.details.set("runs", runs);
  setEstimate(result.details, "failureCost", simulation.failureCost);
  setEstimate(result.details, "caughtFailures", simulation.caughtFailures);
  setEstimate(result.details, "escapedFailures", simulation.escapedFailures);
  result.details.set("failures", std::move(failures));
  return result;
}

}  // namespace qualopt::cost_of_quality
