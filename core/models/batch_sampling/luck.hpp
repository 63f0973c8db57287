// Control variates. A run that drew longer repairs than their distribution's mean costs more than the policy
// does on average, and a regression can take that part of the noise out.
//
// Each measure of luck is a sum over the draws of a run, of terms whose mean is exactly 0 given all that
// happened before the draw. So subtracting any multiple of it leaves the mean of a figure as it is.

#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <vector>

#include "models/batch_sampling/simulation.hpp"

namespace qualopt::batch_sampling {

/// x⁺. WebAssembly's engines compile `max` to a jump, which the processor often mispredicts.
inline double positive(double x) { return 0.5 * (x + std::abs(x)); }

using Luck = std::array<double, 8>;

/// A part of a run, with all its figures per unit of time.
struct Section {
  Luck luck{};
  double inventory = 0;
  double backlog = 0;
  double serviceLevel = 0;
  double lotRate = 0;
};

/// Twenty runs alone would be too few points for the regression.
using Sections = std::array<Section, 8>;

/// Adds up how far a run's draws are from their means, in the ways that bear on stock.
class LuckMeter {
 public:
  LuckMeter(const System& system, const Replication& run);

  /// `shortfall` is Z − y as the repair begins.
  void repair(double time, double shortfall) {
    const double excess = time - meanRepair_;
    sums[0] += excess;
    sums[1] += excess * excess - repairVariance_;
    sums[2] += positive(time - covered_) - meanUncovered_;
    sums[3] += excess * shortfall;
  }

  /// A failure costs more if it comes before stock has recovered from the last one.
  void uptime(double time, double shortfall) {
    const Rung& rung = rungs_[rungOf(positive(shortfall) * recoveryPerUnit_)];
    const double early = positive(rung.recovery - time) - rung.meanEarly;
    sums[4] += time - meanUptime_;
    sums[5] += early;
    sums[6] += early * shortfall;
  }

  /// `exposed` is about how many of the lot's units would keep customers waiting if it were rejected.
  void delay(double aboveMean, double exposed) { sums[7] += aboveMean * exposed; }

  Luck sums{};

 private:
  // Times to recover are rounded to a ladder, so that the means can be worked out beforehand.
  struct Rung {
    double recovery = 0;
    double meanEarly = 0;
  };
  static constexpr int kRungs = 24;

  // Two rungs for each doubling of 1 + steps.
  static std::size_t rungOf(double steps) {
    const double shifted = 1 + steps;
    std::uint64_t bits = 0;
    std::memcpy(&bits, &shifted, sizeof bits);
    return std::min<std::uint32_t>(static_cast<std::uint32_t>(bits >> 51) - 2 * 1023, kRungs - 1);
  }

  double meanRepair_ = 0;
  double repairVariance_ = 0;
  double meanUptime_ = 0;
  double covered_ = 0;  // about the longest repair that stock outlasts
  double meanUncovered_ = 0;
  double recoveryPerUnit_ = 0;
  std::array<Rung, kRungs> rungs_;
};

/// Takes out of each run's inventory, backlog, service level and lot rate what its luck explains. The
/// regression for a run is fitted to the other runs, so it adds no bias. The runs are left as they are if
/// they are too few or too short, or would get no steadier.
void discountLuck(const System& system, const std::vector<Sections>& sections, std::vector<Measures>& runs);

}  // namespace qualopt::batch_sampling
