#include "models/serial_line/edge/problem.hpp"

#include <algorithm>
#include <cmath>

#include "common/text.hpp"
#include "models/serial_line/capacity.hpp"
#include "models/serial_line/search/best_rate.hpp"
#include "models/serial_line/simulation.hpp"
#include "models/serial_line/solver.hpp"

namespace qualopt::serial_line {
namespace {

// The first thing in which a line is more than the paper's.
std::string beyondPaper(const Line& line, const Names& names) {
  for (int i = 0; i < line.size(); ++i) {
    const Machine& machine = line.machines[i];
    const auto at = [&](const char* feature) { return feature + (" at " + quote(names[i])); };
    if (machine.process.count > 1) return at("parallel machines");
    if (machine.station.count > 1) return at("several inspectors");
    if (machine.process.breaksDown()) return at("breakdowns");
    if (!machine.process.exponential() || !machine.station.exponential())
      return at("a variation other than 1");
    if (machine.falseAccept > 0 || machine.falseReject > 0) return at("inspection errors");
    if (machine.reworkShare > 0) return at("rework");
  }
  return line.arrivalVariation != 1 ? "an arrival variation other than 1" : "a limit on outgoing defects";
}

std::optional<int> optionalCount(const Node& options, const char* key) {
  return options[key] ? std::optional(options.integer(key)) : std::nullopt;
}

}  // namespace

LineProblem::LineProblem(Line line, Names names, Aim aim)
    : line_(std::move(line)),
      names_(std::move(names)),
      aim_(std::move(aim)),
      plain_(line_.plain()),
      reworks_(line_.reworks()) {
  if (plain_ && aim_.revenue) byArrivals_ = aim_.revenue->byArrivals(line_.yield());
}

double LineProblem::rateFor(const Stations& stations) const {
  if (byArrivals_ && aim_.choosesRate()) return bestRate(line_, stations, *byArrivals_);
  return asDemanded(line_, aim_, stations).rate;
}

Plan LineProblem::readPlan(const Node& plan) const {
  Stations stations = names_.flags(plan.texts("inspect"));
  const double rate = plan["arrivalRate"] ? plan.number("arrivalRate") : rateFor(stations);
  return {std::move(stations), rate};
}

void LineProblem::requirePlain(const char* path, const char* what) const {
  if (plain_) return;
  throw Errors(path, std::string(what) + " only the line of Penn and Raviv's paper, and this one has " +
                         beyondPaper(line_, names_) + ".");
}

LineProblem::Answer LineProblem::answerOf(const Findings& findings) const {
  if (findings.plans.empty()) return {std::nullopt, findings.proved};
  const Candidate& first = findings.plans[0];
  const double bound = aim_.revenue ? findings.bound : std::max(findings.bound, 0.0);
  return {Solution{first.plan, aim_.objectiveOf(first.loss), aim_.objectiveOf(bound), findings.work}};
}

LineProblem::Answer LineProblem::best(Method method, Run& run, Request request, bool reports) const {
  if (method == Method::pennRaviv) requirePlain("/options/method", "This method covers");
  if (!plain_) {
    if (reports) {
      request.report = [&](const Findings& soFar) {
        if (const Answer answer = answerOf(soFar); answer.solution)
          run.report(resultOf(*answer.solution, run));
      };
    }
    return answerOf(bestPlans(line_, aim_, run.search, request));
  }
  if (byArrivals_ && aim_.choosesRate()) {
    return {mostProfit(line_, *byArrivals_, method, run.search, [&](const Split&, const Solution& soFar) {
      if (reports && run.search.reportDue()) run.report(resultOf(soFar, run));
      return true;
    })};
  }
  // On this line every plan has the same good output, and so needs the same rate.
  const double rate = aim_.goodOutput > 0.0 ? *aim_.goodOutput / line_.yield() : aim_.rate.value_or(0);
  if (rate > kHighestRate) return {};
  std::optional<Solution> solution = leastCost(line_, rate, method, run.search);
  if (solution) {
    solution->objective = objectiveOf(solution->objective, rate);
    solution->bound = objectiveOf(solution->bound, rate);
  }
  return {std::move(solution)};
}

Result LineProblem::solve(Run& run) const {
  const Answer answer = best(readMethod(run.options), run, {}, true);
  if (answer.solution) return resultOf(*answer.solution, run);
  if (answer.certain) return impossible(run);
  return {.goal = goal(),
          .reason = "The time limit ran out before any plan was found that the line can run."};
}

Result LineProblem::evaluate(const Node& plan, Run& run) const {
  return priced(readPlan(plan), static_cast<bool>(plan["arrivalRate"]), run.brief);
}

Experiment experimentOf(const Run& run) {
  return {.arrivals = readSpread(run.options, "arrivals"),
          .times = readSpread(run.options, "times"),
          .replications = run.options.integer("replications"),
          .seed = run.seed};
}

std::pair<double, double> LineProblem::objectiveOf(const Estimates& estimates) const {
  if (!aim_.revenue) return {estimates.costs.total(), estimates.cost.halfWidth()};
  return {aim_.earned(estimates.goodOutput.mean()) - estimates.costs.total(),
          estimates.profitHalfWidth(*aim_.revenue)};
}

Result LineProblem::simulate(const Node& given, Run& run) const {
  const Plan plan = readPlan(given);
  Result result = priced(plan, static_cast<bool>(given["arrivalRate"]), true);
  result.details = Record();
  if (!result.objective) return result;  // overloaded: there is no steady state to estimate

  Experiment experiment = experimentOf(run);
  sizeExperiment(experiment, line_, plan, optionalCount(run.options, "warmUpUnits"),
                 optionalCount(run.options, "measuredUnits"));
  const Estimates estimates = serial_line::simulate(line_, plan, experiment, run.search);
  const int finished = static_cast<int>(estimates.replications.size());
  if (finished < 2) {
    return {.goal = goal(), .reason = "The time limit ran out before two replications had finished."};
  }
  result.noteReplications(finished, experiment.replications);
  if (const double needed = unitsToSettle(line_, plan); !settles(line_, experiment, needed)) {
    result.warnings.push_back("The queues may need about " + show(std::ceil(needed), 12) +
                              " units to settle, and the warm-up had " + show(experiment.warmUp, 7) +
                              ". The simulated queues and holding cost are likely to be too low.");
  }

  if (result.status == Status::feasible) result.status = Status::estimated;
  const auto [objective, halfWidth] = objectiveOf(estimates);
  result.objective = objective;
  result.halfWidth = halfWidth;
  result.breakdown = breakdownOf(estimates.costs, aim_.earned(estimates.goodOutput.mean()));

  Record& details = result.details;
  details.set("replications", finished)
      .set("warmUpUnits", experiment.warmUp)
      .set("measuredUnits", experiment.units);
  setEstimate(details, "goodOutput", estimates.goodOutput);
  setEstimate(details, "escapedDefects", estimates.escapedDefects);
  setEstimate(details, "outgoingDefectRate", estimates.outgoingDefectRate);
  setEstimate(details, "reworkLoad", estimates.rework);
  setEstimate(details, "scrap", estimates.scrap);
  setEstimate(details, "workInProcess", estimates.workInProcess);
  setEstimate(details, "flowTime", estimates.flowTime);
  std::vector<Record> rows(line_.size());
  for (int i = 0; i < line_.size(); ++i) {
    rows[i].set("name", names_[i]);
    setEstimate(rows[i], "utilisation", estimates.machines[i].utilisation);
    setEstimate(rows[i], "queue", estimates.machines[i].queue);
    setEstimate(rows[i], "stationUtilisation", estimates.stations[i].utilisation);
    setEstimate(rows[i], "stationQueue", estimates.stations[i].queue);
    setEstimate(rows[i], "rework", estimates.stations[i].rework);
  }
  details.set("machines", std::move(rows));
  return result;
}

}  // namespace qualopt::serial_line
