#include <algorithm>
#include <cmath>

#include "common/text.hpp"
#include "models/serial_line/capacity.hpp"
#include "models/serial_line/edge/problem.hpp"

namespace qualopt::serial_line {
namespace {

// Past this utilisation the mean queue is a million units.
constexpr double kSaturated = 1 - 1e-6;
// A rate that was worked out from the good output gives that output back only to within rounding.
constexpr double kOutputRounding = 1e-9;

// The highest rate of four significant digits that is safely below the capacity.
double roundedBelow(double capacity) {
  if (!(capacity > 1e-290)) return 0;
  const double below = capacity * (1 - 1e-9);
  const int exponent = static_cast<int>(std::floor(std::log10(below))) - 3;
  const double scale = std::pow(10.0, std::abs(exponent));
  return exponent < 0 ? std::floor(below * scale) / scale : std::floor(below / scale) * scale;
}

// The lowest share of four significant digits that is not below this one.
double roundedAbove(double share) {
  const double scale = std::pow(10.0, 3 - std::floor(std::log10(share)));
  return std::min(std::ceil(share * scale) / scale, 1.0);
}

std::string brokenChoices(const Line& line, const Names& names, const Stations& stations) {
  std::string faults;
  for (const Choice choice : {Choice::always, Choice::never}) {
    std::vector<std::string> broken;
    for (int i = 0; i < line.size(); ++i) {
      if (line.machines[i].inspect == choice && stations[i] == (choice == Choice::never))
        broken.push_back(names[i]);
    }
    if (broken.empty()) continue;
    const char* rule =
        choice == Choice::always ? "A station must always follow " : "A station must never follow ";
    addSentence(faults, rule + quotedListOf(std::move(broken)) + ".");
  }
  return faults;
}

}  // namespace

std::string LineProblem::nameOf(Place place) const {
  return (place.isStation ? "the station after " : "") + quote(names_[place.machine]);
}

Record LineProblem::planRecord(const Plan& plan) const {
  Record record;
  record.set("inspect", names_.flagged(plan.stations)).set("arrivalRate", plan.rate);
  return record;
}

Record LineProblem::breakdownOf(const Costs& costs, double revenue) const {
  const double sign = aim_.revenue ? -1 : 1;
  Record record;
  if (aim_.revenue) record.set("revenue", revenue);
  record.set("processing", sign * costs.processing)
      .set("inspection", sign * costs.inspection)
      .set("stationFixed", sign * costs.stations)
      .set("holding", sign * costs.holding)
      .set("externalFailure", sign * costs.escapes);
  if (reworks_) record.set("rework", sign * costs.rework);
  return record;
}

Record LineProblem::detailsOf(const Plan& plan, const Figures& figures, bool brief) const {
  Record details;
  details.set("stations", std::count(plan.stations.begin(), plan.stations.end(), true))
      .set("arrivalRate", plan.rate)
      .set("goodOutput", figures.goodOutput)
      .set("escapedDefects", figures.escapedDefects)
      .set("outgoingDefectRate", figures.outgoingDefectRate)
      .set("scrap", figures.scrap)
      .set("reworkLoad", figures.rework)
      .set("approximateQueues", figures.approximate)
      .set("workInProcess", figures.workInProcess)
      .set("flowTime", figures.flowTime)
      .set("bottleneck", names_[figures.bottleneck.machine])
      .set("bottleneckIsStation", figures.bottleneck.isStation)
      .set("utilisation", figures.utilisation)
      .set("capacity", std::min(figures.capacity, kHighestRate));
  if (brief) return details;

  std::vector<Record> rows(line_.size());
  std::vector<Workload> workloads;
  serial_line::evaluate(line_, plan.stations, plan.rate, &workloads);
  for (const auto& [place, stream, utilisation, present] : workloads) {
    const Machine& machine = line_.machines[place.machine];
    Record& row = rows[place.machine];
    if (place.isStation) {
      row.set("stationUtilisation", utilisation)
          .set("stationQueue", present)
          .set("rework", plan.rate * stream.mendedAfter(machine))
          .set("scrap", plan.rate * std::max(0.0, stream.all - stream.inspectedAfter(machine).all));
      continue;
    }
    row.set("name", names_[place.machine])
        .set("flow", plan.rate * stream.all)
        .set("defectRate", stream.all > 0 ? 1 - stream.processedBy(machine).good / stream.all : 0)
        .set("utilisation", utilisation)
        .set("queue", present);
  }

  std::vector<Record> baselines;
  for (const bool everything : {false, true}) {
    const Stations stations = everything ? line_.allowedStations() : line_.forcedStations();
    const double rate = rateFor(stations);
    const Figures obvious = serial_line::evaluate(line_, stations, rate);
    Record row;
    if (obvious.stable()) {
      row = breakdownOf(obvious.costs, earned(rate, obvious));
      row.set("total", objectiveOf(rate, obvious));
    }
    if (!line_.allows(obvious.outgoingDefectRate)) row.set("breaksLimit", true);
    baselines.push_back(
        std::move(row.set("plan", everything ? "everything" : "nothing").set("arrivalRate", rate)));
  }
  details.set("machines", std::move(rows)).set("baselines", std::move(baselines));
  return details;
}

Remedy LineProblem::lighterDemand(const Plan& plan, const Figures& figures) const {
  const double rate = std::min(figures.capacity, kHighestRate);
  if (!aim_.goodOutput) return {"/inputs/arrivalRate", roundedBelow(rate)};
  return {"/inputs/goodOutput", roundedBelow(rate * outputOf(line_, plan.stations).good)};
}

Result LineProblem::priced(const Plan& plan, bool ownRate, bool brief) const {
  const Figures figures = serial_line::evaluate(line_, plan.stations, plan.rate);
  Result result{.goal = goal(),
                .plan = planRecord(plan),
                .details = detailsOf(plan, figures, brief),
                .reason = brokenChoices(line_, names_, plan.stations)};
  if (!line_.allows(figures.outgoingDefectRate)) {
    addSentence(result.reason, "This plan ships " + showPercent(figures.outgoingDefectRate, 4) +
                                   " defective, and the limit is " + showPercent(line_.maxDefectRate, 4) +
                                   ".");
  }
  const double demand = aim_.goodOutput.value_or(0);
  if (demand > 1e-290 && figures.goodOutput < demand * (1 - kOutputRounding)) {
    addSentence(result.reason, "At its arrival rate this plan makes only " +
                                   showPercent(figures.goodOutput / demand, 6) +
                                   " of the good output that is needed.");
  }
  if (figures.stable()) {
    result.objective = objectiveOf(plan.rate, figures);
    result.breakdown = breakdownOf(figures.costs, earned(plan.rate, figures));
  } else {
    // A plan's own rate can be lowered only as far as the good output allows.
    const double slower = roundedBelow(figures.capacity);
    if (result.reason.empty() && !ownRate) result.remedies.push_back(lighterDemand(plan, figures));
    if (result.reason.empty() && ownRate && figures.goodOutput * (slower / plan.rate) >= demand) {
      result.remedies.push_back({"/plan/arrivalRate", slower});
    }
    addSentence(result.reason, "This plan overloads " + nameOf(figures.bottleneck) +
                                   ", which would be busy " + showPercent(figures.utilisation, 4) +
                                   " of the time.");
  }
  result.status = result.reason.empty() ? Status::feasible : Status::infeasible;

  if (figures.stable() && figures.utilisation > kSaturated) {
    result.warnings.push_back(
        "At this rate " + nameOf(figures.bottleneck) +
        " is never idle, and its queue has no practical limit. Give it a holding cost, or "
        "run the line a little slower.");
  }
  return result;
}

Result LineProblem::resultOf(const Solution& solution, const Run& run) const {
  Result result = priced(solution.plan, false, run.brief);
  if (run.search.proves(solution.objective, solution.bound)) result.status = Status::optimal;
  result.bound = solution.bound;
  result.nodes = solution.states;
  if (aim_.choosesRate() && solution.plan.rate == 0 && result.status == Status::optimal) {
    result.warnings.emplace_back("No arrival rate earns more than it costs, so the line is best shut down.");
  }
  if (aim_.choosesRate() && solution.plan.rate == kHighestRate) {
    result.warnings.push_back("Rates above " + show(kHighestRate) +
                              " were not tried. Use a shorter time unit.");
  }
  return result;
}

// The details are those of the plan that comes nearest, so that they show where even it falls short.
Result LineProblem::impossible(const Run& run) const {
  const bool meetsLimit = canMeetLimit(line_);
  Plan nearest{meetsLimit ? widestStations(line_, aim_, run.search) : line_.allowedStations()};
  nearest.rate = rateFor(nearest.stations);
  const Figures figures = serial_line::evaluate(line_, nearest.stations, nearest.rate);
  Result result{.status = Status::infeasible, .goal = goal()};
  if (!meetsLimit) {
    result.reason = "No plan meets the limit of " + showPercent(line_.maxDefectRate, 4) +
                    " on outgoing defects. Even with every station that is allowed, " +
                    showPercent(figures.outgoingDefectRate, 4) + " of the output is defective.";
  } else {
    // In shares, since the page may show rates in another unit. The remedy has the rate.
    result.reason =
        std::string("The line lacks the capacity for this ") +
        (aim_.goodOutput ? "good output" : "arrival rate") +
        (line_.maxDefectRate < 1 ? " under any plan that meets the limit on defects." : " under any plan.");
    addSentence(result.reason, figures.stable() ? "It would have to release more units than can be stated."
                                                : "Its bottleneck is " + nameOf(figures.bottleneck) +
                                                      ", which would be busy " +
                                                      showPercent(figures.utilisation, 4) + " of the time.");
  }
  if (run.brief) return result;
  result.details = detailsOf(nearest, figures, false);
  if (!meetsLimit)
    result.remedies.push_back({"/inputs/maxOutgoingDefectRate", roundedAbove(figures.outgoingDefectRate)});
  if (meetsLimit || !figures.stable()) result.remedies.push_back(lighterDemand(nearest, figures));
  return result;
}

}  // namespace qualopt::serial_line
