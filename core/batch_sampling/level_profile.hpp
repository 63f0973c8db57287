#pragma once

#include <vector>

#include "batch_sampling/simulation.hpp"

namespace qualopt::batch_sampling {

/// Prices every hedging level from one run. Moving Z moves the paths of stock and position with it, and
/// changes only when returns stop during a breakdown, which this leaves as it was in the run.
class LevelProfile final : public Observer {
 public:
  LevelProfile(const System& system, const Replication& run);

  void stretch(const Stretch& stretch) override;
  /// Call once, after the run.
  void finish();

  /// What holding and backlog would cost per unit of time at this level, less their cost in the run.
  double costChange(double level) const { return cost(level) - cost(level_); }
  /// The lowest of the cheapest whole levels up to the system's limit.
  double bestLevel() const;

 private:
  // Sums of w, w·D and w·D² over the terms w·(D − z)⁺² whose D lies in the bin, and in the end above it too.
  struct Bin {
    double weight = 0;
    double first = 0;
    double second = 0;
  };

  void add(double depth, double weight);
  double slopeAtEdge(int bin) const;
  double cost(double level) const;

  const System& system_;
  double level_;
  double horizon_;
  std::vector<Bin> bins_;
};

}  // namespace qualopt::batch_sampling
