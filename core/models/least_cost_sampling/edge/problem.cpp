#include "models/least_cost_sampling/edge/problem.hpp"

#include <cmath>

#include "common/text.hpp"
#include "models/least_cost_sampling/simulation.hpp"
#include "models/least_cost_sampling/solver.hpp"
#include "sampling/edge/no_plan.hpp"
#include "sampling/edge/read.hpp"
#include "schema/distributions.hpp"

namespace qualopt::least_cost_sampling {
namespace {

// Why the best plan takes no sample, or takes one only because a limit asks for it.
std::string whySamplingDoesNotPay(const Baselines& baselines, double cost) {
  if (cost < (1 - 1e-9) * std::min(baselines.none, baselines.all)) return "";
  const std::string cheapest = baselines.none <= baselines.all ? "inspect nothing" : "inspect everything";
  if (baselines.samplingCanPay()) {
    return "No sampling plan that is allowed here costs less than to " + cheapest + ".";
  }
  const std::string why = !baselines.breakEvenRate
                              ? "finding a defective saves no more than inspecting a unit costs"
                              : std::string("next to no lot is ") +
                                    (baselines.none <= baselines.all ? "worse" : "better") +
                                    " than the break-even rate of " + showPercent(*baselines.breakEvenRate);
  return "Sampling cannot pay: " + why + ". On cost alone, " + cheapest + ".";
}

}  // namespace

std::unique_ptr<Problem> read(const Node& inputs, Errors& errors) {
  Supply supply{.risks = readRequirement(inputs, SampleDistribution::binomial, errors),
                .defectRate = readDefectRate(inputs, errors),
                .inspectionCost = inputs.number("inspectionCost"),
                .escapeCost = inputs.number("escapeCost"),
                .correctionCost = inputs.number("correctionCost"),
                .maxAoql = inputs.optionalNumber("maxAoql").value_or(1)};
  return std::make_unique<CostProblem>(std::move(supply), inputs.optionalNumber("lotsPerPeriod"));
}

Record breakdownOf(const LotCost& cost) {
  Record parts;
  parts.set("sampling", cost.sampling)
      .set("screening", cost.screening)
      .set("correction", cost.correction)
      .set("escapes", cost.escapes);
  return parts;
}

Record CostProblem::figuresWithCost(const AcceptancePlan& plan, const LotCost& cost) const {
  Record figures = figuresOf(plan, qualitiesOf(supply_.risks));
  figures.set("acceptedShare", cost.acceptedShare)
      .set("meanInspected", cost.inspected)
      .set("outgoingDefectRate", cost.outgoingDefectRate);
  if (lotsPerPeriod_) figures.set("costPerPeriod", cost.total() * *lotsPerPeriod_);
  return figures;
}

// A plan that never rejects has no fall to show, so the lots themselves set its range.
double CostProblem::chartRange(const AcceptancePlan& plan) const {
  const Qualities qualities = qualitiesOf(supply_.risks);
  const double lots = 1.25 * supply_.defectRate.quantile(0.99);
  const bool falls = qualities.bad || plan.acceptProbability(1) < 1;
  return std::max(lots, falls ? usualRange(plan, qualities) : 0.01);
}

Result CostProblem::priced(const AttributePlan& plan, const LotMix& mix, const Run& run) const {
  const std::unique_ptr<AcceptancePlan> own = onLots(plan);
  const LotCost cost = priceOf(supply_, mix, *own, supply_.inspectionCost);
  const Baselines baselines = baselinesOf(supply_, mix);
  Result result{.status = Status::feasible,
                .objective = cost.total(),
                .plan = planRecord(plan),
                .breakdown = breakdownOf(cost),
                .details = figuresWithCost(*own, cost)};
  result.details
      .set("policy", plan.sampleSize == 0                   ? "none"
                     : plan.sampleSize == supply_.lotSize() ? "all"
                                                            : "sample")
      .set("costOfNone", baselines.none)
      .set("costOfAll", baselines.all)
      .set("costIfKnown", baselines.ifKnown)
      .set("samplingCanPay", baselines.samplingCanPay())
      .set("breakEvenDefectRate", baselines.breakEvenRate)
      .set("meanDefectRate", baselines.meanDefectRate);
  if (!run.brief) result.details.set("curve", curveOf(*own, chartRange(*own)));
  return result;
}

Result CostProblem::solve(Run& run) const {
  const LotMix mix = mixForCounting(supply_);
  const auto resultFor = [&](const Solution& found) {
    Result result;
    if (std::isinf(found.bound)) {
      // Inspecting everything keeps any limit on outgoing quality, so the risks are at fault.
      result = noPlan(supply_.risks, run);
      result.goal = Goal::cost;
      std::erase_if(result.remedies, [](const Remedy& remedy) { return remedy.value > kLargestLot; });
    } else if (found.plan) {
      result = priced({found.plan->sampleSize, found.plan->acceptanceNumber}, mix, run);
      const double cost = result.objective.value_or(0);
      // The search adds the same terms in another order.
      result.bound = std::max(0.0, cost - (found.cost - found.bound));
      if (run.search.proves(found.cost, found.bound)) {
        result.status = Status::optimal;
        const std::string why = whySamplingDoesNotPay(baselinesOf(supply_, mix), cost);
        if (!why.empty()) result.warnings.push_back(why);
      }
    } else {
      result.bound = found.bound;
    }
    result.nodes = found.sizesTried;
    return result;
  };
  return resultFor(
      cheapestPlan(supply_, mix, run.search, [&](const Solution& found) { run.report(resultFor(found)); }));
}

Result CostProblem::evaluate(const Node& given, Run& run) const {
  const AttributePlan plan = readOwnPlan(given, supply_.lotSize());
  const std::unique_ptr<AcceptancePlan> own = onLots(plan);
  Result result = priced(plan, mixForCounting(supply_), run);
  result.reason = missedRisks(*own, supply_.risks);
  if (!supply_.keepsAoql(*own)) {
    if (!result.reason.empty()) result.reason += " ";
    result.reason += "This plan lets through up to " +
                     showPercent(worstOutgoingQuality(*own).outgoingQuality, 5) + ", above the limit of " +
                     showPercent(supply_.maxAoql, 12) + ".";
  }
  if (!result.reason.empty()) result.status = Status::infeasible;
  return result;
}

Result CostProblem::simulate(const Node& given, Run& run) const {
  const AttributePlan plan = readOwnPlan(given, supply_.lotSize());
  const int lots = affordableLots(supply_.lotSize() * supply_.defectRate.mean());
  if (lots == 0)
    throw Errors("/inputs/lotSize", "These lots hold too many defectives to simulate one by one.");
  const SimulatedLots seen = simulateSupply(supply_, plan, lots, run.seed);
  const LotCost cost{.sampling = seen.sampled.mean() * supply_.inspectionCost,
                     .screening = seen.screened.mean() * supply_.inspectionCost,
                     .correction = seen.found.mean() * supply_.correctionCost,
                     .escapes = seen.escaped.mean() * supply_.escapeCost};
  Result result{.status = Status::estimated,
                .objective = cost.total(),
                .halfWidth = seen.cost.halfWidth(),
                .plan = planRecord(plan),
                .breakdown = breakdownOf(cost)};
  result.details.set("lots", lots)
      .set("acceptedShare", seen.accepted / lots)
      .set("acceptedShareHalfWidth", shareHalfWidth(seen.accepted, lots));
  setEstimate(result.details, "meanInspected", seen.inspected);
  result.details.set("outgoingDefectRate", seen.escaped.mean() / supply_.lotSize())
      .set("outgoingDefectRateHalfWidth", seen.escaped.halfWidth() / supply_.lotSize());
  return result;
}

}  // namespace qualopt::least_cost_sampling
