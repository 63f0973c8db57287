#include "models/cost_of_quality/trace.hpp"

#include <algorithm>

#include "models/cost_of_quality/evaluate.hpp"

namespace qualopt::cost_of_quality {
namespace {

// What the failures choose, each on its own.
struct Ballot {
  double bound = 0;
  Costs least{};  // of each kind, whatever is chosen
  Plan plan;
  int disputed = -1;
};

Ballot holdBallot(const System& system, const Choices& choices) {
  Ballot ballot{.plan = uniformPlan(choices, false)};
  const Plan forced = ballot.plan;
  std::vector<int> voters(system.checkpointCount());
  std::vector<int> votes(system.decisionCount());
  for (const Failure& failure : system.failures) {
    for (const Detection& detection : failure.detections) ++voters[detection.checkpoint];
  }
  for (int j = 0; j < system.checkpointCount(); ++j)
    ballot.least[kAppraisal] += forced[j] ? system.outlay(j) : 0;
  ballot.bound = ballot.least[kAppraisal];

  for (int i = 0; i < system.failureCount(); ++i) {
    std::vector<int> open;
    for (const Detection& detection : system.failures[i].detections) open.push_back(detection.checkpoint);
    open.push_back(system.prevention(i));
    std::erase_if(open, [&](int decision) { return choices[decision] != Choice::automatic; });
    Costs least = kUnlimited;
    double cheapest = kInfinity;
    unsigned chosen = 0;
    Plan plan = forced;
    for (unsigned subset = 0; subset < 1U << open.size(); ++subset) {
      double shares = 0;
      for (std::size_t k = 0; k < open.size(); ++k) {
        plan[open[k]] = (subset >> k & 1) != 0;
        if (plan[open[k]] && open[k] < system.checkpointCount())
          shares += system.outlay(open[k]) / voters[open[k]];
      }
      const Costs costs = fateOf(system, i, plan).costs;
      for (int kind = 0; kind < kKinds; ++kind) least[kind] = std::min(least[kind], costs[kind]);
      if (dot(kTotalCost, costs) + shares >= cheapest) continue;
      cheapest = dot(kTotalCost, costs) + shares;
      chosen = subset;
    }
    ballot.bound += cheapest;
    add(ballot.least, least);
    for (std::size_t k = 0; k < open.size(); ++k) votes[open[k]] += static_cast<int>(chosen >> k & 1);
  }

  for (int decision = system.decisionCount() - 1; decision >= 0; --decision) {
    if (votes[decision] == 0) continue;
    ballot.plan[decision] = true;
    if (decision < system.checkpointCount() && votes[decision] < voters[decision]) ballot.disputed = decision;
  }
  return ballot;
}

int brokenBudget(const System& system, const Costs& costs) {
  for (int kind = 0; kind < kKinds; ++kind) {
    if (costs[kind] > allowance(system.budgets[kind])) return kind;
  }
  return -1;
}

// Where the failures agree on too dear a plan, something that the plan spends that budget on is the likeliest
// cure.
int branchForBudget(const System& system, const TraceStep& step) {
  int first = -1;
  for (int decision = 0; decision < system.decisionCount(); ++decision) {
    if (step.choices[decision] != Choice::automatic) continue;
    if (step.plan[decision] && system.outlayKind(decision) == step.budget) return decision;
    if (first < 0) first = decision;
  }
  return first;
}

void judge(const System& system, TraceStep& step) {
  const Ballot ballot = holdBallot(system, step.choices);
  step.bound = ballot.bound;
  step.plan = ballot.plan;
  step.budget = brokenBudget(system, ballot.least);
  if (step.budget >= 0) {
    step.verdict = Verdict::breaksBudget;
  } else if (step.best && ballot.bound >= *step.best) {
    step.verdict = Verdict::cannotImprove;
  } else if (ballot.disputed >= 0) {
    step.branch = ballot.disputed;
  } else if (step.budget = brokenBudget(system, evaluate(system, step.plan)); step.budget >= 0) {
    step.branch = branchForBudget(system, step);
    step.verdict = step.branch < 0 ? Verdict::breaksBudget : Verdict::overBudget;
  } else {
    step.verdict = Verdict::improved;
    step.best = ballot.bound;
  }
}

}  // namespace

Trace traceSearch(const System& system, int mostSteps) {
  Trace trace;
  std::vector<TraceStep> waiting(1);
  waiting[0].choices = system.choices;
  while (!waiting.empty() && static_cast<int>(trace.steps.size()) < mostSteps) {
    TraceStep step = std::move(waiting.back());
    waiting.pop_back();
    if (!trace.steps.empty()) step.best = trace.steps.back().best;
    judge(system, step);
    for (const Choice choice : {Choice::always, Choice::never}) {
      if (step.branch < 0) break;
      TraceStep& child = waiting.emplace_back();
      child.choices = step.choices;
      child.choices[step.branch] = choice;
      child.parent = static_cast<int>(trace.steps.size());
    }
    trace.steps.push_back(std::move(step));
  }
  trace.complete = waiting.empty();
  return trace;
}

}  // namespace qualopt::cost_of_quality
