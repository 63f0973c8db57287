#include <algorithm>
#include <cmath>

#include "models/serial_line/edge/problem.hpp"

namespace qualopt::serial_line {
namespace {

// About half a second. The best plan has had a search of its own by then.
constexpr double kWorkForRivals = 1e6;
// The own plan is one of the listed ones if its rate is this near, as a rate that was copied from them is.
constexpr double kSameRate = 1e-6;

// How much more a plan loses than the first, replication by replication.
Tally excessOver(const Estimates& first, const Estimates& other, const Aim& aim) {
  const auto lossOf = [&](const Estimates::Replication& run) {
    return run.cost - aim.earned(run.goodOutput);
  };
  Tally excess;
  for (std::size_t k = 0; k < first.replications.size(); ++k) {
    excess.add(lossOf(other.replications[k]) - lossOf(first.replications[k]));
  }
  return excess;
}

}  // namespace

Record LineProblem::rivals(const Node& parameters, const Node& plan, Run& run) const {
  Request request{.plans = static_cast<std::size_t>(parameters.integer("plans")), .mostWork = kWorkForRivals};
  const Answer winner = best(Method::automatic, run, {.mostWork = 4 * kWorkForRivals});
  if (winner.solution) request.hints.push_back(winner.solution->plan.stations);
  const Findings found = bestPlans(line_, aim_, run.search, request);
  std::vector<Plan> plans;
  plans.reserve(found.plans.size() + 1);
  for (const Candidate& candidate : found.plans) plans.push_back(candidate.plan);

  std::optional<std::size_t> own;
  if (plan) {
    const Plan given = readPlan(plan);
    const auto isSame = [&](const Plan& other) {
      return other.stations == given.stations && std::abs(other.rate - given.rate) <= kSameRate * given.rate;
    };
    own = std::find_if(plans.begin(), plans.end(), isSame) - plans.begin();
    if (own == plans.size()) plans.push_back(given);
  }

  std::vector<Record> rows(plans.size());
  std::vector<Plan> stable;  // all but, perhaps, the last
  for (std::size_t k = 0; k < plans.size(); ++k) {
    const Figures figures = serial_line::evaluate(line_, plans[k].stations, plans[k].rate);
    rows[k] = planRecord(plans[k]);
    rows[k].set("own", own == k).set("feasible", priced(plans[k], true, true).status == Status::feasible);
    if (k < found.plans.size()) rows[k].set("formulaRank", k + 1);
    if (!figures.stable()) continue;
    rows[k]
        .set("formulaObjective", objectiveOf(plans[k].rate, figures))
        .set("formulaWorkInProcess", figures.workInProcess);
    stable.push_back(plans[k]);
  }

  Experiment experiment = experimentOf(run);
  std::vector<Estimates> estimates;
  if (!stable.empty()) estimates = simulateTogether(line_, stable, experiment, run.search);
  const std::size_t finished = estimates.empty() ? 0 : estimates[0].replications.size();
  bool settled = true;
  for (std::size_t k = 0; k < estimates.size() && finished >= 2; ++k) {
    const auto [objective, halfWidth] = objectiveOf(estimates[k]);
    const double difference = objective - objectiveOf(estimates[0]).first;
    settled = settled && settles(line_, experiment, unitsToSettle(line_, stable[k]));
    rows[k].set("objective", objective).set("objectiveHalfWidth", halfWidth);
    setEstimate(rows[k], "workInProcess", estimates[k].workInProcess);
    rows[k]
        .set("excess", aim_.revenue ? 0 - difference : difference)
        .set("excessHalfWidth", excessOver(estimates[0], estimates[k], aim_).halfWidth());
  }
  Record answer;
  answer.set("complete", stable.empty() || finished == experiment.replications)
      .set("proved", found.proved)
      .set("settled", settled)
      .set("replications", finished)
      .set("warmUpUnits", experiment.warmUp)
      .set("measuredUnits", experiment.units)
      .set("plans", std::move(rows));
  return answer;
}

}  // namespace qualopt::serial_line
