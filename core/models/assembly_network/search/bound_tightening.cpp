#include "models/assembly_network/search/bound_tightening.hpp"

#include <algorithm>

#include "models/assembly_network/search/chord_bound.hpp"
#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {
namespace {

/// The prices of outgoing hazard at which a station here breaks even to within `slack`, over a range of
/// hazards. The hazard that it removes is convex, and the defect rate concave, so each term is extreme at an
/// end.
Interval breakEven(const Stage& stage, Interval hazard, double slack) {
  const StationCurve& station = stage.curve;
  const double blur = kMargin * (station.firstSlope() + stage.failureCost);
  const Stage::Effect low = stage.at(hazard.low);
  const Stage::Effect high = stage.at(hazard.high);
  const Interval removed{hazard.low - low.passed, hazard.high - high.passed};
  // Relief adds a constant to what is removed, and so lets the ratio below rise before it falls.
  const double unrelieved = removed.low - (station.passRelief > 0 ? std::log1p(station.passRelief) : 0);
  // What a station removes is then lost in rounding, and cannot be divided by.
  if (unrelieved <= 1e-150 || station.passShare > 0.999) return {0, kInfinity};
  const auto perRemoved = [&](double atLow, double atHigh) {
    if (station.passRelief == 0) return Interval{atHigh / removed.high, atLow / removed.low};
    return Interval{std::min(atHigh / removed.high, atLow / removed.low),
                    std::min(atLow / unrelieved, atHigh / removed.low)};
  };
  const Interval ratio = perRemoved(low.rate, high.rate);
  const Interval remaking = station.remakingCost > 0
                                ? perRemoved(stage.remaking(low.rate), stage.remaking(high.rate))
                                : Interval{0, 0};
  const auto term = [&](double fixed, double perRate, bool most) {
    return fixed / ((fixed > 0) == most ? removed.low : removed.high) +
           perRate * ((perRate > 0) == most ? ratio.high : ratio.low);
  };
  const auto along = [&](double baseCost, double marginalCost) {
    const double fixed = baseCost - stage.failureCost * station.passRelief;
    const double rejects = marginalCost - stage.failureCost * station.catchShare();
    const double least = fixed * (fixed > 0 ? 1 - kMargin : 1 + kMargin);
    const double most = fixed * (fixed > 0 ? 1 + kMargin : 1 - kMargin);
    return Interval{term(least - slack, rejects - blur, false) + remaking.low * (1 - kMargin),
                    term(most + slack, rejects + blur, true) + remaking.high * (1 + kMargin)};
  };
  const Interval steep = along(station.baseCost, station.marginalCost);
  if (high.rate <= station.kink) return steep;
  // The cost is the lesser of two lines.
  const Interval eased =
      along(station.baseCost + station.easing * station.kink, station.marginalCost - station.easing);
  return {low.rate >= station.kink ? eased.low : std::min(steep.low, eased.low),
          std::min(steep.high, eased.high)};
}

Interval outgoingPrice(const Stage& stage, const std::vector<Range>& ranges) {
  Interval price{0, 0};
  for (const Link& use : stage.uses) {
    price.low += use.quantity * ranges[use.stage].price.low;
    price.high += use.quantity * ranges[use.stage].price.high;
  }
  return price;
}

void propagateHazards(const Network& network, double slack, std::vector<Range>& ranges) {
  for (int j = 0; j < network.size(); ++j) {
    const Stage& stage = network.stages[j];
    Range& range = ranges[j];
    Interval hazard{stage.ownHazard, stage.ownHazard};
    for (const Link& part : stage.parts) {
      hazard.low += part.quantity * ranges[part.stage].outgoing.low;
      hazard.high += part.quantity * ranges[part.stage].outgoing.high;
    }
    if (stage.atCap(range.hazard.high)) hazard = {std::min(hazard.low, stage.cap), stage.cap};
    double most = std::min(range.mostUninspected, range.outgoing.high);
    if (stage.inspect == Choice::automatic) {
      const double price = outgoingPrice(stage, ranges).low;
      const double saving = price * stage.curve.catchShare() * (1 - kMargin) - stage.curve.firstSlope();
      if (saving > 0) most = std::min(most, (stage.curve.baseCost + slack) / saving * (1 + kMargin));
    }
    if (range.inspect == Choice::automatic && most * (1 + kMargin) < hazard.low)
      range.inspect = Choice::always;
    if (range.inspect == Choice::never) hazard.high = std::min(hazard.high, most);
    hazard.high = std::max(hazard.low, std::min(hazard.high, range.hazard.high));
    range.hazard = hazard;
    range.mostUninspected =
        range.inspect == Choice::always ? hazard.low : std::clamp(most, hazard.low, hazard.high);
    if (range.inspect == Choice::never) {
      range.outgoing = hazard;
      continue;
    }
    double high = stage.at(hazard.high).passed;
    if (range.inspect == Choice::automatic) high = std::max(high, range.mostUninspected);
    range.outgoing.low = stage.at(hazard.low).passed;
    range.outgoing.high = std::max(range.outgoing.low, std::min(high, range.outgoing.high));
  }
}

/// An assembly whose hazard is capped leaves each of its parts only so much.
void propagateCaps(const Network& network, std::vector<Range>& ranges) {
  for (int j = network.size() - 1; j >= 0; --j) {
    const Stage& stage = network.stages[j];
    Range& range = ranges[j];
    for (const Link& use : stage.uses) {
      const Interval room = ranges[use.stage].hazard;
      if (network.stages[use.stage].atCap(room.high)) continue;
      range.outgoing.high = std::min(
          range.outgoing.high, range.outgoing.low + (room.high * (1 + kMargin) - room.low) / use.quantity);
    }
    // Below 1e-300 a number has too few digits to be divided back into a hazard.
    const double passing =
        rateOf(range.outgoing.high) * (1 + kMargin) + 1e-300 + stage.curve.passRelief * (1 + kMargin);
    if (range.inspect == Choice::never) {
      range.hazard.high = std::min(range.hazard.high, range.outgoing.high);
    } else if (passing < stage.curve.passShare) {
      range.hazard.high = std::min(range.hazard.high, hazardOf(passing / stage.curve.passShare));
    }
    range.hazard.high = std::max(range.hazard.high, range.hazard.low);
  }
}

void propagatePrices(const Network& network, double slack, std::vector<Range>& ranges) {
  for (int j = network.size() - 1; j >= 0; --j) {
    const Stage& stage = network.stages[j];
    Range& range = ranges[j];
    Interval without = outgoingPrice(stage, ranges);
    Interval with = without;
    if (stage.inspect == Choice::automatic) {
      const Interval even = breakEven(stage, range.hazard, slack);
      if (range.inspect == Choice::automatic && without.low > even.high) range.inspect = Choice::always;
      if (range.inspect == Choice::automatic && with.high < even.low) range.inspect = Choice::never;
      without.high = std::clamp(even.high, without.low, without.high);
      with.low = std::clamp(even.low, with.low, with.high);
    }
    with = {stage.price(true, range.hazard.high, with.low), stage.price(true, range.hazard.low, with.high)};
    without = {stage.price(false, range.mostUninspected, without.low),
               stage.price(false, range.hazard.low, without.high)};
    range.price = range.inspect == Choice::always ? with
                  : range.inspect == Choice::never
                      ? without
                      : Interval{std::min(with.low, without.low), std::max(with.high, without.high)};
    if (stage.capPrice > 0) range.price.low = stage.capPrice;
    range.price.high = std::max(range.price.low, range.price.high);
  }
}

}  // namespace

