// The study behind "Step by step": the polynomial, and a search that can be followed.

#include "models/cost_of_quality/edge/problem.hpp"
#include "models/cost_of_quality/polynomial.hpp"
#include "models/cost_of_quality/trace.hpp"

namespace qualopt::cost_of_quality {
namespace {

// More could not be read on a screen.
constexpr int kMostShownDecisions = 40;
constexpr int kMostShownMonomials = 600;
constexpr int kMostShownSteps = 300;

constexpr std::array<const char*, 5> kVerdictKeys{"disputed", "overBudget", "improved", "cannotImprove",
                                                  "breaksBudget"};

std::vector<Record> termRecords(const System& system) {
  std::vector<Record> terms;
  for (int i = 0; i < system.failureCount(); ++i) {
    for (const Monomial& monomial : expand(system, system.failures[i])) {
      std::vector<double> factors(monomial.checkpoints.begin(), monomial.checkpoints.end());
      if (monomial.ifUnprevented) factors.push_back(system.prevention(i));
      terms.emplace_back()
          .set("failure", system.prevention(i))
          .set("factors", factors)
          .set("coefficient", dot(kTotalCost, monomial.costs));
    }
  }
  return terms;
}

std::vector<Record> stepRecords(const NamedSystem& named, const Trace& trace) {
  std::vector<Record> steps;
  for (const TraceStep& step : trace.steps) {
    std::string digits;
    for (const Choice choice : step.choices) {
      digits += choice == Choice::automatic ? '-' : (choice == Choice::always ? '1' : '0');
    }
    Record& record = steps.emplace_back(named.planRecord(step.plan));
    record.set("digits", digits)
        .set("bound", step.bound)
        .set("verdict", kVerdictKeys[static_cast<int>(step.verdict)])
        .set("best", step.best);
    if (step.parent >= 0) record.set("parent", step.parent);
    if (step.branch >= 0) record.set("branch", step.branch);
    if (step.budget >= 0) record.set("budget", kCostWords[step.budget]);
  }
  return steps;
}

}  // namespace

Record QualityProblem::traceStudy(const Node& /*parameters*/, const Node& /*plan*/, Run& /*run*/) const {
  const System& system = named_.system;
  double monomials = 0;
  for (const Failure& failure : system.failures) monomials += monomialCount(failure);
  if (system.decisionCount() > kMostShownDecisions || monomials > kMostShownMonomials) {
    throw Errors("/inputs", "This case is too large to follow step by step: the limits are " +
                                std::to_string(kMostShownDecisions) +
                                " failures and checkpoints together, and " +
                                std::to_string(kMostShownMonomials) + " terms. Try the order entry example.");
  }
  std::vector<Record> decisions;
  for (int decision = 0; decision < system.decisionCount(); ++decision) {
    decisions.emplace_back()
        .set("name", named_.nameOf(decision))
        .set("prevents", decision >= system.checkpointCount())
        .set("outlay", system.outlay(decision));
  }
  const Trace trace = traceSearch(system, kMostShownSteps);
  Record answer;
  answer.set("decisions", std::move(decisions))
      .set("terms", termRecords(system))
      .set("steps", stepRecords(named_, trace))
      .set("complete", trace.complete);
  return answer;
}

}  // namespace qualopt::cost_of_quality
