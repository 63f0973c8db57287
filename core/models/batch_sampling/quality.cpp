#include "models/batch_sampling/quality.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace qualopt::batch_sampling {
namespace {

// `rejected` holds the rates in rising order, with their weights in rejected lots.
Rejects sliced(const std::vector<LotQuality::Rate>& rejected) {
  Rejects result;
  for (const auto& rate : rejected) result.share += rate.weight;
  if (result.share < 1e-15) return {};
  int slice = 0;
  double room = 1;
  for (const auto& [value, weight] : rejected) {
    double left = weight / result.share * Rejects::kSlices;
    for (; left >= room && slice + 1 < Rejects::kSlices; ++slice) {
      result.defectRates[slice] += room * value;
      left -= std::exchange(room, 1);
    }
    result.defectRates[slice] += left * value;
    room -= left;
  }
  result.share = std::min(1.0, result.share);
  return result;
}

}  // namespace

[[gnu::cold]] LotQuality::LotQuality(const System& system, Costing costing)
    : lots_(costing == Costing::meanQuality ? Distribution::constant(system.defectRate.mean())
                                            : system.defectRate) {
  std::vector<Rate>& rates = rates_[0];
  for (const double value : lots_.values()) {
    if (rates.empty() || value > rates.back().value) rates.push_back({value, 0});
    rates.back().weight += 1.0 / lots_.values().size();
  }
  if (!rates.empty()) return;
  lowestRoot_ = std::sqrt(lots_.quantile(1e-10));
  highestRoot_ = std::sqrt(std::min(1.0, lots_.quantile(1 - 1e-10)));
}

const std::vector<LotQuality::Rate>& LotQuality::rates(double sampleSize) const {
  if (!lots_.values().empty()) return rates_[0];
  std::size_t tier = 0;
  while (tier + 1 < kSampleTiers.size() && sampleSize > kSampleTiers[tier]) ++tier;
  std::vector<Rate>& rates = rates_[tier];
  if (!rates.empty()) return rates;

  // Pa falls over a width of about 1/(2√n) in √p at the most, so the cells are even in √p and much narrower.
  // Each stands at its own mean, which keeps the overall mean exact however the density behaves within it.
  const double width = highestRoot_ - lowestRoot_;
  const int cells = static_cast<int>(std::clamp(40 * width * std::sqrt(kSampleTiers[tier]), 256., 4096.));
  Distribution::Below before;
  double start = 0;
  for (int cell = 1; cell <= cells; ++cell) {
    const double root = lowestRoot_ + width * cell / cells;
    const double end = cell == cells ? 1 : std::min(1.0, root * root);
    const Distribution::Below upTo = cell == cells ? Distribution::Below{1, lots_.mean()} : lots_.below(end);
    const double weight = upTo.chance - before.chance;
    if (weight <= 0) continue;
    rates.push_back({std::clamp((upTo.mean - before.mean) / weight, start, end), weight});
    before = upTo;
    start = end;
  }
  return rates;
}

const LotQuality::Outcome& LotQuality::outcome(const Policy& policy) const {
  // All plans that accept every lot sort alike.
  const bool rejects = policy.acceptanceNumber < policy.sampleSize;
  const SinglePlan plan = rejects ? policy.samplingPlan() : SinglePlan{0, 0};
  for (const Outcome& known : outcomes_) {
    if (known.sampleSize == plan.sampleSize && known.acceptanceNumber == plan.acceptanceNumber) return known;
  }
  Sorting sorting;
  std::vector<Rate> rejected = rates(plan.sampleSize);
  double accepted = 1;
  for (auto& [value, weight] : rejected) {
    // Pa only falls as the rate rises.
    accepted = accepted > 1e-17 ? plan.acceptProbability(value) : 0;
    sorting.passed += weight * value * accepted;
    weight *= 1 - accepted;
    sorting.accepted -= weight;
    sorting.caught += weight * value;
  }
  sorting.accepted = std::max(0.0, sorting.accepted);
  outcomes_.push_front({plan.sampleSize, plan.acceptanceNumber, sorting, sliced(rejected)});
  return outcomes_.front();
}

}  // namespace qualopt::batch_sampling
