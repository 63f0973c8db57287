#pragma once

#include <cmath>

namespace qualopt::batch_sampling {

/// The least whole number from `low` to `high` from which on `holds` is true, or else `high`.
template <class Condition>
double firstWhole(double low, double high, Condition holds) {
  while (low < high) {
    const double middle = std::floor((low + high) / 2);
    if (holds(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

}  // namespace qualopt::batch_sampling
