#pragma once

#include <algorithm>
#include <functional>
#include <queue>
#include <vector>

#include "common/search.hpp"

namespace qualopt::batch_sampling {

/// When the lots under inspection reach stock. There is seldom more than one, so the first is kept apart.
class Arrivals {
 public:
  double next() const { return first_; }

  void add(double time) {
    if (first_ == kInfinity) {
      first_ = time;
      return;
    }
    later_.push(std::max(time, first_));
    first_ = std::min(time, first_);
  }

  void pop() {
    first_ = later_.empty() ? kInfinity : later_.top();
    if (!later_.empty()) later_.pop();
  }

 private:
  double first_ = kInfinity;
  std::priority_queue<double, std::vector<double>, std::greater<>> later_;
};

}  // namespace qualopt::batch_sampling
