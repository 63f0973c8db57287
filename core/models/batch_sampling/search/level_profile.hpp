#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <vector>

#include "models/batch_sampling/simulation.hpp"

namespace qualopt::batch_sampling {

/// Prices every hedging level from one run. Moving Z moves the paths of stock and position with it, and
/// changes only when returns stop during a breakdown, which this leaves as it was in the run.
class LevelProfile {
 public:
  LevelProfile(const System& system, const Replication& run);

  /// The path falls by `length` to `depth` below Z, this many times over at the full drain.
  void positionFalls(double depth, double length, double weight) {
    add(&Bin::position, depth, weight);
    add(&Bin::position, depth - length, -weight);
  }
  void stockFalls(double depth, double length, double weight) {
    add(&Bin::stock, depth, weight);
    add(&Bin::stock, depth - length, -weight);
  }
  void clear() { std::fill(bins_.begin(), bins_.end(), Bin{}); }
  /// Call it once, between the run and the questions below.
  void close();

  /// What holding and backlog would cost per unit of time at this level, less their cost in the run.
  double costChange(double level) const { return cost(level) - cost(level_); }
  double serviceLevel(double level) const;
  /// The lowest of the cheapest whole levels that keep the limits, or else the highest allowed.
  double bestLevel(const LevelLimits& limits) const;

 private:
  // Sums of w, w·D and w·D² over the terms w·(D − z)⁺² whose D lies in a bin, and in the end above it too.
  struct Moments {
    double weight = 0;
    double first = 0;
    double second = 0;
  };
  struct Bin {
    Moments position;
    Moments stock;
  };

  // The leading bits of 1 + depth/Q name the bin: 512 of them for each doubling, up to the largest level.
  static constexpr int kShift = 52 - 9;
  static constexpr std::uint64_t kBitsOfOne = 0x3ff0000000000000;
  static constexpr std::uint32_t kLastBin = 31 << 9;

  std::uint32_t binOf(double depth) const {
    const double shifted = 1 + depth * perLot_;
    std::uint64_t bits = 0;
    std::memcpy(&bits, &shifted, sizeof bits);
    return static_cast<std::uint32_t>((bits - kBitsOfOne) >> kShift);
  }

  void add(Moments Bin::* path, double depth, double weight) {
    if (depth <= 0) return;
    std::uint32_t bin = binOf(depth);
    if (bin >= room_) bin = makeRoom(bin);
    Moments& moments = bins_[bin].*path;
    moments.weight += weight;
    moments.first += weight * depth;
    moments.second += weight * depth * depth;
  }

  std::uint32_t makeRoom(std::uint32_t bin);
  double edgeOf(std::uint32_t bin) const;
  Moments costsAbove(std::uint32_t bin) const;
  double slopeAtEdge(std::uint32_t bin) const;
  double cost(double level) const;

  const System& system_;
  double size_;
  double perLot_;
  double level_;
  double drained_;
  std::vector<Bin> bins_;  // the last stays empty, and stands for all beyond
  std::uint32_t room_ = 0;
};

}  // namespace qualopt::batch_sampling
