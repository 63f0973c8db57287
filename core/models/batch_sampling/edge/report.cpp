#include <algorithm>
#include <array>
#include <cmath>

#include "common/text.hpp"
#include "models/batch_sampling/edge/problem.hpp"
#include "models/batch_sampling/limits.hpp"

namespace qualopt::batch_sampling {
namespace {

void addWarnings(const System& system, const Estimate& estimate, Result& result) {
  const double lots = estimate.tally(&Measures::lots).mean();
  const double overlapping = estimate.tally(&Measures::overlappingLots).mean();
  if (overlapping > 0) {
    result.warnings.push_back(showPercent(overlapping / lots, 2) +
                              " of lots are finished while an earlier one is still being inspected. The "
                              "model inspects them side by side, with no queue.");
  }
  const double breakdowns = estimate.tally(&Measures::breakdowns).mean();
  if (lots < 20 || (breakdowns < 10 && system.availability() < 1 - 1e-9)) {
    result.warnings.push_back("A run meets " + show(std::round(lots), 10) + " lots and " +
                              show(std::round(breakdowns), 10) +
                              " breakdowns, too few to trust its figures. Lengthen the runs.");
  }
  const double settling = settlingTime(system, estimate.policy, estimate.sorting);
  if (settling > std::max(estimate.warmUp, estimate.horizon / 100)) {
    result.warnings.push_back("The system takes a time of about " + show(settling, 6) +
                              " to settle, longer than the warm-up, so the true cost may be higher. Lengthen "
                              "the warm-up and the runs.");
  }
}

// What pricing and checking a policy both report.
Result measured(const Simulator& simulator, const Estimate& estimate) {
  const Costs costs = estimate.meanCosts();
  Result result{.status = Status::estimated,
                .objective = costs.total(),
                .halfWidth = estimate.total().halfWidth(),
                .plan = planRecord(estimate.policy),
                .nodes = simulator.lots};
  setParts(result.breakdown, costs);
  setEstimate(result.details, "serviceLevel", estimate.tally(&Measures::serviceLevel));
  setEstimate(result.details, "averageInventory", estimate.tally(&Measures::inventory));
  setEstimate(result.details, "averageBacklog", estimate.tally(&Measures::backlog));
  setEstimate(result.details, "lotRate", estimate.tally(&Measures::lotRate));
  result.details.set("seed", simulator.seed)
      .set("replications", estimate.runs.size())
      .set("horizon", estimate.horizon)
      .set("warmUp", estimate.warmUp);
  addWarnings(simulator.system, estimate, result);
  return result;
}

const char* endingOf(Procedure::Ending ending) {
  constexpr std::array kEndings{"costRose", "sampleTooLarge", "nothingLeft",
                                "unstable", "mostStages",     "timeLimit"};
  return kEndings[static_cast<std::size_t>(ending)];
}

std::vector<Record> anovaOf(const Surface& surface) {
  constexpr std::array kTerms{"Constant", "Q", "Z", "n", "Q²", "Z²", "n²", "Q·Z", "Q·n", "Z·n"};
  std::vector<Record> rows;
  const auto add = [&](const char* name, Surface::Variation variation,
                       Surface::Variation against) -> Record& {
    Record& row = rows.emplace_back();
    row.set("name", name)
        .set("sumOfSquares", variation.squares)
        .set("degreesOfFreedom", variation.degrees)
        .set("meanSquare", variation.meanSquare());
    const double f = variation.meanSquare() / against.meanSquare();
    return std::isfinite(f) ? row.set("f", f).set("p", fTail(f, variation.degrees, against.degrees)) : row;
  };
  const auto coefficients = surface.coefficients();
  rows.emplace_back().set("name", kTerms[0]).set("coefficient", coefficients[0]);
  for (int term = 1; term < Surface::kTerms; ++term) {
    add(kTerms[term], surface.ofTerm(term), surface.residual())
        .set("coefficient", coefficients[term])
        .set("standardizedEffect", surface.standardizedEffect(term));
  }
  add("Residual", surface.residual(), {});
  add("Lack of fit", surface.lackOfFit(), surface.pureError());
  add("Pure error", surface.pureError(), {});
  add("Total", surface.total(), {});
  return rows;
}

}  // namespace

Record& setParts(Record& record, const Costs& costs) {
  return record.set("holding", costs.holding)
      .set("backlog", costs.backlog)
      .set("transport", costs.transport)
      .set("sampling", costs.sampling)
      .set("screening", costs.screening)
      .set("rectification", costs.rectification)
      .set("replacement", costs.replacement);
}

Record planRecord(const Policy& policy) {
  Record plan;
  plan.set("batchSize", policy.batchSize)
      .set("hedgingLevel", policy.hedgingLevel)
      .set("sampleSize", policy.sampleSize)
      .set("acceptanceNumber", policy.acceptanceNumber);
  return plan;
}

Result resultOf(const Simulator& simulator, const Estimate& estimate, bool brief) {
  const System& system = simulator.system;
  const Policy& policy = estimate.policy;
  const SinglePlan plan = policy.samplingPlan();
  Result result = measured(simulator, estimate);
  Record& details = result.details;
  details.set("acceptanceProbability", estimate.sorting.accepted)
      .set("outgoingDefectRate", outgoingRate(policy, estimate.sorting))
      .set("availability", system.availability())
      .set("meanDefectRate", system.defectRate.mean());
  if (system.producer) details.set("acceptAtAcceptable", plan.acceptProbability(system.producer->defectRate));
  if (system.consumer) details.set("acceptAtRejectable", plan.acceptProbability(system.consumer->defectRate));
  if (brief) return result;

  const Sorting real = system.costing == Costing::perLot
                           ? estimate.sorting
                           : LotQuality(system, Costing::perLot).sorting(policy);
  details.set("acceptedShare", real.accepted)
      .set("shippedDefectRate", outgoingRate(policy, real))
      .set("aoql", worstOutgoingQuality(plan).outgoingQuality);
  if (meetsOutgoingLimit(system, outgoingRate(policy, estimate.sorting)) &&
      !meetsOutgoingLimit(system, outgoingRate(policy, real))) {
    result.warnings.push_back(
        "The outgoing limit holds at the mean defect rate, but over all lots the rate is " +
        showPercent(outgoingRate(policy, real)) + ". Cost lot by lot to keep the limit.");
  }
  return result;
}

Result checkResultOf(const Simulator& simulator, Estimate estimate) {
  Tally accepted;
  Tally shipped;
  for (std::size_t i = 0; i < estimate.runs.size(); ++i) {
    const std::optional<Sorting> seen = observedSorting(estimate.runs[i]);
    if (!seen) continue;
    accepted.add(seen->accepted);
    shipped.add(outgoingRate(estimate.policy, *seen));
    if (simulator.system.costing == Costing::meanQuality) continue;
    estimate.costs[i] = costsOf(simulator.system, estimate.policy, *seen, estimate.runs[i]);
  }
  Result result = measured(simulator, estimate);
  setEstimate(result.details, "acceptedShare", accepted);
  setEstimate(result.details, "shippedDefectRate", shipped);
  setEstimate(result.details, "availability", estimate.tally(&Measures::availability));
  return result;
}

void addProcedure(const Procedure& procedure, const Region& region, Result& result) {
  constexpr std::array kFactors{"Lot size", "Stock target", "Sample size"};
  const Stage& chosen = procedure.stages[procedure.chosen.value_or(0)];
  const Point point{chosen.policy.batchSize, chosen.policy.hedgingLevel, chosen.policy.sampleSize};
  std::vector<Record> sides;
  for (int factor = 0; factor < 3; ++factor) {
    sides.emplace_back()
        .set("name", kFactors[factor])
        .set("low", region.low[factor])
        .set("high", region.high[factor]);
    // The sample size nearly always ends on an edge, and 0 is no edge for the level.
    if (factor < 2 && point[factor] > 1 &&
        (point[factor] == region.low[factor] || point[factor] == region.high[factor])) {
      result.warnings.push_back(std::string(kFactors[factor]) +
                                " is on the edge of the region. Unless that is its limit, move the region.");
    }
  }
  std::vector<Record> stages;
  for (const Stage& stage : procedure.stages) {
    stages.push_back(planRecord(stage.policy));
    stages.back()
        .set("acceptanceNumber", stage.acceptanceNumber)
        .set("adjustedRSquared", stage.surface.adjustedRSquared())
        .set("fittedCost", stage.cost)
        .set("chosen", &stage == &chosen);
  }
  result.details.set("fittedCost", chosen.cost)
      .set("adjustedRSquared", chosen.surface.adjustedRSquared())
      .set("criticalEffect", studentT95(chosen.surface.residual().degrees))
      .set("ending", endingOf(procedure.ending))
      .set("region", std::move(sides))
      .set("surfaces", std::move(stages))
      .set("anova", anovaOf(chosen.surface));
}

}  // namespace qualopt::batch_sampling
