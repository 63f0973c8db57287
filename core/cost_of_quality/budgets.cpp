#include "cost_of_quality/budgets.hpp"

#include <algorithm>

#include "cost_of_quality/evaluate.hpp"
#include "cost_of_quality/solve.hpp"

namespace qualopt::cost_of_quality {
namespace {

// The least of one cost within the other budgets; infinite if no plan is found. `plan` is tried first, and
// is replaced by the best.
Raise leastOf(const System& system, int kind, Costs budgets, Plan& plan, Search& search) {
  Costs objective{};
  objective[kind] = 1;
  budgets[kind] = kInfinity;
  Contest contest(system, objective, budgets, search);
  contest.relativeGap = 1e-6;
  contest.effortLimit = sideEffort(system);
  contest.offer(plan);
  solve(contest);
  if (contest.hasPlan()) plan = contest.best;
  return {kind, contest.cost, contest.settled()};
}

}  // namespace

Relief findRelief(const System& system, Search& search) {
  Relief relief;
  const Plan idle = uniformPlan(system.choices, false);
  for (int kind = 0; kind < kKinds; ++kind) {
    if (system.budgets[kind] == kInfinity) continue;
    Plan plan = idle;
    const Raise raise = leastOf(system, kind, system.budgets, plan, search);
    if (raise.amount == kInfinity) continue;
    relief.raises.push_back(raise);
    Raise& first = relief.raises.front();
    if (raise.amount / system.budgets[kind] < first.amount / system.budgets[first.kind]) {
      std::swap(first, relief.raises.back());
    }
  }
  if (!relief.raises.empty()) return relief;

  // Forced choices overspend several budgets. Each is raised as little as those before it allow.
  relief.alternatives = false;
  Costs budgets = kUnlimited;
  Plan plan = idle;
  for (int kind = 0; kind < kKinds; ++kind) {
    const double spent = evaluate(system, plan)[kind];
    if (spent > allowance(system.budgets[kind])) {
      const Raise raise =
          kind < kInternal ? Raise{kind, spent, true} : leastOf(system, kind, budgets, plan, search);
      if (raise.amount > allowance(system.budgets[kind])) relief.raises.push_back(raise);
    }
    budgets[kind] = std::max(system.budgets[kind], evaluate(system, plan)[kind]);
  }
  return relief;
}

std::array<bool, kKinds> findBinding(const Contest& settled) {
  const System& system = settled.system;
  std::array<bool, kKinds> binding{};
  for (int kind = 0; kind < kKinds; ++kind) {
    if (!settled.felt[kind]) continue;
    Costs budgets = system.budgets;
    budgets[kind] = kInfinity;
    Contest contest(system, kTotalCost, budgets, settled.search);
    contest.offer(settled.best);
    // Beating the bound, and not just the plan, shows that the gain is the budget's doing.
    contest.goodEnough = settled.bound * (1 - 1e-12);
    contest.effortLimit = sideEffort(system);
    solve(contest);
    binding[kind] = contest.cost < contest.goodEnough;
  }
  return binding;
}

}  // namespace qualopt::cost_of_quality
