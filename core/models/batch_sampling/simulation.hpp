#pragma once

#include <cstdint>

#include "common/search.hpp"
#include "models/batch_sampling/system.hpp"

namespace qualopt::batch_sampling {

/// One run of the simulation. It starts with the position at the hedging level and the machine as new.
struct Replication {
  Policy policy;
  double outgoing = 0;  ///< the AOQ, which sets the rate at which stock drains
  double warmUp = 0;
  double horizon = 0;  ///< the time measured after the warm-up
  /// Runs with the same number meet the same breakdowns, and their k-th lots have the same quality.
  double number = 0;
};

/// Each source of chance has a stream of its own, which keeps runs of different policies in step.
enum class Source : std::uint8_t { failures, repairs, defectRates, verdicts };

inline Random stream(std::uint64_t seed, Source source, double number) {
  return Random(seed, static_cast<std::uint64_t>(source), static_cast<std::uint64_t>(number));
}

/// What a run measured after its warm-up.
struct Measures {
  double inventory = 0;  ///< E[q] + E[y⁺]
  double backlog = 0;    ///< E[x⁻]
  double lotRate = 0;    ///< lots made per unit of time, counting parts of lots
  double availability = 0;
  double serviceLevel = 0;  ///< the share of time with stock on hand
  double breakdowns = 0;
  double lots = 0;
  double acceptedLots = 0;
  double overlappingLots = 0;  ///< finished while an earlier one was still under inspection
  double passed = 0;           ///< the sum of the defect rates of accepted lots
  double caught = 0;           ///< and of rejected ones
};

/// A stretch of time over which no event happens, with the state at its start.
struct Stretch {
  double time = 0;
  double duration = 0;
  double stock = 0;
  double position = 0;
  double inProcess = 0;
  double drainRate = 0;
  double productionRate = 0;
  bool up = true;
};

/// Follows a run after its warm-up.
class Observer {
 public:
  virtual void stretch(const Stretch& /*stretch*/) {}
  virtual void lot(double /*finished*/, double /*arrives*/, double /*defectRate*/, bool /*accepted*/) {}

 protected:
  ~Observer() = default;
};

/// The machine's failures and repairs, which follow the clock whether it is busy or idle.
class Breakdowns {
 public:
  Breakdowns(const System& system, std::uint64_t seed, double number);

  bool up() const { return up_; }
  /// The time of the next failure or repair.
  double next() const { return next_; }
  void advance();

 private:
  const System& system_;
  Random failures_;
  Random repairs_;
  bool up_ = true;
  double next_ = kInfinity;
};

/// About how many lots, failures and repairs a run meets per unit of time. Its work is in proportion.
inline double eventRate(const System& system, const Replication& run) {
  return system.drainRate(run.outgoing) / run.policy.batchSize + 2 * system.breakdownRate();
}

/// Follows every lot and event, and integrates the piecewise linear paths of equation 4 exactly. The system
/// must be stable at `run.outgoing`.
Measures simulate(const System& system, const Replication& run, std::uint64_t seed,
                  Observer* observer = nullptr);

}  // namespace qualopt::batch_sampling
