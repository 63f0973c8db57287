#pragma once

#include <array>
#include <cmath>
#include <cstdint>

namespace qualopt {

/// xoshiro256++ (Blackman and Vigna). The project's own, so that a seed gives everyone the same figures.
class Random {
 public:
  /// Each (seed, stream, replication) gives an independent sequence.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0, std::uint64_t replication = 0) {
    std::uint64_t key = mix(mix(mix(seed) + stream) + replication);
    for (auto& word : state_) word = key = mix(key);
  }

  std::uint64_t next() {
    const std::uint64_t result = rotate(state_[0] + state_[3], 23) + state_[0];
    const std::uint64_t shifted = state_[1] << 17;
    state_[2] ^= state_[0];
    state_[3] ^= state_[1];
    state_[1] ^= state_[2];
    state_[0] ^= state_[3];
    state_[2] ^= shifted;
    state_[3] = rotate(state_[3], 45);
    return result;
  }

  /// Strictly between 0 and 1, so that logarithms are safe.
  double uniform() { return (static_cast<double>(static_cast<std::int64_t>(next() >> 12)) + 0.5) * 0x1p-52; }
  double uniform(double low, double high) { return low + (high - low) * uniform(); }
  /// From `low` to `high`, both included.
  int integer(int low, int high) { return low + static_cast<int>(uniform() * (high - low + 1.0)); }
  bool chance(double probability) { return uniform() < probability; }
  double exponential(double mean) { return -mean * std::log(uniform()); }

  /// Standard normal, by Marsaglia's polar method.
  double normal() {
    for (;;) {
      const double u = uniform(-1, 1);
      const double v = uniform(-1, 1);
      const double radius = u * u + v * v;
      if (radius < 1) return u * std::sqrt(-2 * std::log(radius) / radius);
    }
  }

  /// SplitMix64, which spreads near seeds far apart. Keys that step by `kStride` give a sequence of their
  /// own.
  static constexpr std::uint64_t kStride = 0x9e3779b97f4a7c15;
  static std::uint64_t mix(std::uint64_t x) {
    x += kStride;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
  }

 private:
  static std::uint64_t rotate(std::uint64_t x, int bits) { return (x << bits) | (x >> (64 - bits)); }

  std::array<std::uint64_t, 4> state_{};
};

}  // namespace qualopt
