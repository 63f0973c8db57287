#include "models/batch_sampling/edge/problem.hpp"

namespace qualopt::batch_sampling {
namespace {

using namespace field;

Field amount(const char* key, const char* label) { return number(key, label).unit("units"); }
Field quantity(const char* key, const char* label) {
  return integer(key, label).unit("units").atMost(kLargestQuantity);
}
Field sample(const char* key, const char* label) { return quantity(key, label).atMost(kLargestSample); }
Field anyNumber(const char* key, const char* label) { return number(key, label).anySign(); }

Field inputs() {
  return group("inputs", "Inputs")
      .with(perTime("maxProductionRate", "Top production rate")
                .symbol("u_max")
                .atLeast(kLeastRate)
                .help("What the machine makes when it runs flat out."))
      .with(perTime("demandRate", "Demand")
                .symbol("d")
                .atLeast(kLeastRate)
                .help("Steady. What cannot be served waits."))
      .with(duration("inspectionTime", "Inspection time").symbol("τ_insp").help("For one unit."))
      .with(duration("rectificationTime", "Rectification time")
                .symbol("τ_rect")
                .help("For one defective unit."))
      .with(moneyPerTime("holdingCost", "Holding cost")
                .symbol("C⁺")
                .help("For each unit in process, under inspection or in stock."))
      .with(moneyPerTime("backlogCost", "Backlog cost")
                .symbol("C⁻")
                .help("For each unit that customers wait for."))
      .with(money("transportCost", "Transport cost")
                .symbol("C_tr")
                .help("For each lot. Include any set-up cost."))
      .with(money("inspectionCost", "Inspection cost")
                .symbol("C_insp")
                .help("For each unit sampled or screened."))
      .with(money("rectificationCost", "Rectification cost")
                .symbol("C_rect")
                .help("For each defective unit that is mended."))
      .with(money("replacementCost", "Replacement cost")
                .symbol("C_rep")
                .help("For each defective unit that reaches a customer."))
      .with(quantity("maxBatchSize", "Largest lot")
                .symbol("Q_max")
                .atLeast(1)
                .optional()
                .help("What the machine and the inspection area can hold. Left empty, there is no limit."))
      .with(quantity("maxHedgingLevel", "Highest stock target")
                .symbol("Z_max")
                .optional()
                .help("The most that stock may be built up to. Left empty, there is no limit."))
      .with(sample("maxSampleSize", "Largest sample")
                .symbol("n_max")
                .optional()
                .help("0 rules sampling out. Left empty, samples go up to 10,000."))
      .with(distribution("defectRate", "Defect rate of a lot", probability)
                .symbol("p")
                .help("Each lot draws its own."))
      .with(distribution("timeToFailure", "Time to failure", duration)
                .symbol("TTF")
                .help("From the end of a repair, whether the machine is busy or idle."))
      .with(distribution("timeToRepair", "Time to repair", duration)
                .symbol("TTR")
                .help("A constant 0 means no breakdowns."))
      .with(choice("costing", "Quality costs")
                .with(option("perLot", "Lot by lot"))
                .with(option("meanQuality", "At the mean defect rate"))
                .orChoice("perLot")
                .help("Costing at the mean hides the gain from catching the worse lots."))
      .with(choice("sampleDefectives", "Defectives in an accepted sample")
                .with(option("free", "Replaced at no cost"))
                .with(option("rectified", "Rectified at the usual cost"))
                .orChoice("free")
                .help("At no cost, as in the paper, sampling a whole lot and never rejecting can look best."))
      .with(probability("minServiceLevel", "Least service level")
                .optional()
                .help("The least share of time with stock on hand."))
      .with(probability("maxOutgoingDefectRate", "Outgoing defect limit")
                .optional()
                .help("The highest average defect rate that may reach customers."))
      .with(probability("acceptableQuality", "Acceptable quality")
                .symbol("AQL")
                .optional()
                .help("The defect rate of a good lot."))
      .with(probability("producerRisk", "Producer’s risk")
                .symbol("α")
                .above(0)
                .optional()
                .help("The greatest chance of rejecting a good lot."))
      .with(probability("rejectableQuality", "Rejectable quality")
                .symbol("RQL")
                .optional()
                .help("The defect rate of a bad lot."))
      .with(probability("consumerRisk", "Consumer’s risk")
                .symbol("β")
                .above(0)
                .optional()
                .help("The greatest chance of accepting a bad lot."));
}

Field batchSize() { return quantity("batchSize", "Lot size").symbol("Q").atLeast(1); }

Field withPolicy(Field parent) {
  return std::move(parent)
      .with(batchSize())
      .with(quantity("hedgingLevel", "Stock target").symbol("Z").help("What production builds stock up to."))
      .with(sample("sampleSize", "Sample size").symbol("n").help("0 ships every lot uninspected."))
      .with(integer("acceptanceNumber", "Acceptance number")
                .symbol("c")
                .atMost(kLargestSample)
                .help("A sample with more defective units than this has its whole lot screened."));
}

Field replications() { return integer("replications", "Replications"); }
Field horizon() { return duration("horizon", "Run length"); }
Field warmUp() { return duration("warmUp", "Warm-up"); }

Field options() {
  return group("options", "Options")
      .with(choice("method", "Method")
                .with(option("auto", "Direct search"))
                .with(option("response-surface", "The paper’s response surfaces"))
                .orChoice("auto")
                .help("Both simulate. The paper fits a quadratic for each acceptance number."))
      .with(replications().atLeast(2).atMost(1000).orElse(20).help("Independent runs that price a policy."))
      .with(horizon().atLeast(1e-9).optional().help(
          "Measured in each run. Left empty, it covers a few thousand breakdowns."))
      .with(warmUp().optional().help("Before measuring starts. Left empty, a tenth of the run length."))
      .with(group("region", "Region of the response surfaces")
                .optional()
                .help("Sides left empty are placed around the answer of a short search.")
                .with(quantity("minBatchSize", "Lot size from").atLeast(1).optional())
                .with(quantity("maxBatchSize", "Lot size to").optional())
                .with(quantity("minHedgingLevel", "Stock target from").optional())
                .with(quantity("maxHedgingLevel", "Stock target to").optional())
                .with(sample("minSampleSize", "Sample size from").optional())
                .with(sample("maxSampleSize", "Sample size to").optional()));
}

Field withParts(Field parent) {
  return std::move(parent)
      .with(moneyPerTime("holding", "Holding"))
      .with(moneyPerTime("backlog", "Backlog"))
      .with(moneyPerTime("transport", "Transport"))
      .with(moneyPerTime("sampling", "Sampling"))
      .with(moneyPerTime("screening", "Screening rejected lots"))
      .with(moneyPerTime("rectification", "Rectification"))
      .with(moneyPerTime("replacement", "Replacing returns"));
}

Field availability() { return probability("availability", "Machine availability"); }
Field acceptedShare() { return probability("acceptedShare", "Lots accepted").optional(); }
Field shippedDefectRate() { return probability("shippedDefectRate", "Defect rate shipped").optional(); }
Field fittedCost() { return moneyPerTime("fittedCost", "Fitted cost").symbol("ψ").anySign(); }
Field adjustedRSquared() { return anyNumber("adjustedRSquared", "Adjusted R²"); }

Field withMeasures(Field parent) {
  return std::move(parent)
      .with(probability("serviceLevel", "Service level").help("The share of time with stock on hand."))
      .with(halfWidth("serviceLevelHalfWidth", "serviceLevel").optional())
      .with(
          amount("averageInventory", "Average inventory").help("In process, under inspection and in stock."))
      .with(halfWidth("averageInventoryHalfWidth", "averageInventory").optional())
      .with(amount("averageBacklog", "Average backlog"))
      .with(halfWidth("averageBacklogHalfWidth", "averageBacklog").optional())
      .with(number("lotRate", "Lots made").unit("lots/{time}"))
      .with(halfWidth("lotRateHalfWidth", "lotRate").optional())
      .with(integer("seed", "Random seed"))
      .with(replications())
      .with(horizon())
      .with(warmUp());
}

Field withProcedure(Field parent) {
  return std::move(parent)
      .with(fittedCost().optional())
      .with(adjustedRSquared().optional())
      .with(number("criticalEffect", "Effect needed for 5% significance").optional())
      .with(choice("ending", "Why the procedure stopped")
                .optional()
                .with(option("costRose", "The fitted cost rose"))
                .with(option("sampleTooLarge", "The best sample passed its limit"))
                .with(option("nothingLeft", "No larger acceptance number can help"))
                .with(option("unstable", "The machine could not keep up with looser plans"))
                .with(option("mostStages", "It reached 40 acceptance numbers"))
                .with(option("timeLimit", "It reached the time limit")))
      .with(table("region", "Region of the design", "factor")
                .optional()
                .with(name("Factor"))
                .with(amount("low", "From"))
                .with(amount("high", "To")))
      .with(withPolicy(table("surfaces", "Best policy by acceptance number", "fit").optional())
                .with(adjustedRSquared())
                .with(fittedCost())
                .with(flag("chosen", "Chosen")))
      .with(table("anova", "Analysis of variance", "source")
                .optional()
                .with(name("Source"))
                .with(anyNumber("coefficient", "Coefficient").optional())
                .with(anyNumber("standardizedEffect", "Standardized effect").optional())
                .with(number("sumOfSquares", "Sum of squares").optional())
                .with(integer("degreesOfFreedom", "Degrees of freedom").optional())
                .with(number("meanSquare", "Mean square").optional())
                .with(number("f", "F").optional())
                .with(number("p", "p-value").optional()));
}

Field bindingCaps() {
  return withPolicy(table("bindingCaps", "Caps that bind, and the best policy without each", "cap")
                        .optional()
                        .with(name("Cap"))
                        .with(text("path", "Input"))
                        .with(quantity("limit", "Limit"))
                        .with(moneyPerTime("saving", "Saved by lifting it"))
                        .with(halfWidth("savingHalfWidth", "saving")));
}

Field withTextbook(Field parent) {
  return std::move(parent)
      .with(quantity("textbookBatchSize", "Textbook lot size")
                .optional()
                .help("The economic production quantity, √(2·C_tr·d / (C⁺·(1 − d/u_max)))."))
      .with(moneyPerTime("textbookCost", "Cost at the textbook lot size")
                .optional()
                .help("Under this model, with the stock target and the sample that suit that lot size."))
      .with(moneyPerTime("textbookExtraCost", "Extra cost of the textbook lot size").anySign().optional())
      .with(halfWidth("textbookExtraCostHalfWidth", "textbookExtraCost").optional())
      .with(withPolicy(
                table("textbookPolicies", "The best policy at the textbook lot size", "policy").optional())
                .with(flag("meetsLimits", "Meets the limits")))
      .with(table("textbookSteps", "What the textbook leaves out, and the lot size with each added", "step")
                .optional()
                .with(choice("reason", "Left out")
                          .with(option("wholeLots", "A lot is held until all of it is made"))
                          .with(option("backlog", "Customers can wait, at a cost"))
                          .with(option("quality",
                                       "Each lot bears its sample’s cost, and returns add to demand"))
                          .with(option("breakdowns", "Stock must cover breakdowns and inspection"))
                          .with(option("limits", "The limits, and stock for breakdowns and inspection")))
                .with(batchSize()));
}

Field details() {
  return withProcedure(withTextbook(withMeasures(
      group("details", "Details")
          .with(probability("acceptanceProbability", "Acceptance probability")
                    .symbol("P_a")
                    .help("Under the chosen costing."))
          .with(probability("outgoingDefectRate", "Average outgoing quality")
                    .symbol("AOQ")
                    .help("Under the chosen costing."))
          .with(acceptedShare().help("Over all lots, whatever the costing."))
          .with(shippedDefectRate().help("Over all lots, whatever the costing."))
          .with(probability("aoql", "Worst outgoing quality").symbol("AOQL").optional())
          .with(probability("acceptAtAcceptable", "Good lots accepted").optional())
          .with(probability("acceptAtRejectable", "Bad lots accepted").optional())
          .with(probability("meanDefectRate", "Mean defect rate"))
          .with(availability())
          .with(moneyPerTime("costWithoutSampling", "Least cost without sampling").optional())
          .with(moneyPerTime("samplingSaving", "Saved by sampling").anySign().optional())
          .with(halfWidth("samplingSavingHalfWidth", "samplingSaving").optional())
          .with(flag("samplingPays", "Sampling pays").optional())
          .with(withParts(
                    withPolicy(table("baselines", "The best policy without sampling", "policy").optional()))
                    .with(flag("meetsLimits", "Meets the limits")))
          .with(bindingCaps()))));
}

Field simulation() {
  return withMeasures(group("details", "Details")
                          .with(acceptedShare())
                          .with(halfWidth("acceptedShareHalfWidth", "acceptedShare").optional())
                          .with(shippedDefectRate())
                          .with(halfWidth("shippedDefectRateHalfWidth", "shippedDefectRate").optional())
                          .with(availability())
                          .with(halfWidth("availabilityHalfWidth", "availability").optional()));
}

Field defectRate() { return probability("defectRate", "Defect rate"); }

Study trace() {
  return {group("trace", "The plan’s stock through breakdowns")
              .with(integer("breakdowns", "Breakdowns").atLeast(1).atMost(10).orElse(2))
              .with(integer("run", "Replication").atLeast(1).atMost(1000).orElse(1)),
          group("trace", "Trace")
              .with(table("stretches", "Between events", "stretch")
                        .with(duration("time", "From"))
                        .with(duration("duration", "For"))
                        .with(amount("stock", "Stock").anySign())
                        .with(amount("position", "Position").anySign())
                        .with(amount("inProcess", "In process"))
                        .with(perTime("drainRate", "Drain"))
                        .with(perTime("productionRate", "Production rate"))
                        .with(flag("up", "Machine up")))
              .with(table("lots", "Lots", "lot")
                        .with(duration("finished", "Finished"))
                        .with(duration("arrives", "In stock"))
                        .with(defectRate())
                        .with(flag("accepted", "Accepted"))),
          onProblem<BatchProblem, &BatchProblem::traceStudy>};
}

Study costMap() {
  return {group("costMap", "Cost around the plan’s lot size and level"),
          group("costMap", "Cost map")
              .with(numbers("hedgingLevels", "Stock targets"))
              .with(table("columns", "Lot sizes", "lot size")
                        .with(batchSize())
                        .with(numbers("costs", "Cost at each level"))),
          onProblem<BatchProblem, &BatchProblem::costMapStudy>};
}

Study curves() {
  return {group("curves", "The plan’s OC and AOQ curves"),
          group("curves", "Curves")
              .with(table("points", "By formula", "point")
                        .with(defectRate())
                        .with(probability("acceptProbability", "Chance of acceptance"))
                        .with(probability("outgoingQuality", "Average outgoing quality"))
                        .with(number("totalInspection", "Average total inspection")))
              .with(table("simulated", "Simulated", "band")
                        .with(defectRate())
                        .with(probability("acceptedShare", "Lots accepted"))
                        .with(integer("lots", "Lots"))),
          onProblem<BatchProblem, &BatchProblem::curvesStudy>};
}

}  // namespace

Model model() {
  return {.id = "batch-sampling",
          .title = "Lot size, safety stock and sampling plan",
          .inputs = inputs(),
          .plan = withPolicy(group("plan", "Plan")),
          .options = options(),
          .breakdown = withParts(group("breakdown", "Cost")),
          .details = details(),
          .simulation = simulation(),
          .studies = {shapeStudy(), fitStudy(), trace(), costMap(), curves()},
          .read = read};
}

}  // namespace qualopt::batch_sampling
