#include "models/fill_target/edge/problem.hpp"

#include <array>

#include "common/text.hpp"
#include "models/fill_target/inspection.hpp"
#include "models/fill_target/simulation.hpp"

namespace qualopt::fill_target {
namespace {

// More empty packs than this show that the bell curve cannot be the filler's.
constexpr double kManyEmpty = 1e-3;

Result resultOf(Status status, double mean, double cost) {
  // Added to 0 because a shortfall that costs nothing would be −0.
  Result result{.status = status, .goal = Goal::cost, .objective = 0 + cost};
  result.plan.set("mean", mean);
  result.breakdown.set("giveAway", result.objective);
  return result;
}

}  // namespace

const char* keyOf(const Demand& demand) {
  constexpr std::array kKeys{"mean", "firstLimit", "secondLimit", "minimum"};
  return kKeys[static_cast<std::size_t>(demand.kind)];
}

void Output::describe(double surplus, Record& record) const {
  record.set("giveAwayPerPack", surplus)
      .set("giveAwayPerPeriod", 0 + surplus * packs)
      .set("costPerPack", 0 + surplus * materialCost)
      .set("costPerPeriod", 0 + costOf(surplus));
}

Result FillProblem::priced(Status status, double mean) const {
  const double label = filling_.nominalQuantity;
  const double sigma = filling_.standardDeviation;
  Result result = resultOf(status, mean, output_.objectiveOf(mean - label));
  Record& details = result.details;
  details.set("leastMean", leastMean())
      .set("binding", keyOf(binding()))
      .set("shareBelowLabel", shareBelow(label, mean, sigma))
      .set("standardDeviationForLabel", spreadForLabel(demands_, label));
  output_.describe(mean - label, details);
  if (filling_.rule == Rule::average) {
    const Demand& first = demands_[1];
    const Demand& second = demands_[2];
    details.set("tolerableError", tolerableError(label))
        .set("firstLimit", first.limit)
        .set("secondLimit", second.limit)
        .set("shareBelowFirstLimit", shareBelow(first.limit, mean, sigma))
        .set("shareBelowSecondLimit", shareBelow(second.limit, mean, sigma))
        .set("meanForAverage", label)
        .set("meanForFirstLimit", first.leastMean(sigma))
        .set("meanForSecondLimit", second.leastMean(sigma));
  }
  if (shareBelow(0, label, sigma) > kManyEmpty) {
    result.warnings.emplace_back(
        "The standard deviation is very large for this quantity. Check that both are in the same unit.");
  }
  return result;
}

Result FillProblem::solve(Run& /*run*/) const {
  Result result = priced(Status::optimal, leastMean());
  result.bound = result.objective;
  return result;
}

std::string FillProblem::breach(double mean) const {
  const Demand& demand = binding();
  const std::string start = "A mean of " + show(mean, 12);
  if (demand.kind == Demand::Kind::mean) {
    return start + " is under the " + show(demand.limit, 12) + " on the label, which the average must reach.";
  }
  const double share = shareBelow(demand.limit, mean, filling_.standardDeviation);
  return start + " leaves " + showPercentAgainst(share, demand.maxShare) + " of packs under " +
         show(demand.limit, 12) + ", and at most " + showPercent(demand.maxShare, 12) + " may be.";
}

Result FillProblem::evaluate(const Node& plan, Run& /*run*/) const {
  const double mean = plan.number("mean");
  if (mean >= leastMean()) return priced(Status::feasible, mean);
  Result result = priced(Status::infeasible, mean);
  result.reason = breach(mean);
  result.remedies.push_back({"/plan/mean", leastMean()});
  return result;
}

Result FillProblem::simulate(const Node& plan, Run& run) const {
  const double mean = plan.number("mean");
  const Filled filled = fill(filling_, mean, run.seed);
  const double packs = filled.surplus.count();
  Result result = resultOf(Status::estimated, mean, output_.objectiveOf(filled.surplus.mean()));
  result.halfWidth = output_.objectiveOf(filled.surplus.halfWidth());
  result.details.set("packs", packs)
      .set("shareBelowLabel", filled.underLabel / packs)
      .set("shareBelowLabelHalfWidth", shareHalfWidth(filled.underLabel, packs));
  if (filling_.rule == Rule::average) {
    const Verdicts verdicts = inspect(filling_, mean, referenceTest(batchSize_), run.seed);
    result.details.set("passChance", verdicts.passed / verdicts.batches)
        .set("passChanceHalfWidth", shareHalfWidth(verdicts.passed, verdicts.batches));
  }
  return result;
}

}  // namespace qualopt::fill_target
