#include "models/assembly_network/edge/problem.hpp"

#include <algorithm>

#include "common/text.hpp"
#include "models/assembly_network/accounts.hpp"
#include "models/assembly_network/enumeration.hpp"
#include "models/assembly_network/remedy.hpp"
#include "models/assembly_network/simulation.hpp"
#include "models/assembly_network/solver.hpp"

namespace qualopt::assembly_network {
namespace {

void setParts(Record& record, const Breakdown& parts) {
  record.set("inspection", parts.inspection)
      .set("scrap", parts.scrap)
      .set("falseRejects", parts.falseRejects)
      .set("rework", parts.rework)
      .set("fixedCost", parts.fixedCost)
      .set("externalFailure", parts.externalFailure);
}

/// Joins sentences. Past the first few, a reader gains nothing from more of the same.
void append(std::string& text, const std::string& sentence) {
  if (text.size() < 600) addSentence(text, sentence);
}

}  // namespace

Plan NetworkProblem::readPlan(const Node& plan) const {
  Plan result(network_.size());
  for (const std::string& name : plan.texts("inspect")) {
    if (const int row = names_.find(name); row >= 0) result[network_.stageOfRow[row]] = 1;
  }
  return result;
}

Record NetworkProblem::planRecord(const Plan& plan) const {
  std::vector<std::string> inspected;
  for (const int j : network_.stageOfRow) {
    if (plan[j]) inspected.push_back(nameOf(j));
  }
  Record record;
  record.set("inspect", inspected);
  return record;
}

std::vector<std::string> NetworkProblem::warnings() const {
  const auto hasFixedCost = [](const Operation& operation) { return operation.inspectionFixedCost > 0; };
  const auto isOneUnit = [](const Product& product) { return product.volume == 1; };
  if (std::none_of(inputs_.operations.begin(), inputs_.operations.end(), hasFixedCost) ||
      !std::all_of(inputs_.products.begin(), inputs_.products.end(), isOneUnit)) {
    return {};
  }
  return {
      "A station has a fixed cost, but every product's volume is 1, so a whole period's cost falls on one "
      "unit. Give the volume shipped in that period."};
}

void NetworkProblem::requireThesisModel(const char* path) const {
  if (inputs_.scrap == Scrap::replaced) return;
  throw Errors(path,
               "The thesis's methods hold only if a scrapped unit is replaced by a good one. Where it is "
               "made again, use the fastest exact method.");
}

Result NetworkProblem::priced(const Plan& plan, bool brief) const {
  const Evaluation evaluation(network_, plan);
  const Accounts accounts(network_, plan, evaluation);
  Result result;
  result.status = Status::feasible;
  result.objective = evaluation.cost;
  result.plan = planRecord(plan);
  setParts(result.breakdown, accounts.breakdown);
  result.details.set("stations", evaluation.stations)
      .set("outgoingDefectRate", worstOutgoingRate(inputs_, network_, evaluation))
      .set("rolledYield", accounts.rolledYield)
      .set("reworkLoad", accounts.mended);

  std::vector<Record> baselines;
  for (const bool everything : {false, true}) {
    const Plan uniform(network_.size(), static_cast<char>(everything));
    const Evaluation baseline(network_, uniform);
    result.details.set(everything ? "costInspectingEverything" : "costInspectingNothing", baseline.cost);
    if (brief) continue;
    Record& row = baselines.emplace_back();
    row.set("plan", everything ? "everything" : "nothing")
        .set("total", baseline.cost)
        .set("meetsLimits", baseline.meetsLimits && uniform == uniformPlan(network_, everything));
    setParts(row, Accounts(network_, uniform, baseline).breakdown);
  }
  if (brief) return result;

  result.warnings = warnings();
  const std::vector<double> escapes = escapeCosts(network_, plan, evaluation, accounts);
  std::vector<Record> operations;
  for (const int j : network_.stageOfRow) {
    const Stage& stage = network_.stages[j];
    operations.emplace_back()
        .set("name", nameOf(j))
        .set("inspected", plan[j] != 0)
        .set("volume", stage.volume)
        .set("cumulativeValue", stage.value)
        .set("defectRate", evaluation.rate[j])
        .set("outgoingDefectRate", rateOf(evaluation.outgoing[j]))
        .set("stationCost", accounts.stages[j].stationCost)
        .set("unitsStarted", accounts.stages[j].started)
        .set("firstPassYield", accounts.stages[j].firstPassYield)
        .set("reworkLoad", accounts.stages[j].mended)
        .set("escapeCost", escapes[j]);
  }
  std::vector<Record> products;
  for (const Product& product : inputs_.products) {
    const int j = network_.stageOfRow[product.operation];
    const double rate = rateOf(evaluation.outgoing[j]);
    products.emplace_back()
        .set("operation", nameOf(j))
        .set("outgoingDefectRate", rate)
        .set("externalFailureCost", network_.stages[j].failureCost * rate)
        .set("limit", product.maxOutgoingDefectRate)
        .set("meetsLimit", evaluation.outgoing[j] <= network_.stages[j].maxHazard);
  }
  result.details.set("operations", std::move(operations))
      .set("products", std::move(products))
      .set("baselines", std::move(baselines));
  return result;
}

Result NetworkProblem::resultOf(const Solution& solution, const Run& run) const {
  Result result = solution.plan.empty() ? Result() : priced(solution.plan, run.brief);
  result.nodes = solution.nodes;
  result.bound = std::min(solution.bound, solution.cost);
  if (run.search.proves(solution.cost, *result.bound)) result.status = Status::optimal;
  if (result.bound == kInfinity) result.status = Status::infeasible;
  return result;
}

void NetworkProblem::explainInfeasible(Result& result, const Search& search) const {
  const Diagnosis diagnosis = diagnose(inputs_, network_, search);
  for (const Shortfall& shortfall : diagnosis.shortfalls) {
    const Product& product = inputs_.products[shortfall.product];
    append(result.reason, quote(names_[product.operation]) + " cannot meet its outgoing limit of " +
                              showPercent(product.maxOutgoingDefectRate.value_or(1), 6) +
                              ": with every allowed station, " + showPercent(shortfall.leastRate, 4) +
                              " is still defective.");
    result.remedies.push_back(
        {"/inputs/products/" + std::to_string(shortfall.product) + "/maxOutgoingDefectRate",
         shortfall.limit});
  }
  if (diagnosis.stationsNeeded <= network_.maxStations) {
    if (result.reason.empty()) {
      result.reason =
          "Every plan within the limits has stations that scrap practically every unit, so remaking "
          "would never end. Lower the defect rates, or let some rejects be reworked.";
    }
    return;
  }
  const char* cause = diagnosis.stationsNeeded == diagnosis.forcedStations ? "the forced stations number "
                      : diagnosis.fewestProved ? "the fewest that meet the outgoing limits are "
                                               : "the fewest found that meet the outgoing limits are ";
  addSentence(result.reason, "The station limit is " + show(network_.maxStations) + ", but " + cause +
                                 show(diagnosis.stationsNeeded) + ".");
  result.remedies.push_back({"/inputs/maxStations", static_cast<double>(diagnosis.stationsNeeded)});
}

Result NetworkProblem::solve(Run& run) const {
  const std::string& method = run.options.text("method");
  if (method != "auto") requireThesisModel("/options/method");
  // The thesis's schemes have no bound of their own until they end.
  const double floor = method == "auto" ? 0 : quickBound(network_);
  const auto conclude = [&](Solution solution) {
    solution.bound = std::max(solution.bound, floor);
    return resultOf(solution, run);
  };
  const Listener listener = [&](const Solution& solution) { run.report(conclude(solution)); };
  const Scheme scheme = method == "glover" ? Scheme::glover : Scheme::lawlerBell;
  Result result = conclude(method == "auto" ? assembly_network::solve(network_, run.search, listener)
                                            : enumerate(inputs_, network_, scheme, run.search, listener));
  if (result.status == Status::infeasible && !run.brief) explainInfeasible(result, run.search);
  return result;
}

std::string NetworkProblem::faultsOf(const Plan& plan) const {
  const Evaluation evaluation(network_, plan);
  std::string faults;
  for (const Product& product : inputs_.products) {
    const int j = network_.stageOfRow[product.operation];
    if (evaluation.outgoing[j] <= network_.stages[j].maxHazard) continue;
    append(faults, quote(nameOf(j)) + " leaves " + showPercent(rateOf(evaluation.outgoing[j]), 4) +
                       " defective, above its outgoing limit of " +
                       showPercent(product.maxOutgoingDefectRate.value_or(1), 6) + ".");
  }
  if (evaluation.endless) {
    int j = 0;
    while (!evaluation.units[j].endless()) ++j;
    append(faults, "Practically no unit gets past " + quote(nameOf(j)) + ", so remaking would never end.");
  }
  if (evaluation.stations > network_.maxStations) {
    append(faults, "The station limit is " + show(network_.maxStations) + ", but the plan has " +
                       show(evaluation.stations) + ".");
  }
  for (const int j : network_.stageOfRow) {
    if (network_.stages[j].inspect != (plan[j] ? Choice::never : Choice::always)) continue;
    append(faults, quote(nameOf(j)) + (plan[j] ? " must never be inspected." : " must always be inspected."));
  }
  return faults;
}

Result NetworkProblem::evaluate(const Node& plan, Run& run) const {
  const Plan stations = readPlan(plan);
  Result result = priced(stations, run.brief);
  result.reason = faultsOf(stations);
  if (!result.reason.empty()) result.status = Status::infeasible;
  return result;
}

Result NetworkProblem::simulate(const Node& plan, Run& run) const {
  const Plan stations = readPlan(plan);
  const Simulation simulation = assembly_network::simulate(inputs_, network_, stations, run.seed, run.search);
  if (simulation.blocked) {
    throw Errors("/plan/inspect", "No simulated unit got past the station after " +
                                      quote(nameOf(*simulation.blocked)) +
                                      ". It scraps too many to simulate.");
  }
  Result result;
  result.warnings = warnings();
  result.noteReplications(simulation.replications, kReplications);
  result.status = Status::estimated;
  result.objective = simulation.cost.mean();
  result.halfWidth = simulation.cost.halfWidth();
  result.plan = planRecord(stations);
  setParts(result.breakdown,
           {{simulation.inspection.mean(), simulation.scrap.mean(), simulation.falseRejects.mean(),
             simulation.rework.mean(), simulation.fixedCost.mean()},
            simulation.externalFailure.mean()});

  std::vector<Record> operations;
  for (const int j : network_.stageOfRow) {
    Record& row = operations.emplace_back().set("name", nameOf(j));
    setEstimate(row, "unitsStarted", simulation.unitsStarted[j]);
    setEstimate(row, "reworkLoad", simulation.reworkLoad[j]);
    setEstimate(row, "defectRate", simulation.defectRate[j]);
    setEstimate(row, "outgoingDefectRate", simulation.outgoingDefectRate[j]);
  }
  Tally worst;
  for (const Product& product : inputs_.products) {
    const Tally& rate = simulation.outgoingDefectRate[network_.stageOfRow[product.operation]];
    if (rate.mean() >= worst.mean()) worst = rate;
  }
  setEstimate(result.details, "outgoingDefectRate", worst);
  result.details.set("units", simulation.batch * simulation.replications)
      .set("operations", std::move(operations));

  if (std::string faults = faultsOf(stations); !faults.empty()) result.warnings.push_back(std::move(faults));
  bool fractional = false;
  bool large = false;
  for (const Flow& flow : inputs_.flows) {
    fractional |= flow.quantity != std::floor(flow.quantity);
    large |= flow.quantity > simulation.batch;
  }
  if (fractional) {
    result.warnings.emplace_back(
        "A fractional quantity is simulated as a mix of the whole numbers beside it, which spoils slightly "
        "fewer units than the formula does.");
  }
  if (large) {
    result.warnings.push_back("A quantity is above the simulated batch of " + show(simulation.batch) +
                              " units, so too few defects are passed on.");
  }
  return result;
}

}  // namespace qualopt::assembly_network
