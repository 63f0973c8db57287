#include "models/cost_of_quality/edge/report.hpp"

#include <cstdlib>

#include "common/text.hpp"
#include "models/cost_of_quality/evaluate.hpp"

namespace qualopt::cost_of_quality {
namespace {

// A budget of six digits that the amount fits.
double budgetFor(double amount) {
  for (int step = 0; step < 30; ++step) {
    const double rounded = std::strtod(show(amount * (1 + 5e-7 * step)).c_str(), nullptr);
    if (amount <= rounded * (1 + 1e-12)) return rounded;
  }
  return amount;
}

}  // namespace

Record breakdownOf(const Costs& costs) {
  Record record;
  for (int kind = 0; kind < kKinds; ++kind) record.set(kCostKeys[kind], costs[kind]);
  return record;
}

Result priced(const NamedSystem& named, const Plan& plan) {
  const System& system = named.system;
  const Costs costs = evaluate(system, plan);
  double caught = 0;
  double escaped = 0;
  for (int i = 0; i < system.failureCount(); ++i) {
    const Fate fate = fateOf(system, i, plan);
    caught += fate.caught;
    escaped += fate.escapes;
  }
  Result result{.status = Status::feasible,
                .objective = dot(kTotalCost, costs),
                .plan = named.planRecord(plan),
                .breakdown = breakdownOf(costs)};
  result.details.set("conformanceCost", costs[kPrevention] + costs[kAppraisal])
      .set("failureCost", costs[kInternal] + costs[kExternal])
      .set("caughtFailures", system.volume * caught)
      .set("escapedFailures", system.volume * escaped);
  return result;
}

void addDetails(Result& result, const NamedSystem& named, const Plan& plan,
                const std::array<bool, kKinds>* binding) {
  const System& system = named.system;
  std::vector<double> catchesAt(system.checkpointCount());
  std::vector<double> correctionsAt(system.checkpointCount());
  std::vector<double> occurrences(system.externalCosts.size());
  std::vector<double> chances;
  std::vector<Record> failures;
  std::vector<Record> catches;
  for (int i = 0; i < system.failureCount(); ++i) {
    const Failure& failure = system.failures[i];
    const Fate fate = fateOf(system, i, plan, &chances);
    failures.emplace_back()
        .set("name", named.failures[i])
        .set("prevented", static_cast<bool>(plan[system.prevention(i)]))
        .set("occurs", fate.occurs)
        .set("caught", fate.caught)
        .set("escapes", fate.escapes)
        .set("preventionCost", fate.costs[kPrevention])
        .set("internalFailureCost", fate.costs[kInternal])
        .set("externalFailureCost", fate.costs[kExternal]);
    for (std::size_t k = 0; k < chances.size(); ++k) {
      const int j = failure.detections[k].checkpoint;
      if (!plan[j]) continue;
      const double cost = chances[k] * failure.detections[k].correctionCost;
      catchesAt[j] += chances[k];
      correctionsAt[j] += cost;
      catches.emplace_back()
          .set("failure", named.failures[i])
          .set("checkpoint", named.checkpoints[j])
          .set("caught", chances[k])
          .set("internalFailureCost", cost);
    }
    for (const Escape& escape : failure.escapes)
      occurrences[escape.externalFailure] += fate.escapes * escape.probability;
  }

  std::vector<Record> checkpoints;
  for (int j = 0; j < system.checkpointCount(); ++j) {
    checkpoints.emplace_back()
        .set("name", named.checkpoints[j])
        .set("inspected", static_cast<bool>(plan[j]))
        .set("catches", system.volume * catchesAt[j])
        .set("appraisalCost", plan[j] ? system.checkpointCosts[j] : 0)
        .set("internalFailureCost", correctionsAt[j]);
  }
  std::vector<Record> externalFailures;
  for (std::size_t k = 0; k < occurrences.size(); ++k) {
    externalFailures.emplace_back()
        .set("name", named.externalFailures[k])
        .set("occurrences", system.volume * occurrences[k])
        .set("externalFailureCost", occurrences[k] * system.externalCosts[k]);
  }
  const Costs costs = evaluate(system, plan);
  std::vector<Record> budgets;
  for (int kind = 0; kind < kKinds; ++kind) {
    if (system.budgets[kind] == kInfinity) continue;
    Record& row = budgets.emplace_back();
    row.set("kind", kCostKeys[kind]).set("budget", system.budgets[kind]).set("spent", costs[kind]);
    row.set("exceeded", costs[kind] > allowance(system.budgets[kind]));
    if (binding != nullptr) row.set("binding", (*binding)[kind]);
  }
  std::vector<Record> baselines;
  for (const bool answer : {false, true}) {
    const Plan obvious = uniformPlan(system.choices, answer);
    const Costs itsCosts = evaluate(system, obvious);
    baselines.emplace_back(breakdownOf(itsCosts))
        .set("plan", answer ? "everything" : "nothing")
        .set("total", dot(kTotalCost, itsCosts))
        .set("meetsLimits", breaches(named, obvious).empty());
  }
  result.details.set("baselines", std::move(baselines))
      .set("budgets", std::move(budgets))
      .set("failures", std::move(failures))
      .set("checkpoints", std::move(checkpoints))
      .set("catches", std::move(catches))
      .set("externalFailures", std::move(externalFailures));
}

std::string breaches(const NamedSystem& named, const Plan& plan) {
  const System& system = named.system;
  std::vector<std::string> faults;
  for (int decision = 0; decision < system.decisionCount(); ++decision) {
    if (system.choices[decision] != (plan[decision] ? Choice::never : Choice::always)) continue;
    faults.push_back(quote(named.nameOf(decision)) + (plan[decision] ? " may not be " : " must be ") +
                     (decision < system.checkpointCount() ? "used" : "prevented"));
  }
  const Costs costs = evaluate(system, plan);
  for (int kind = 0; kind < kKinds; ++kind) {
    if (costs[kind] <= allowance(system.budgets[kind])) continue;
    faults.push_back(std::string("its ") + kCostWords[kind] + " cost of " + show(budgetFor(costs[kind])) +
                     " is over the budget of " + show(system.budgets[kind], 10));
  }
  return faults.empty() ? "" : "This plan does not fit: " + listOf(faults) + ".";
}

void addRelief(Result& result, const System& system, const Relief& relief) {
  std::vector<std::string> ways;
  for (const Raise& raise : relief.raises) {
    const double budget = budgetFor(raise.amount);
    ways.push_back(std::string("the ") + kCostWords[raise.kind] + " budget from " +
                   show(system.budgets[raise.kind], 10) + " to " + (raise.least ? "at least " : "") +
                   show(budget));
    if (budget <= kLargestNumber && (!relief.alternatives || result.remedies.empty())) {
      result.remedies.push_back({std::string("/inputs/budgets/") + kCostKeys[raise.kind], budget});
    }
  }
  if (!relief.alternatives && result.remedies.size() < ways.size()) result.remedies.clear();
  result.reason =
      "The budgets are too small. Raise " + listOf(ways, relief.alternatives ? "or" : "and") + ".";
}

std::vector<std::string> warningsOf(const NamedSystem& named) {
  const System& system = named.system;
  std::vector<bool> blind(system.checkpointCount(), true);
  std::vector<std::string> harmless;
  for (int i = 0; i < system.failureCount(); ++i) {
    for (const Detection& detection : system.failures[i].detections) blind[detection.checkpoint] = false;
    if (system.failures[i].escapes.empty()) harmless.push_back(named.failures[i]);
  }
  std::vector<std::string> warnings;
  // With no escapes at all, the case is the paper's P1 and nothing has been overlooked.
  if (!harmless.empty() && harmless.size() < system.failures.size()) {
    warnings.push_back("No external failure is listed for " + quotedListOf(harmless, "or") +
                       ", so an escape costs nothing.");
  }
  const std::vector<std::string> names = named.checkpoints.flagged(blind);
  if (!names.empty())
    warnings.push_back("No detection is listed for " + quotedListOf(names, "or") +
                       ", so nothing is caught there.");
  return warnings;
}

}  // namespace qualopt::cost_of_quality
