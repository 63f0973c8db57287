// The system of simulation.hpp, with only the work that its costs need.
//
// Between jumps, the position and the stock fall at a known rate. So the area under any function of them is a
// sum over the jumps, a lot's completion for the one and its arrival for the other, and nothing is added up
// at other events. Once the machine keeps pace at Z, every lot until the next failure is alike but for its
// delay. Those lots are counted, and charged the mean over the delays, which also takes their noise away.

#pragma once

#include "models/batch_sampling/breakdown_log.hpp"
#include "models/batch_sampling/delays.hpp"
#include "models/batch_sampling/luck.hpp"
#include "models/batch_sampling/search/level_profile.hpp"

namespace qualopt::batch_sampling {

/// Meets the breakdowns that `simulate` does in the same run, and has the same means. It counts no verdicts.
/// The system must be stable at `run.outgoing`.
Measures priceQuickly(const System& system, const Replication& run, std::uint64_t seed, const Delays& delays,
                      BreakdownLog& log, Sections& sections);
/// The same run, for its profile.
Measures profileQuickly(const System& system, const Replication& run, std::uint64_t seed,
                        const Delays& delays, BreakdownLog& log, LevelProfile& profile);

/// What such a run takes for a unit of time, counted in lots that are followed one by one.
double quickWorkRate(const System& system, const Replication& run, const Delays& delays);

}  // namespace qualopt::batch_sampling
