// Closed forms for a machine that never breaks down. The position is then a sawtooth from Z down to Z − Q,
// and the stock is the same one less what drains during each lot's delay.

#pragma once

#include "models/batch_sampling/delays.hpp"
#include "models/batch_sampling/simulation.hpp"

namespace qualopt::batch_sampling {

/// Holding and backlog per unit of time, if lots reach stock at once and the level is at most their size.
inline double sawtoothCost(const System& system, double size, double level) {
  const double lack = size - level;
  return (system.holdingCost * (size * size + level * level) + system.backlogCost * lack * lack) / (2 * size);
}

/// Whether the forms below apply: nothing breaks down, and no lot can overtake another under inspection.
bool isSteady(const System& system, const Replication& run, const Delays& delays);

/// The exact means of a steady run. It counts no verdicts.
Measures steadyMeasures(const System& system, const Replication& run, const Delays& delays);

/// The lowest of the cheapest whole levels that keep the limits, or else the highest allowed.
double steadyLevel(const System& system, Replication run, const Delays& delays, const LevelLimits& limits);

}  // namespace qualopt::batch_sampling
