#include <algorithm>

#include "common/text.hpp"
#include "models/serial_line/capacity.hpp"
#include "models/serial_line/edge/problem.hpp"
#include "models/serial_line/ranking.hpp"
#include "models/serial_line/search/penn_raviv.hpp"
#include "models/serial_line/search/shortest_path.hpp"
#include "models/serial_line/solver.hpp"

namespace qualopt::serial_line {
namespace {

// The search at each of a curve's rates ends after about a twentieth of a second.
constexpr double kWorkPerRate = 1e5;

void requireAtMost(int most, const Line& line, const char* what) {
  if (line.size() <= most) return;
  throw Errors("/inputs/machines", std::string(what) + " is for lines of up to " + show(most) +
                                       " machines, and this one has " + show(line.size()) + ".");
}

std::vector<double> positionsOf(const Stations& stations) {
  std::vector<double> positions;
  for (std::size_t i = 0; i < stations.size(); ++i) {
    if (stations[i]) positions.push_back(static_cast<double>(i + 1));
  }
  return positions;
}

}  // namespace

double LineProblem::studiedRate(const Node& parameters, Run& run) const {
  if (parameters["arrivalRate"]) return parameters.number("arrivalRate");
  if (!byArrivals_ || !aim_.choosesRate()) return rateFor(line_.forcedStations());
  return mostProfit(line_, *byArrivals_, Method::automatic, run.search).plan.rate;
}

// Where the case asks for a good output, so does each point. At equal release rates, the plan that threw the
// most good units away would look the cheapest.
Record LineProblem::generalRates(const Node& parameters, const Node& plan, Run& run) const {
  const Stations widest = widestStations(line_, aim_, run.search);
  const bool possible = canMeetLimit(line_);
  const double capacity =
      possible ? std::min(serial_line::evaluate(line_, widest, 0).capacity, kHighestRate) : 0;
  const double end = std::min(capacity, parameters.optionalNumber("below").value_or(capacity));
  const std::size_t points = possible ? parameters.integer("points") : 0;
  const Stations own = names_.flags(plan.texts("inspect"));
  Request request{.mostWork = kWorkPerRate, .hints = {widest, widest}};
  Aim aim = aim_;
  bool proved = true;
  std::vector<Record> rows;
  while (rows.size() < points && !run.search.expired()) {
    const double rate = end * static_cast<double>(rows.size()) / static_cast<double>(points);
    (aim.goodOutput ? aim.goodOutput : aim.rate) =
        aim.goodOutput ? rate * outputOf(line_, widest).good : rate;
    const Findings found = bestPlans(line_, aim, run.search, request);
    if (found.plans.empty()) break;
    const Plan& best = found.plans[0].plan;
    proved = proved && found.proved;
    request.hints[0] = best.stations;
    Record& row = rows.emplace_back();
    row.set("arrivalRate", best.rate)
        .set("goodOutput", best.rate * outputOf(line_, best.stations).good)
        .set("objective", aim.objectiveOf(found.plans[0].loss))
        .set("positions", positionsOf(best.stations));
    if (!plan) continue;
    const double ownRate = asDemanded(line_, aim, own).rate;
    row.set("ownObjective", objectiveOf(ownRate, serial_line::evaluate(line_, own, ownRate)));
  }
  Record answer;
  answer.set("capacity", capacity).set("complete", rows.size() == points).set("proved", proved);
  answer.set("points", std::move(rows));
  return answer;
}

Record LineProblem::rates(const Node& parameters, const Node& plan, Run& run) const {
  if (!plain_) return generalRates(parameters, plan, run);
  const double capacity = capacityOf(line_).rate;
  const double end = std::min(capacity, parameters.optionalNumber("below").value_or(capacity));
  const std::size_t points = parameters.integer("points");
  const Stations own = names_.flags(plan.texts("inspect"));
  WorkClock clock(run.search, kStatesPerLook);
  ShortestPath path(line_, clock);
  std::vector<Record> rows;
  while (rows.size() < points) {
    const double rate = end * static_cast<double>(rows.size()) / static_cast<double>(points);
    const std::optional<Placement> found = path.cheapest(rate);
    if (!found) break;
    Record& row = rows.emplace_back();
    row.set("arrivalRate", rate)
        .set("goodOutput", rate * line_.yield())
        .set("objective", objectiveOf(found->cost, rate))
        .set("positions", positionsOf(found->stations));
    if (plan)
      row.set("ownObjective", objectiveOf(serial_line::evaluate(line_, own, rate).costs.total(), rate));
  }
  Record answer;
  answer.set("capacity", capacity).set("complete", rows.size() == points).set("proved", true);
  answer.set("points", std::move(rows));
  return answer;
}

Record LineProblem::recursion(const Node& parameters, const Node& /*plan*/, Run& run) const {
  requirePlain("/inputs", "The recursion covers");
  requireAtMost(kMostTracedMachines, line_, "Stepping through the recursion");
  const double rate = studiedRate(parameters, run);
  Search unlimited;  // a few thousand cells
  WorkClock clock(unlimited, kStatesPerLook);
  std::vector<Cell> cells;
  const Placement found = plainRecursion(line_, rate, clock, &cells).value_or(Placement());
  std::vector<Record> rows;
  for (const Cell& cell : cells) {
    rows.emplace_back()
        .set("machine", cell.machine)
        .set("lastStation", cell.lastStation)
        .set("flow", rate * line_.good[cell.lastStation])
        .set("without", cell.without)
        .set("with", cell.with);
  }
  Record answer;
  answer.set("arrivalRate", rate)
      .set("cost", found.cost)
      .set("positions", positionsOf(found.stations))
      .set("cells", std::move(rows));
  return answer;
}

Record LineProblem::segments(const Node& parameters, const Node& /*plan*/, Run& run) const {
  requirePlain("/inputs", "This search over rates covers");
  if (!byArrivals_) throw Errors("/inputs/revenue", "The search over rates needs a revenue.");
  run.search.setLimits(run.search.timeLimit(), parameters.number("relativeGap"));
  const std::size_t most = parameters.integer("maxSteps");
  std::vector<Record> rows;
  const auto note = [&](const Split& split, const Solution& soFar) {
    rows.emplace_back()
        .set("low", split.low)
        .set("high", split.high)
        .set("bound", split.bound)
        .set("middle", split.middle)
        .set("profit", split.profit)
        .set("leftBound", split.leftBound)
        .set("rightBound", split.rightBound)
        .set("bestRate", soFar.plan.rate)
        .set("bestProfit", soFar.objective);
    return rows.size() < most;
  };
  const Solution solution = mostProfit(line_, *byArrivals_, readMethod(parameters), run.search, note);
  Record answer;
  answer.set("complete", run.search.proves(solution.objective, solution.bound)).set("steps", std::move(rows));
  return answer;
}

Record LineProblem::ranking(const Node& parameters, const Node& /*plan*/, Run& run) const {
  requirePlain("/inputs", "Simulating every plan covers");
  requireAtMost(kMostRankedMachines, line_, "Simulating every plan");
  const double rate = studiedRate(parameters, run);
  Experiment experiment{.arrivals = readSpread(parameters, "arrivals"),
                        .times = readSpread(parameters, "times"),
                        .seed = run.seed};
  const std::vector<RankedPlan> plans = rankBySimulation(line_, rate, experiment, run.search);
  const double finished = plans.empty() ? 0 : plans[0].cost.count();
  std::vector<Record> rows;
  for (std::size_t k = 0; k < plans.size() && finished >= 2; ++k) {
    Record& row = rows.emplace_back().set("inspect", names_.flagged(plans[k].stations));
    setEstimate(row, "cost", plans[k].cost);
    setEstimate(row, "excess", plans[k].excess);
    row.set("formulaCost", plans[k].formulaCost).set("formulaRank", plans[k].formulaRank);
  }
  Record answer;
  answer.set("arrivalRate", rate)
      .set("complete", plans.empty() || finished == experiment.replications)
      .set("replications", finished)
      .set("measuredUnits", experiment.units)
      .set("plans", std::move(rows));
  return answer;
}

}  // namespace qualopt::serial_line
