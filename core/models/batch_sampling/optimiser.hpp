// Which lot size, safety stock and sampling plan cost least on a machine that breaks down?
//
// The model is that of Bassem Bouslah, Ali Gharbi and Robert Pellerin, "Joint production and quality control
// of unreliable batch manufacturing systems with rectifying inspection", École Polytechnique de Montréal and
// École de technologie supérieure. Its own procedure is in response_surface.hpp; the one here is not from it.
//
// Notation
//   Q, Z   the lot size, and the hedging level up to which stock is built
//   n, c   the sample size, and the most defectives with which a lot is accepted
//   d, p   the rate of demand, and a lot's defect rate
//   AOQ    average outgoing quality: the share of shipped units that are defective, and come back
//
// The idea
//   Only simulation can price stock and backlog, so the search spends as few runs as it can. The quality
//   costs of a plan (n, c) have formulas, which pick the few plans worth simulating for each Q. Moving Z only
//   shifts the path of the stock, so one run prices every Z. That leaves a search over Q: a survey around the
//   formulas' guess, a parabola in log Q near the best, and a comparison of the best policy with its
//   neighbours. Where the cost is no parabola, a scan closes in on its lowest points.
//
// Why the answer can be trusted
//   Few policies can be proved best. But rivals meet the same breakdowns (common random numbers), so their
//   difference has little noise, and a rival must win by that noise. The winner is then priced on random
//   numbers that the search never saw, so its cost is not flattered by having been chosen.
//
// Which part calls which
//   solution.cpp                   the answer, the policies shown beside it, and their prices
//     optimiser.cpp                the rounds of runs
//       search/shortlist           picks from search/plan_table by the formulas of quality.hpp and limits.hpp
//       search/least_squares       fits the parabola
//       search/exact               proves the best policy where nothing is random
//       simulator.hpp              makes the runs, here or on a pool of workers
//         quick_run.hpp            a run that skips what it can; simulation.hpp is the plain one
//         search/level_profile     prices every Z from one run
//         steady.hpp               closed forms for a machine that never fails
//     textbook.hpp                 the economic production quantity
//     estimate.hpp                 prices a policy, less the noise that luck.hpp explains
//   response_surface.cpp           the paper's procedure, which fits the quadratics of search/surface

#pragma once

#include <functional>
#include <optional>

#include "models/batch_sampling/search/plan_table.hpp"
#include "models/batch_sampling/simulator.hpp"

namespace qualopt::batch_sampling {

/// Hears of the best policy so far, after each round of runs.
using Listener = std::function<void(const Policy&)>;

struct Optimum {
  Policy policy;
  /// The best policy found that samples nothing, if the machine can keep up with it. It may break the limits
  /// on quality.
  std::optional<Policy> unsampled;
  bool proved = false;
  bool missesService = false;
  bool cutShort = false;
};

/// The share of the time limit after which a search stops, to leave time for estimating its winner.
inline constexpr double kSearchShare = 0.8;

/// Searches over (Q, Z, n, c) within `limits`: the simulator's system, perhaps with other caps or another
/// least service level. `scale` multiplies the work. Some policy must keep the limits on quality.
Optimum optimise(Simulator& simulator, PlanTable& table, const System& limits, double scale,
                 const Listener& listener);

/// The same for one lot size, if it can keep those limits and there is time.
std::optional<Policy> optimiseAt(Simulator& simulator, PlanTable& table, const System& limits,
                                 double batchSize, double scale);

}  // namespace qualopt::batch_sampling
