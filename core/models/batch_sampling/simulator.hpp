#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "models/batch_sampling/quick_run.hpp"

namespace qualopt::batch_sampling {

/// The most lots, failures and repairs in one run: about half a second of work.
inline constexpr double kMostEvents = 1e7;
/// Beyond this many breakdowns during one lot, a run of bearable length sees too few lots.
inline constexpr double kMostBreakdownsPerLot = 1000;

/// The first run number of each use, so that no estimate shares random numbers with the search before it.
inline constexpr int kEstimateRuns = 0;
inline constexpr int kCheckRuns = 10000;
inline constexpr int kDesignRuns = 20000;
inline constexpr int kSearchRuns = 30000;

/// Thrown for runs that would never get anywhere.
struct Unsimulable {
  enum class Cause : std::uint8_t {
    breakdowns,  ///< `figure` of them during one lot
    length,      ///< the warm-up and the horizon may add up to `figure`
    warmUp,      ///< the clock could not tell the end of the run from the end of the warm-up
  };

  Cause cause = Cause::length;
  double figure = 0;
};

/// What a run is for.
enum class Purpose : std::uint8_t {
  price,    ///< the costs of its policy
  profile,  ///< those and its best level
  check,    ///< the costs by the plain simulation, which also counts the verdicts
};

struct RunResult {
  Measures measures;
  Sections sections;  ///< of a run that prices
  // Of a run that profiles:
  double bestLevel = 0;
  double costChange = 0;
  double serviceMiss = 0;
};

/// Runs replications for the solvers, here or on a pool of workers, with the same figures either way.
class Simulator {
 public:
  Simulator(const System& system, Search& search, std::uint64_t seed);

  /// The results in order. Once the search's clock passes `deadline`, the runs after the first `least` may
  /// be left out, and there are fewer results than runs.
  std::vector<RunResult> run(const std::vector<Replication>& runs, Purpose purpose,
                             double deadline = kInfinity, std::size_t least = 0,
                             const LevelLimits& limits = {});

  /// Answers one job of `run`. Throws `std::invalid_argument` for anything else.
  Job work(const Job& job);

  /// Makes one run here, for the profile.
  Measures measure(const Replication& run, LevelProfile& profile);

  /// The real lots, whatever the costing.
  const LotQuality& allLots() const { return allLots_ ? *allLots_ : quality; }
  Delays delays(const Policy& policy) const { return {system, policy, allLots().rejects(policy)}; }

  const System& system;
  const LotQuality quality;
  Search& search;
  const std::uint64_t seed;
  /// The lots simulated so far, warm-ups aside.
  double lots = 0;
  /// Whether runs go to the search's pool, if it has one.
  bool spreads = true;

 private:
  std::optional<LotQuality> allLots_;
  BreakdownLog log_;
};

/// The costs per unit of time, with those of quality at their expected value for each lot made.
Costs costsOf(const System& system, const Policy& policy, const Sorting& sorting, const Measures& measures);

double breakdownsPerLot(const System& system, double batchSize);
/// Throws `Unsimulable` unless lots of this size can be simulated.
void requireSimulable(const System& system, double batchSize);

/// Roughly how long the system takes to forget how it started.
double settlingTime(const System& system, const Policy& policy, const Sorting& sorting);

/// A round length of run that covers this many breakdowns, within about `mostEvents`. It depends on the
/// policy only at the extremes, so that policies are mostly compared over the very same breakdowns.
double usualHorizon(const System& system, const Replication& run, double breakdowns, double mostEvents);

}  // namespace qualopt::batch_sampling
