#pragma once

#include <array>
#include <cstdint>

#include "models/batch_sampling/quality.hpp"

namespace qualopt::batch_sampling {

/// How long a policy's lots take from their completion to stock. It is all that the path of the stock needs
/// of a lot's defect rate and verdict, and takes one random number.
class Delays {
 public:
  /// `rejects` must be over all lots, whatever the costing.
  Delays(const System& system, const Policy& policy, const Rejects& rejects);

  /// The same bits reject a lot under any stricter plan too, which keeps rivals in step.
  double draw(std::uint64_t bits) const {
    const auto rejected = static_cast<std::uint32_t>((bits >> 8) < threshold_);
    return times_[(1 + static_cast<std::uint32_t>(bits % Rejects::kSlices)) * rejected];
  }

  double mean() const { return mean_; }
  double shortest() const { return times_[0]; }
  double typicalOfRejected() const { return times_[Rejects::kSlices / 2]; }
  double longest() const { return threshold_ > 0 ? times_.back() : times_[0]; }

  /// Calls `visit(delay, chance)` for each delay that can occur.
  template <class Visitor>
  void each(Visitor visit) const {
    visit(times_[0], 1 - rejected_);
    if (threshold_ == 0) return;
    const int count = times_.back() <= times_[1] * (1 + 1e-12) ? 1 : Rejects::kSlices;
    for (int slice = 1; slice <= count; ++slice) visit(times_[slice], rejected_ / count);
  }

 private:
  std::uint64_t threshold_;
  double rejected_;
  double mean_ = 0;
  std::array<double, 1 + Rejects::kSlices> times_{};  // of an accepted lot, and then of rejected ones
};

}  // namespace qualopt::batch_sampling
