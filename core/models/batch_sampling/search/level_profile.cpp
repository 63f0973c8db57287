#include "models/batch_sampling/search/level_profile.hpp"

#include <cmath>

#include "models/batch_sampling/search/first_whole.hpp"

// With D the depth of a path below the hedging level, a level z costs C⁺·z + C⁺·(Z − y − z)⁺ + C⁻·(Z − x −
// z)⁺ and a constant. A depth that grows from D₀ to D₁ at rate r adds ((D₁ − z)⁺² − (D₀ − z)⁺²) / 2r to the
// integral of (D − z)⁺, so three sums for each bin give the cost and its slope exactly at every edge.

namespace qualopt::batch_sampling {

LevelProfile::LevelProfile(const System& system, const Replication& run)
    : system_(system),
      size_(run.policy.batchSize),
      perLot_(1 / size_),
      level_(run.policy.hedgingLevel),
      drained_(system.drainRate(run.outgoing) * run.horizon) {
  makeRoom(binOf(3 * size_));
}

[[gnu::noinline]] std::uint32_t LevelProfile::makeRoom(std::uint32_t bin) {
  bin = std::min(bin, kLastBin);
  room_ = std::min(bin + 256, kLastBin + 1);
  bins_.resize(room_ + 1);
  return bin;
}

void LevelProfile::close() {
  for (std::uint32_t bin = room_; bin > 0; --bin) {
    for (const auto path : {&Bin::position, &Bin::stock}) {
      const Moments& above = bins_[bin].*path;
      Moments& sums = bins_[bin - 1].*path;
      sums.weight += above.weight;
      sums.first += above.first;
      sums.second += above.second;
    }
  }
}

double LevelProfile::edgeOf(std::uint32_t bin) const {
  const std::uint64_t bits = kBitsOfOne + (static_cast<std::uint64_t>(bin) << kShift);
  double shifted = 0;
  std::memcpy(&shifted, &bits, sizeof shifted);
  return (shifted - 1) * size_;
}

LevelProfile::Moments LevelProfile::costsAbove(std::uint32_t bin) const {
  const auto& [position, stock] = bins_[std::min(bin, room_)];
  const double held = system_.holdingCost / (2 * drained_);
  const double owed = system_.backlogCost / (2 * drained_);
  return {held * position.weight + owed * stock.weight, held * position.first + owed * stock.first,
          held * position.second + owed * stock.second};
}

double LevelProfile::slopeAtEdge(std::uint32_t bin) const {
  const Moments above = costsAbove(bin);
  return system_.holdingCost - 2 * (above.first - edgeOf(bin) * above.weight);
}

double LevelProfile::cost(double level) const {
  const std::uint32_t bin = binOf(level);
  const double edge = edgeOf(bin);
  const Moments above = costsAbove(bin);
  const double atEdge =
      system_.holdingCost * edge + above.second - edge * (2 * above.first - edge * above.weight);
  const double step = level - edge;
  const double bend = (slopeAtEdge(bin + 1) - slopeAtEdge(bin)) / (edgeOf(bin + 1) - edge);
  return atEdge + step * (slopeAtEdge(bin) + bend * step / 2);
}

double LevelProfile::serviceLevel(double level) const {
  const auto lacking = [&](std::uint32_t bin) {
    const Moments& above = bins_[std::min(bin, room_)].stock;
    return (above.first - edgeOf(bin) * above.weight) / drained_;
  };
  const std::uint32_t bin = binOf(level);
  const double share = (level - edgeOf(bin)) / (edgeOf(bin + 1) - edgeOf(bin));
  return 1 - (1 - share) * lacking(bin) - share * lacking(bin + 1);
}

double LevelProfile::bestLevel(const LevelLimits& limits) const {
  // Rounding leaves a slope that should be flat a little off, and the lowest level of a flat stretch is
  // wanted.
  const double flat = -1e-9 * (system_.holdingCost > 0 ? system_.holdingCost : system_.backlogCost);
  return firstWhole(0, limits.highest, [&](double level) {
    const double middle = level + 0.5;
    const std::uint32_t bin = binOf(middle);
    const double share = (middle - edgeOf(bin)) / (edgeOf(bin + 1) - edgeOf(bin));
    return (1 - share) * slopeAtEdge(bin) + share * slopeAtEdge(bin + 1) >= flat &&
           limits.miss(serviceLevel(level)) == 0;
  });
}

}  // namespace qualopt::batch_sampling
