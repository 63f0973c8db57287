#include <doctest/doctest.h>

#include "models/cost_of_quality/polynomial.hpp"
#include "models/cost_of_quality/trace.hpp"
#include "oracle.hpp"

namespace qualopt::cost_of_quality {
namespace {

TEST_CASE("the polynomial gives any plan's failure costs") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed, 21);
    const System system = randomSystem(random, {});
    Plan plan(system.decisionCount());
    for (int decision = 0; decision < system.decisionCount(); ++decision) plan[decision] = random.chance(0.5);
    Costs sum{};
    for (int i = 0; i < system.failureCount(); ++i) {
      for (const Monomial& term : expand(system, system.failures[i])) {
        const bool allUsed =
            std::all_of(term.checkpoints.begin(), term.checkpoints.end(), [&](int j) { return plan[j]; });
        if (allUsed && !(term.ifUnprevented && plan[system.prevention(i)])) add(sum, term.costs);
      }
    }
    const Costs costs = costsByStates(system, plan);
    for (const Kind kind : {kInternal, kExternal})
      CHECK(sum[kind] == doctest::Approx(costs[kind]).epsilon(1e-10));
  }
}

TEST_CASE("every bound of the classroom search is true, and it ends at the optimum") {
  std::array<int, 5> verdicts{};
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed, 22);
    const System system = randomSystem(random, {.failures = 3, .checkpoints = 4, .round = seed % 4 == 0});
    const Trace trace = traceSearch(system, 1000);
    REQUIRE(trace.complete);
    CHECK(near(trace.steps.back().best.value_or(kInfinity),
               leastAmong(everyPlan(system), kTotalCost, system.budgets)));
    for (const TraceStep& step : trace.steps) {
      System branch = system;
      branch.choices = step.choices;
      const double least = leastAmong(everyPlan(branch), kTotalCost, system.budgets);
      CHECK(step.bound <= least * (1 + 1e-12));
      if (step.verdict == Verdict::breaksBudget) CHECK(least == kInfinity);
      ++verdicts[static_cast<int>(step.verdict)];
    }
  }
  for (const int count : verdicts) CHECK(count > 10);
}

}  // namespace
}  // namespace qualopt::cost_of_quality
