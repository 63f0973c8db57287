#include "models/batch_sampling/breakdown_log.hpp"

namespace qualopt::batch_sampling {
namespace {

constexpr std::size_t kMostKept = 1 << 19;
constexpr int kDrawnTogether = 64;

}  // namespace

void BreakdownLog::open(double number) {
  read_ = 0;
  if (number == number_ && whole_) return;
  number_ = number;
  whole_ = true;
  times_.clear();
  failures_ = stream(seed_, Source::failures, number);
  repairs_ = stream(seed_, Source::repairs, number);
}

[[gnu::noinline]] void BreakdownLog::extend() {
  if (times_.size() >= kMostKept) {
    times_.clear();
    read_ = 0;
    whole_ = false;
  }
  times_.resize(read_ + 2 * std::size_t{kDrawnTogether});
  for (std::size_t i = read_; i < times_.size(); i += 2) {
    times_[i] = system_.timeToFailure.sample(failures_);
    times_[i + 1] = system_.timeToRepair.sample(repairs_);
  }
}

}  // namespace qualopt::batch_sampling
