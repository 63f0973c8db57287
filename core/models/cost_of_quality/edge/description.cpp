#include "models/cost_of_quality/edge/problem.hpp"

namespace qualopt::cost_of_quality {
namespace {

using namespace field;

constexpr const char* kFixed = "Some choices are fixed";

constexpr int kMostPairs = 100000;
constexpr std::array<const char*, kKinds> kCostLabels{"Prevention", "Appraisal", "Internal failure",
                                                      "External failure"};

Field failures() {
  return table("failures", "Failures", "failure")
      .count(1, 10000)
      .help("What can go wrong inside the process.")
      .with(name("Failure"))
      .with(probability("probability", "Chance")
                .symbol("p_i")
                .help("The chance that it occurs in one unit or order if nothing is done."))
      .with(money("preventionCost", "Cost to prevent")
                .symbol("c_i^P")
                .optional()
                .help("For the whole period. Leave empty if it cannot be prevented."))
      .with(probability("preventionEffectiveness", "Prevention works")
                .behind("Prevention does not always work")
                .symbol("f_i")
                .orElse(1)
                .help("The share of this failure that prevention removes."))
      .with(probability("recurrence", "Comes back")
                .behind("A corrected failure may come back")
                .symbol("p̄_i")
                .orElse(0)
                .help("The chance that it is still there after being corrected."))
      .with(decision("prevent", "Prevent").behind(kFixed).help("Force or forbid its prevention."))
      .with(unitsInspected("probability"));
}

Field checkpoints() {
  return table("checkpoints", "Checkpoints", "checkpoint")
      .optional()
      .help("The places where the work could be checked, in process order.")
      .with(name("Checkpoint"))
      .with(money("cost", "Cost to check")
                .symbol("c_j^A")
                .help("Paid for the whole period if the checkpoint is used, whatever it finds."))
      .with(money("costPerUnit", "Cost for each unit")
                .behind("A checkpoint has a cost for each unit")
                .orElse(0)
                .help("Paid as well, for each unit or order that is checked."))
      .with(decision("inspect", "Check").behind(kFixed).help("Force or forbid this checkpoint."));
}

Field detections() {
  return table("detections", "Detections", "detection")
      .count(0, kMostPairs)
      .optional()
      .help("Which checkpoint can catch which failure.")
      .with(reference("failure", "Failure", "failures"))
      .with(reference("checkpoint", "Checkpoint", "checkpoints"))
      .with(probability("probability", "Chance to catch")
                .symbol("q_ij")
                .help("The chance of catching the failure here if it is present."))
      .with(money("correctionCost", "Cost to correct")
                .symbol("c_ij^IF")
                .help("Rework or scrap, each time that it is caught here."));
}

Field externalFailures() {
  return table("externalFailures", "External failures", "external failure")
      .optional()
      .help("The harm done once a failure has reached the customer.")
      .with(name("External failure"))
      .with(money("cost", "Cost")
                .symbol("c_k^EF")
                .help("Returns, claims and lost custom, each time that it happens."));
}

Field escapes() {
  return table("escapes", "Escapes", "escape")
      .count(0, kMostPairs)
      .optional()
      .help("What each failure leads to if it gets out.")
      .with(reference("failure", "Failure", "failures"))
      .with(reference("externalFailure", "External failure", "externalFailures"))
      .with(probability("probability", "Chance to cause it")
                .symbol("r_ik")
                .help("The chance that the escaped failure causes this external failure."));
}

Field inputs() {
  return group("inputs", "Inputs")
      .with(failures())
      .with(checkpoints())
      .with(detections())
      .with(externalFailures())
      .with(escapes())
      .with(
          number("volume", "Volume")
              .unit("units/{period}")
              .above(0)
              .orElse(1)
              .help("Units or orders in a period, such as a year. Chances are for one of them, and the costs "
                    "of failures are multiplied by this."))
      .with(group("budgets", "Budgets")
                .behind("There are budgets")
                .optional()
                .help("For the whole period. Leave a budget empty for no limit.")
                .with(money("prevention", "Prevention budget")
                          .symbol("b^P")
                          .optional()
                          .help("The most to spend on preventing."))
                .with(money("appraisal", "Appraisal budget")
                          .symbol("b^A")
                          .optional()
                          .help("The most to spend on checking."))
                .with(money("internalFailure", "Internal failure budget")
                          .symbol("b^IF")
                          .optional()
                          .help("The most that corrections may cost on average."))
                .with(money("externalFailure", "External failure budget")
                          .symbol("b^EF")
                          .optional()
                          .help("The most that escaped failures may cost on average.")));
}

Field withPlan(Field&& field) {
  return std::move(field)
      .with(names("prevent", "Failures prevented", "failures").symbol("x_i"))
      .with(names("inspect", "Checkpoints used", "checkpoints").symbol("y_j"));
}

Field withCosts(Field&& field) {
  for (int kind = 0; kind < kKinds; ++kind) field.fields.push_back(money(kCostKeys[kind], kCostLabels[kind]));
  return std::move(field);
}

Field conformanceCost() {
  return money("conformanceCost", "Cost of conformance").help("Prevention and appraisal.");
}
Field failureCost() {
  return money("failureCost", "Cost of failure").help("Internal and external failures.");
}
Field caughtFailures() {
  return number("caughtFailures", "Failures caught")
      .help("The average number in a period that are caught at least once.");
}
Field escapedFailures() {
  return number("escapedFailures", "Failures escaped")
      .help("The average number in a period that reach the customer.");
}
Field caught() { return probability("caught", "Caught"); }
Field escaping() { return probability("escapes", "Escapes"); }
Field internalCost() { return money("internalFailureCost", "Internal failure cost"); }
Field externalCost() { return money("externalFailureCost", "External failure cost"); }

Field details() {
  Field kinds = choice("kind", "Cost");
  for (int kind = 0; kind < kKinds; ++kind)
    kinds.fields.push_back(option(kCostKeys[kind], kCostLabels[kind]));
  return group("details", "Details")
      .with(conformanceCost())
      .with(failureCost())
      .with(caughtFailures())
      .with(escapedFailures())
      .with(withCosts(table("baselines", "The obvious plans", "plan")
                          .help("Forced and forbidden choices are kept.")
                          .with(choice("plan", "Plan")
                                    .with(option("nothing", "Do nothing"))
                                    .with(option("everything", "Do everything"))))
                .with(money("total", "Total"))
                .with(flag("meetsLimits", "Within the budgets")))
      .with(table("budgets", "Budgets", "budget")
                .with(std::move(kinds))
                .with(money("budget", "Budget"))
                .with(money("spent", "Spent"))
                .with(flag("exceeded", "Exceeded"))
                .with(flag("binding", "Binding")
                          .optional()
                          .help("Lifting this budget alone would allow a cheaper plan.")))
      .with(table("failures", "Failures", "failure")
                .with(name("Failure"))
                .with(flag("prevented", "Prevented"))
                .with(probability("occurs", "Occurs").help("The chance that is left after prevention."))
                .with(caught().help("The chance that it occurs and is caught at least once."))
                .with(escaping().help("The chance that it occurs and reaches the customer."))
                .with(money("preventionCost", "Prevention cost"))
                .with(internalCost())
                .with(externalCost()))
      .with(table("checkpoints", "Checkpoints", "checkpoint")
                .with(name("Checkpoint"))
                .with(flag("inspected", "Used"))
                .with(number("catches", "Failures caught"))
                .with(money("appraisalCost", "Appraisal cost"))
                .with(internalCost()))
      .with(table("catches", "Catches", "catch")
                .count(0, kMostPairs)
                .with(reference("failure", "Failure", "failures"))
                .with(reference("checkpoint", "Checkpoint", "checkpoints"))
                .with(caught().help("The chance that it occurs and is caught here."))
                .with(internalCost()))
      .with(table("externalFailures", "External failures", "external failure")
                .with(name("External failure"))
                .with(number("occurrences", "Average number"))
                .with(externalCost()));
}

Field simulation() {
  return group("simulation", "Simulation")
      .with(integer("runs", "Runs simulated"))
      .with(failureCost())
      .with(money("failureCostHalfWidth", "Cost of failure ±").intervalOf("failureCost"))
      .with(caughtFailures())
      .with(number("caughtFailuresHalfWidth", "Failures caught ±").intervalOf("caughtFailures"))
      .with(escapedFailures())
      .with(number("escapedFailuresHalfWidth", "Failures escaped ±").intervalOf("escapedFailures"))
      .with(table("failures", "Failures", "failure")
                .with(name("Failure"))
                .with(caught())
                .with(probability("caughtHalfWidth", "Caught ±").intervalOf("caught"))
                .with(escaping())
                .with(probability("escapesHalfWidth", "Escapes ±").intervalOf("escapes")));
}

Field traceAnswer() {
  return group("answer", "Polynomial and search")
      .with(table("decisions", "Checkpoints, then failures", "decision")
                .with(text("name", "Name"))
                .with(flag("prevents", "Is a prevention"))
                .with(money("outlay", "Cost")))
      .with(table("terms", "Terms", "term")
                .with(integer("failure", "Failure's decision"))
                .with(numbers("factors", "Decisions multiplied").help("A prevention enters as 1 − x."))
                .with(number("coefficient", "Coefficient").anySign()))
      .with(withPlan(table("steps", "Steps", "step")
                         .with(text("digits", "Decisions, with - for an open one"))
                         .with(integer("parent", "Step that it branches from").optional())
                         .with(number("bound", "Bound"))
                         .with(choice("verdict", "Verdict")
                                   .with(option("disputed", "The failures disagree"))
                                   .with(option("overBudget", "They agree on too dear a plan"))
                                   .with(option("improved", "Best so far"))
                                   .with(option("cannotImprove", "Cut by the bound"))
                                   .with(option("breaksBudget", "Cut by a budget")))
                         .with(integer("branch", "Decision fixed next").optional())
                         .with(text("budget", "Budget").optional())
                         .with(number("best", "Best so far").optional())))
      .with(flag("complete", "Ran to its end"));
}

std::vector<Study> studies() {
  std::vector<Study> list;
  list.push_back({group("curve", "Cost-of-quality curve")
                      .with(integer("points", "Most points").atLeast(3).atMost(200).orElse(30)),
                  group("answer", "Curve")
                      .with(withPlan(table("points", "Points", "point")
                                         .with(conformanceCost())
                                         .with(failureCost())
                                         .with(money("totalCost", "Total cost"))))
                      .with(flag("proved", "Every point proved")),
                  onProblem<QualityProblem, &QualityProblem::curveStudy>});
  list.push_back({group("trace", "Step by step"), traceAnswer(),
                  onProblem<QualityProblem, &QualityProblem::traceStudy>});
  list.push_back({group("lp", "LP file")
                      .with(choice("form", "Linearisation")
                                .with(option("chain", "Chain of shares"))
                                .with(option("monomial", "Monomials, as in the paper"))
                                .orChoice("chain")),
                  group("answer", "LP file").with(text("text", "Text")),
                  onProblem<QualityProblem, &QualityProblem::lpStudy>});
  list.push_back({group("tree", "Random assembly tree")
                      .with(integer("levels", "Levels of assembly")
                                .symbol("m")
                                .atLeast(1)
                                .atMost(12)
                                .orElse(4)
                                .help("The product has 2^m parts."))
                      .with(integer("seed", "Random seed").orElse(1)),
                  group("answer", "Random assembly tree").with(inputs()), treeStudy});
  return list;
}

}  // namespace

Model model() {
  return {
      .id = "cost-of-quality",
      .title = "Cost of quality",
      .inputs = inputs(),
      .plan = withPlan(group("plan", "Plan")),
      .options = group("options", "Options")
                     .with(choice("method", "Method").with(option("auto", "Exact search")).orChoice("auto")),
      .breakdown = withCosts(group("breakdown", "Cost of quality")),
      .details = details(),
      .simulation = simulation(),
      .studies = studies(),
      .read = read};
}

}  // namespace qualopt::cost_of_quality
