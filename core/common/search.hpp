#pragma once

#include <chrono>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

namespace qualopt {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A piece of work that another worker could do, or its answer. The model gives the numbers their meaning.
using Job = std::vector<double>;

/// The answers to one call of `Search::spread`, and the time at which they were all in.
struct Round {
  std::vector<Job> answers;
  double seconds = 0;
};

/// Thrown by `Search::spread` to hand jobs to a pool of workers. Solvers let it pass.
struct PendingJobs {
  std::vector<Job> jobs;
};

/// The limits and the clock of one search. The clock starts on construction.
class Search {
 public:
  explicit Search(double timeLimit = kInfinity, double relativeGap = 1e-6)
      : timeLimit_(timeLimit), relativeGap_(relativeGap) {}

  void setLimits(double timeLimit, double relativeGap) {
    timeLimit_ = timeLimit;
    relativeGap_ = relativeGap;
  }
  double timeLimit() const { return timeLimit_; }
  double relativeGap() const { return relativeGap_; }

  /// Reading the clock leaves WebAssembly (about 0.2 µs), so hot loops ask every 0.1 ms of work or so.
  double seconds() const;
  bool expired() const { return seconds() >= timeLimit_; }

  /// How far a bound may lie from `objective` and still prove it.
  double tolerance(double objective) const;
  bool proves(double objective, double bound) const;

  /// True about five times a second when someone listens: time to report the best plan so far.
  bool reportDue();
  void listen() { listening_ = true; }

  /// Answers every job with `work`, which must depend on the job and the case alone and end within a second
  /// or so. Under a pool the solver is run again from its start after each round, with the rounds so far
  /// replayed, so it must be deterministic and do little between rounds.
  std::vector<Job> spread(const std::vector<Job>& jobs, const std::function<Job(const Job&)>& work);
  void usePool(std::vector<Round> finished) { pool_ = std::move(finished); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double timeLimit_;
  double relativeGap_;
  bool listening_ = false;
  double nextReport_ = 0.1;
  std::optional<std::vector<Round>> pool_;
  std::size_t replayed_ = 0;
};

}  // namespace qualopt
