#pragma once

// The means that the products' share limits allow. Each share only rises or only falls with the mean, so they
// form one range.

#include <optional>

#include "models/process_mean/process.hpp"

namespace qualopt::process_mean {

/// A unit that gets past a limit less often than this would be remade for ever, so such a mean is ruled out.
inline constexpr double kLeastFinished = 1e-9;

/// One end of the allowed means, and the product that sets it: −1 if none does.
struct Barrier {
  double mean = 0;
  int product = -1;
  /// Set by remaking without end, and not by a share limit.
  bool endless = false;
};

struct Allowed {
  Barrier lowest{-kInfinity};
  Barrier highest{kInfinity};
  /// The user's range of means or the default one, which is widened if the barriers lie beyond it.
  Range searched;

  /// The means that are both searched and allowed.
  Range range() const;
  bool any() const { return range().low <= range().high; }
};

Allowed allowedMeans(const Process& process);

/// Whether every remade unit comes to an end at this mean, so that there is a profit to work out.
bool finishes(const Process& process, double mean);

/// For a process with no allowed mean: about the largest σ that has one, to three digits where that will do.
/// Out of time, it gives the largest that it has found, if any.
std::optional<double> spreadThatFits(Process process, const Search& search);

}  // namespace qualopt::process_mean
