#pragma once

#include <optional>
#include <vector>

#include "common/statistics.hpp"
#include "models/batch_sampling/simulator.hpp"

namespace qualopt::batch_sampling {

inline constexpr double kBreakdownsPerRun = 5000;

/// How much to simulate. Times that are left out are chosen to suit the system.
struct Effort {
  int replications = 20;
  std::optional<double> horizon;
  std::optional<double> warmUp;
  /// Scales the work that is not given above: below 1 for the many solves of a sweep.
  double scale = 1;
};

/// The first of `count` runs of a stable policy, whose horizon by default covers about `breakdowns`.
/// Throws `Unsimulable`.
Replication firstRun(const System& system, const Policy& policy, const Sorting& sorting, const Effort& effort,
                     int count, double breakdowns);

/// A policy's figures over independent replications.
struct Estimate {
  Policy policy;
  Sorting sorting;  ///< by formula, under the system's costing
  double warmUp = 0;
  double horizon = 0;
  std::vector<Measures> runs;  ///< when priced, less what their luck explains
  std::vector<Costs> costs;    ///< of each run

  Tally total() const;
  Costs meanCosts() const;
  Tally tally(double Measures::* figure) const;
};

/// Estimates stable policies on the same random numbers, which differ between pricing and checking. Past
/// `deadline` it makes do with fewer replications, and two at least.
std::vector<Estimate> estimate(Simulator& simulator, const std::vector<Policy>& policies,
                               const Effort& effort, Purpose purpose = Purpose::price,
                               double deadline = kInfinity);

/// What `dearer` costs above `cheaper`, run by run.
Tally extraCost(const Estimate& dearer, const Estimate& cheaper);

/// What the lots of a run really met, in place of the formula's expectation.
std::optional<Sorting> observedSorting(const Measures& run);

}  // namespace qualopt::batch_sampling
