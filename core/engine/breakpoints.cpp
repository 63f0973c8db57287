#include "engine/breakpoints.hpp"

#include <algorithm>
#include <cmath>

namespace qualopt {
namespace {

constexpr std::size_t kMostBreakpoints = 2000;
// Costs that differ by less than this share differ by rounding.
constexpr double kTie = 1e-11;

bool beats(double loss, double other) {
  return std::isinf(other) ? loss < other : loss < other - kTie * std::abs(other);
}

}  // namespace

BreakpointSearch::BreakpointSearch(const Case& theCase, Parameter& parameter, double span)
    : case_(theCase),
      parameter_(parameter),
      span_(span),
      clock_(Node(&theCase.options).number("timeLimit")) {}

Trial BreakpointSearch::at(double value) {
  parameter_.set(value);
  return Trial(case_);
}

Point BreakpointSearch::solveAt(double value) {
  Point point{value, at(value).solve()};
  complete_ = complete_ && point.best.settled;
  return point;
}

bool BreakpointSearch::mayGoOn() {
  if (!clock_.expired() && found_.size() < kMostBreakpoints) return true;
  complete_ = false;
  return false;
}

// Without yes/no decisions the only change to find is between some plan and none, which takes a solve.
Outcome BreakpointSearch::price(const Trial& trial, const Outcome& plan) const {
  if (plan.decisions.isNull()) return {};
  return hasDecisions(*case_.model) ? trial.price(plan.decisions) : trial.solve();
}

double BreakpointSearch::lossOf(const Trial& trial, const Outcome& plan) const {
  if (plan.decisions.isNull()) return kInfinity;
  return hasDecisions(*case_.model) ? trial.lossOf(plan.decisions) : trial.solve().loss;
}

bool BreakpointSearch::adoptIfAsGood(Point& point, const Outcome& plan) {
  if (plan.decisions.isNull() || point.best.decisions.isNull()) return false;
  Outcome priced = price(at(point.value), plan);
  if (beats(point.best.loss, priced.loss)) return false;
  Json& summary = point.best.summary.json();
  for (const char* key : {"objective", "plan", "details"}) {
    if (Json* value = priced.summary.json().find(key)) summary[key] = std::move(*value);
  }
  point.best.decisions = plan.decisions;
  point.best.loss = priced.loss;
  return true;
}

void BreakpointSearch::between(Point& low, Point& high, bool lowIsFirst) {
  if (low.best.decisions == high.best.decisions || !low.best.settled || !high.best.settled) return;
  if (adoptIfAsGood(high, low.best) || (lowIsFirst && adoptIfAsGood(low, high.best))) return;
  refine(low, high);
}

// Narrows to where the low end's plan stops being the better of the two: by the Illinois variant of false
// position while both plans are valid, and by halving where one is not.
BreakpointSearch::Bracket BreakpointSearch::crossing(const Point& low, const Point& high) {
  const auto leadOfLow = [&](double value) {
    const Trial trial = at(value);
    const double first = value == low.value ? low.best.loss : lossOf(trial, low.best);
    const double second = value == high.value ? high.best.loss : lossOf(trial, high.best);
    if (std::isinf(first) && std::isinf(second)) return low.best.decisions.isNull() ? kInfinity : -kInfinity;
    return std::abs(second - first) <= 1e-15 * std::abs(first) && std::isfinite(first) ? 0 : second - first;
  };
  const bool whole = parameter_.isWhole();
  const double share = low.best.simulated || high.best.simulated ? 1e-3 : 1e-10;
  const double width = whole ? 1 : std::max(share * span_, 1e-14 * std::abs(high.value));
  Bracket bracket{low.value, high.value};
  double lowLead = low.best.decisions.isNull() ? kInfinity : leadOfLow(low.value);
  double highLead = high.best.decisions.isNull() ? -kInfinity : leadOfLow(high.value);
  int lastMoved = 0;
  for (int step = 0; bracket.high - bracket.low > width && mayGoOn(); ++step) {
    double value = (bracket.low + bracket.high) / 2;
    if (whole) {
      value = std::floor(value);
    } else if (step < 20 && std::isfinite(lowLead - highLead) && lowLead >= 0 && highLead < 0) {
      value = bracket.low + (bracket.high - bracket.low) * lowLead / (lowLead - highLead);
      value = std::clamp(value, bracket.low + width / 2, bracket.high - width / 2);
    }
    if (value <= bracket.low || value >= bracket.high) break;
    const double lead = leadOfLow(value);
    if (lead == 0 && !whole) return {value, value};
    const int moved = lead >= 0 ? -1 : 1;
    (moved < 0 ? bracket.low : bracket.high) = value;
    (moved < 0 ? lowLead : highLead) = lead;
    if (moved == lastMoved) (moved < 0 ? highLead : lowLead) /= 2;
    lastMoved = moved;
  }
  return bracket;
}

void BreakpointSearch::refine(const Point& low, const Point& high) {
  if (low.best.decisions == high.best.decisions || !mayGoOn()) return;
  const Bracket bracket = crossing(low, high);
  if (!mayGoOn()) return;
  if (!hasDecisions(*case_.model)) return record(bracket, low.best, high.best);

  const Trial left = at(bracket.low);
  const Outcome before = price(left, low.best);
  if (bracket.low > low.value) {
    const Point middle{bracket.low, left.solve()};
    complete_ = complete_ && middle.best.settled;
    if (beats(middle.best.loss, before.loss) && middle.best.decisions != low.best.decisions) {
      refine(low, middle);
      return refine(middle, high);
    }
  }

  // Where a limit ends a plan the cost jumps, and a third plan or none may follow the jump.
  const Trial right = at(bracket.high);
  const Outcome after = price(right, high.best);
  const bool jumps =
      parameter_.isWhole() || !(std::abs(after.loss - before.loss) <= 1e-8 * std::abs(before.loss));
  if (bracket.high < high.value && (jumps || std::isinf(before.loss))) {
    const Point middle{bracket.high, right.solve()};
    complete_ = complete_ && middle.best.settled;
    const bool differs = beats(middle.best.loss, after.loss) || std::isinf(after.loss);
    if (middle.best.settled && differs && middle.best.decisions != high.best.decisions) {
      if (middle.best.decisions != low.best.decisions) record(bracket, before, middle.best);
      return refine(middle, high);
    }
  }
  record(bracket, before, after);
}

void BreakpointSearch::record(const Bracket& bracket, const Outcome& before, const Outcome& after) {
  Record& breakpoint = found_.emplace_back();
  breakpoint.set("value", parameter_.isWhole() ? bracket.high : (bracket.low + bracket.high) / 2);
  const auto side = [&](const char* planKey, const char* key, const Outcome& outcome) {
    const bool hasPlan = !outcome.decisions.isNull();
    Record figures = outcome.summary;
    breakpoint.json()[planKey] = hasPlan ? figures.json().take("plan") : Json();
    // The figures on each side let a chart draw the kink or the jump exactly.
    if (!hasPlan || !hasDecisions(*case_.model)) return;
    for (const char* extra : {"status", "goal", "bound"}) figures.json().take(extra);
    breakpoint.set(key, std::move(figures));
  };
  side("before", "justBefore", before);
  side("after", "justAfter", after);
}

}  // namespace qualopt
