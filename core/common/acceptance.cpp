#include "common/acceptance.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "common/sample_count.hpp"
#include "common/search.hpp"

namespace qualopt {
namespace {

// A simulation's budget: a fraction of a second's random draws, and lots enough for Pa to ±0.3%. From fewer
// than the least there is nothing to learn.
constexpr double kMostDraws = 1e7;
constexpr double kMostLots = 1e5;
constexpr double kFewestLots = 50;

// The nearest rate that a lot can have.
double attainable(const AcceptancePlan& plan, double defectRate) {
  if (!plan.countsWholeDefectives()) return defectRate;
  return defectivesIn(plan.lotSize, defectRate) / plan.lotSize;
}

// How many times as many units of an accepted lot go uninspected at one rate as at another.
double uninspectedRatio(const AcceptancePlan& plan, double rate, double otherRate) {
  const double sample = plan.sampleIfAccepted(rate);
  const double other = plan.sampleIfAccepted(otherRate);
  return sample == other || std::isinf(plan.lotSize) ? 1 : (plan.lotSize - sample) / (plan.lotSize - other);
}

// The least attainable rate above `low` and up to `high` at which `reached` holds, or `high`. Once true it
// must stay true.
template <class Test>
double firstRate(const AcceptancePlan& plan, double low, double high, const Test& reached) {
  while (high - low > 1e-13 * high) {
    // Halving would take a thousand steps to reach the smallest rates.
    const bool far = high < 1e-15 && high > 4 * low;
    const double middle =
        attainable(plan, far ? std::sqrt(std::max(low, 1e-307)) * std::sqrt(high) : (low + high) / 2);
    if (middle <= low || middle >= high) break;
    (reached(middle) ? high : low) = middle;
  }
  return high;
}

// The neighbours of the best of many rates up to `high`. The AOQ never passes its own rate, so no rate below
// an AOQ that is reached can be the peak.
std::pair<double, double> aroundHighestPeak(const AcceptancePlan& plan, double high) {
  constexpr int kSteps = 120;
  const double reached = acceptanceAt(plan, defectRateAccepted(plan, 0.5)).outgoingQuality;
  const double low = std::clamp(reached, 1e-15 * high, high / 2);
  const auto rateAt = [&](int step) {
    return std::min(high, low * std::pow(high / low, 1.0 * step / kSteps));
  };
  int best = 0;
  double peak = 0;
  for (int step = 0; step <= kSteps; ++step) {
    const double outgoing = acceptanceAt(plan, rateAt(step)).outgoingQuality;
    if (outgoing <= peak) continue;
    peak = outgoing;
    best = step;
  }
  const double unit = plan.countsWholeDefectives() ? 1 / plan.lotSize : 0;
  return {best == 0 ? 0 : std::max(0.0, rateAt(best - 1) - unit), std::min(high, rateAt(best + 1) + unit)};
}

}  // namespace

AcceptancePoint acceptanceAt(const AcceptancePlan& plan, double defectRate) {
  const double rate = attainable(plan, defectRate);
  const double accepted = plan.acceptProbability(rate);
  if (std::isinf(plan.lotSize)) return {rate, accepted, rate * accepted, plan.averageSample(rate)};
  const double sample = plan.sampleIfAccepted(rate);
  const double rest = plan.lotSize - sample;
  return {rate, accepted, rate * accepted * rest / plan.lotSize, sample + (1 - accepted) * rest};
}

AcceptancePoint worstOutgoingQuality(const AcceptancePlan& plan) {
  const bool whole = plan.countsWholeDefectives();
  const double step = whole ? 1 / plan.lotSize : 0;
  const double ceiling = plan.countsDefects() ? kInfinity : 1;
  const double beyond = std::min(ceiling, plan.rateBeyondAoql() + 2 * step);
  const auto [low, high] = plan.hasOnePeak() ? std::pair(0.0, beyond) : aroundHighestPeak(plan, beyond);
  const auto falling = [&](double rate) {
    const double before = whole ? rate : rate * (1 - 1e-7);
    const double after = std::min(ceiling, whole ? rate + step : rate * (1 + 1e-7));
    return after * plan.acceptProbability(after) * uninspectedRatio(plan, after, before) <=
           before * plan.acceptProbability(before);
  };
  return acceptanceAt(plan, firstRate(plan, attainable(plan, low), attainable(plan, high), falling));
}

double defectRateAccepted(const AcceptancePlan& plan, double probability) {
  const auto reached = [&](double rate) { return plan.acceptProbability(rate) <= probability; };
  double high = 1;
  while (plan.countsDefects() && high < 1e12 && !reached(high)) high *= 2;
  return firstRate(plan, 0, high, reached);
}

std::vector<AcceptancePoint> acceptanceCurve(const AcceptancePlan& plan, double maxDefectRate, int count) {
  const double fallStarts = defectRateAccepted(plan, 0.999);
  const double fallEnds = defectRateAccepted(plan, 0.001);
  std::vector<double> rates{worstOutgoingQuality(plan).defectRate};
  for (int i = 0; i < count; ++i) {
    const double share = i / (count - 1.0);
    rates.push_back(attainable(plan, maxDefectRate * share));
    rates.push_back(attainable(plan, fallStarts + (fallEnds - fallStarts) * share));
  }
  std::sort(rates.begin(), rates.end());
  const double last = attainable(plan, maxDefectRate);
  std::vector<AcceptancePoint> points;
  for (const double rate : rates) {
    if (rate > last) break;
    if (points.empty() || rate > points.back().defectRate) points.push_back(acceptanceAt(plan, rate));
  }
  return points;
}

int affordableLots(double drawsPerLot) {
  const double lots = std::min(kMostLots, kMostDraws / (drawsPerLot + 1));
  return lots < kFewestLots ? 0 : static_cast<int>(lots);
}

int simulateLots(const AcceptancePlan& plan, double defectRate, int lots, Random& random) {
  int accepted = 0;
  for (int lot = 0; lot < lots; ++lot) accepted += plan.acceptsRandomLot(defectRate, random);
  return accepted;
}

}  // namespace qualopt
