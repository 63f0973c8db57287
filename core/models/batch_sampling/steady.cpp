#include "models/batch_sampling/steady.hpp"

#include <algorithm>
#include <cmath>

#include "models/batch_sampling/limits.hpp"
#include "models/batch_sampling/search/first_whole.hpp"

namespace qualopt::batch_sampling {
namespace {

// For a value spread evenly over `width` below `top`: its chance of being above 0, and the mean of its
// positive part.
struct AboveZero {
  double chance = 0;
  double mean = 0;
};

AboveZero aboveZero(double top, double width) {
  if (top >= width) return {1, top - width / 2};
  return top > 0 ? AboveZero{top / width, top * top / (2 * width)} : AboveZero{};
}

}  // namespace

bool isSteady(const System& system, const Replication& run, const Delays& delays) {
  return system.breakdownRate() == 0 &&
         (delays.longest() - delays.shortest()) * system.drainRate(run.outgoing) <= run.policy.batchSize;
}

Measures steadyMeasures(const System& system, const Replication& run, const Delays& delays) {
  const double size = run.policy.batchSize;
  const double drain = system.drainRate(run.outgoing);
  Measures means{.inventory = size / 2 + aboveZero(run.policy.hedgingLevel, size).mean,
                 .lotRate = drain / size,
                 .availability = 1,
                 .serviceLevel = 1,
                 .lots = std::floor(drain / size * run.horizon)};
  delays.each([&](double delay, double chance) {
    const AboveZero lack = aboveZero(size - run.policy.hedgingLevel + drain * delay, size);
    means.backlog += chance * lack.mean;
    means.serviceLevel = std::max(0.0, means.serviceLevel - chance * lack.chance);
    if (drain * delay > size) means.overlappingLots += chance * means.lots;
  });
  return means;
}

double steadyLevel(const System& system, Replication run, const Delays& delays, const LevelLimits& limits) {
  const auto at = [&](double level) {
    run.policy.hedgingLevel = level;
    return steadyMeasures(system, run, delays);
  };
  const double deepest = run.policy.batchSize + system.drainRate(run.outgoing) * delays.longest();
  return firstWhole(0, std::min(limits.highest, std::ceil(deepest)), [&](double level) {
    const Measures here = at(level);
    const Measures above = at(level + 1);
    return limits.miss(here.serviceLevel) == 0 && system.holdingCost * (above.inventory - here.inventory) >=
                                                      system.backlogCost * (here.backlog - above.backlog);
  });
}

// With Z free to be a fraction, the least cost is convex in Q and bounds the true one from below. So the lot
// sizes are tried outwards from its lowest point, until it passes the best found.
[[gnu::cold]] std::optional<Policy> provedOptimum(const System& system, const Sorting& unsampled) {
  const bool sampleIsIdle = system.maxSampleSize == 0 || system.defectRate.mean() == 0;
  if (system.breakdownRate() > 0 || !sampleIsIdle || !allowed(system, {}, unsampled)) return std::nullopt;
  const double held = system.holdingCost;
  const double owed = system.backlogCost;
  const double service = std::max(0.0, system.minServiceLevel - LevelLimits::kRounding / 2);
  const double largest =
      service > 0 ? std::min(system.maxBatchSize, std::floor(system.maxHedgingLevel / service)) : system.maxBatchSize;
  if (largest < 1) return std::nullopt;

  const double perLot = system.transportCost * system.drainRate(unsampled.passed);
  const auto cost = [&](double size, double level) {
    const double lack = size - level;
    return (2 * perLot + held * (size * size + level * level) + owed * lack * lack) / (2 * size);
  };
  const double share = std::max(service, owed > 0 ? owed / (held + owed) : 0);
  const auto freeLevel = [&](double size) { return std::min(system.maxHedgingLevel, share * size); };
  const auto bound = [&](double size) { return cost(size, freeLevel(size)); };
  const double start = firstWhole(1, largest, [&](double size) { return bound(size + 1) >= bound(size); });

  Policy best{start, std::ceil(freeLevel(start))};
  double least = cost(start, best.hedgingLevel);
  for (const double step : {1, -1}) {
    double size = start;
    while (size >= 1 && size <= largest && bound(size) < least * (1 - 1e-13)) {
      for (const double level : {std::floor(freeLevel(size)), std::ceil(freeLevel(size))}) {
        if (level < service * size || cost(size, level) >= least) continue;
        best = {size, level};
        least = cost(size, level);
      }
      size += step;
    }
  }
  return best;
}

}  // namespace qualopt::batch_sampling
