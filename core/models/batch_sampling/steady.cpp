#include "models/batch_sampling/steady.hpp"

#include <algorithm>
#include <cmath>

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

}  // namespace qualopt::batch_sampling
