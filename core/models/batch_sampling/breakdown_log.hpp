#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/batch_sampling/simulation.hpp"

namespace qualopt::batch_sampling {

/// The times of `Breakdowns`, kept so that rival policies share the work of drawing them.
class BreakdownLog {
 public:
  BreakdownLog(const System& system, std::uint64_t seed) : system_(system), seed_(seed) {}

  /// Goes to the start of the run with this number.
  void open(double number);
  /// A time to failure, then a time to repair, and so on.
  double next() {
    if (read_ == times_.size()) extend();
    return times_[read_++];
  }

 private:
  void extend();

  const System& system_;
  std::uint64_t seed_;
  double number_ = -1;
  bool whole_ = true;  // whether `times_` still begins at the start of the run
  Random failures_{0};
  Random repairs_{0};
  std::vector<double> times_;
  std::size_t read_ = 0;
};

}  // namespace qualopt::batch_sampling
