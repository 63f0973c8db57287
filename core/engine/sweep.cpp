#include "engine/sweep.hpp"

#include <algorithm>
#include <cmath>

#include "engine/breakpoints.hpp"
#include "schema/validate.hpp"

namespace qualopt {
namespace {

// A plan can come and go between two points that share another, so short sweeps are probed this finely.
constexpr int kLeastIntervals = 16;
constexpr std::size_t kMostScenarios = 10000;

const Field& rangeField() {
  using namespace field;
  static const Field range =
      group("sweep", "The sweep")
          .with(text("parameter", "The parameter"))
          .with(number("from", "The start").anySign())
          .with(number("to", "The end").anySign())
          .with(integer("points", "The number of points").atLeast(2).atMost(1001).orElse(41));
  return range;
}

// Evenly spaced, with both ends exact, and without the repeats that rounding makes.
std::vector<double> spaced(double from, double to, int intervals, bool whole) {
  std::vector<double> values;
  for (int i = 0; i <= intervals; ++i) {
    const double value = i == intervals ? to : from + (to - from) * i / intervals;
    values.push_back(whole ? std::round(value) : value);
  }
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

}  // namespace

Record sweepCase(Case& theCase, Json range) {
  Errors errors;
  validate(range, rangeField(), "", theCase.inputs, errors);
  if (errors.any()) throw std::move(errors);
  const Node given(&range);
  Parameter parameter(theCase, given.text("parameter"), "/parameter");
  const double from = given.number("from");
  const double to = given.number("to");
  if (std::string fault = parameter.fault(from); !fault.empty()) errors.add("/from", std::move(fault));
  if (std::string fault = parameter.fault(to); !fault.empty()) errors.add("/to", std::move(fault));
  if (from >= to) errors.add("/to", "The end must be above the start.");
  if (errors.any()) throw std::move(errors);

  const int intervals = given.integer("points") - 1;
  std::vector<Point> points;
  bool settled = true;
  for (const double value : spaced(from, to, intervals, parameter.isWhole())) {
    parameter.set(value);
    points.push_back({value, Trial(theCase).solve()});
    settled = settled && points.back().best.settled;
  }

  BreakpointSearch search(theCase, parameter, to - from);
  const int probesEach = hasDecisions(*theCase.model) ? (kLeastIntervals + intervals - 1) / intervals : 1;
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const std::vector<double> probes =
        spaced(points[i].value, points[i + 1].value, probesEach, parameter.isWhole());
    Point* low = &points[i];
    Point last;
    for (std::size_t k = 1; k + 1 < probes.size() && search.mayGoOn(); ++k) {
      Point probe = search.solveAt(probes[k]);
      search.between(*low, probe, low == points.data());
      last = std::move(probe);
      low = &last;
    }
    search.between(*low, points[i + 1], low == points.data());
  }

  std::vector<Record> rows;
  rows.reserve(points.size());
  for (Point& point : points) rows.push_back(std::move(point.best.summary.set("value", point.value)));
  Record record;
  record.set("points", std::move(rows))
      .set("complete", settled && search.complete())
      .set("breakpoints", search.takeBreakpoints());
  return record;
}

Record solveScenarios(Case& theCase, const Node& arguments) {
  const std::vector<Node> scenarios = arguments.rows("scenarios");
  if (scenarios.size() > kMostScenarios) {
    throw Errors("/scenarios", "The limit is " + std::to_string(kMostScenarios) + " scenarios.");
  }
  std::vector<Record> rows;
  for (const Node& scenario : scenarios) {
    std::vector<Parameter> changed;
    for (const Node& change : scenario.rows("changes")) {
      if (!change.optionalNumber("value")) throw Errors("/scenarios", "Each change needs a value.");
      changed.emplace_back(theCase, change.text("parameter"), "/scenarios").set(change.number("value"));
    }
    const Trial trial(theCase);
    Record& row = rows.emplace_back();
    row.set("best", trial.solve().summary);
    if (!theCase.plan.isNull()) row.set("own", trial.price(theCase.plan).summary);
    std::for_each(changed.rbegin(), changed.rend(), [](Parameter& parameter) { parameter.restore(); });
  }
  Record record;
  record.set("scenarios", std::move(rows));
  return record;
}

}  // namespace qualopt