int countOpen(const std::vector<Range>& ranges) {
  int open = 0;
  for (const Range& range : ranges) open += range.inspect == Choice::automatic ? 1 : 0;
  return open;
}

Ranges tightenRanges(const Network& network, const Cutoff& cutoff, const Search& search, Ranges known) {
  Ranges result = std::move(known);
  std::vector<Range>& ranges = result.stages;
  const double ceiling = cutoff.ceiling * (1 + kMargin);
  if (ranges.empty()) {
    ranges.resize(network.size());
    for (int j = 0; j < network.size(); ++j) {
      ranges[j].inspect = network.stages[j].inspect;
      if (cutoff.withinLimits) ranges[j].outgoing.high = network.stages[j].maxHazard;
    }
    capByValue(network, ceiling, ranges);
  }
  propagateHazards(network, cutoff.slack, ranges);
  for (int round = 1;; ++round) {
    propagateCaps(network, ranges);
    propagatePrices(network, cutoff.slack, ranges);
    propagateHazards(network, cutoff.slack, ranges);
    ChordBound chords(network, ranges);
    const double gain = chords.bound() - result.bound;
    result.bound = std::max(result.bound, chords.bound());
    result.work += params::kWorkOfRound * network.size();
    const double gap = ceiling - result.bound;
    const bool stalled = round > 1 && gain < params::kLeastTighteningGain * gap;
    if (round == params::kTighteningRounds || gap <= 2 * kMargin * ceiling || stalled || search.expired())
      break;
    for (int j = network.size() - 1; j >= 0; --j) {
      result.work += params::kWorkToProbe * chords.probe(j, ceiling, ranges[j]);
      if (j % 256 == 255 && search.expired()) break;
    }
  }
  propagatePrices(network, cutoff.slack, ranges);
  return result;
}

}  // namespace qualopt::assembly_network
