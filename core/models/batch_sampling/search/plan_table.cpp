#include "models/batch_sampling/search/plan_table.hpp"

#include <algorithm>

namespace qualopt::batch_sampling {
namespace {

constexpr double kNegligible = 1e-25;
// Plans that accept or reject all but this share of lots are as good as the same.
constexpr double kRare = 1e-5;

// The chance of each number of defectives in a sample of n from a random lot.
std::vector<double> countChances(const std::vector<LotQuality::Rate>& rates, int n) {
  std::vector<double> mixed(n + 1);
  std::vector<double> terms(n + 1);
  for (const auto& [p, weight] : rates) {
    // Outwards from the mode by ratios, then scaled to add up to 1.
    int low = std::min(n, static_cast<int>((n + 1) * p));
    int high = low;
    double sum = terms[low] = 1;
    for (; high < n && terms[high] > kNegligible; ++high) {
      sum += terms[high + 1] = terms[high] * (n - high) * p / ((high + 1) * (1 - p));
    }
    for (; low > 0 && terms[low] > kNegligible; --low) {
      sum += terms[low - 1] = terms[low] * low * (1 - p) / ((n - low + 1) * p);
    }
    for (int k = low; k <= high; ++k) mixed[k] += weight / sum * terms[k];
  }
  return mixed;
}

// From a sample of n + 1 to one of n, by leaving out a unit at random.
void dropOneUnit(std::vector<double>& counts, int n) {
  const double share = 1.0 / (n + 1);
  counts.push_back(0);
  for (int k = 0; k + 1 < static_cast<int>(counts.size()); ++k) {
    const double chance = (counts[k] * (n + 1 - k) + counts[k + 1] * (k + 1)) * share;
    counts[k] = chance > 1e-100 ? chance : 0;
  }
  while (counts.size() > 1 && counts.back() < kNegligible) counts.pop_back();
}

}  // namespace

const std::vector<PlanTable::Plan>& PlanTable::plans(int least, int most) {
  for (const Tier& tier : tiers_) {
    if (tier.most == most) return tier.plans;
  }
  std::vector<RiskWindow> listed;
  for (RiskWindow window{least, 0, -1}; window.sampleSize <= most; ++window.sampleSize) {
    const int n = window.sampleSize;
    const int last = listed.empty() ? -1 : listed.back().sampleSize;
    if (n > 150 && n < most && n < last + last / 50) continue;
    window = widened(system_, window);
    if (window.open()) listed.push_back(window);
  }
  Tier& tier = tiers_.emplace_front();
  tier.most = most;
  if (listed.empty()) return tier.plans;
  std::vector<double> counts = countChances(quality.rates(most), most + 1);
  for (int n = most; !listed.empty(); --n) {
    if (listed.back().sampleSize == n) {
      addPlans(listed.back(), counts, tier.plans);
      listed.pop_back();
    }
    dropOneUnit(counts, n);
  }
  return tier.plans;
}

// `counts` are for a sample of n + 1, since E[p; k defectives in n] is the chance that one more is defective.
void PlanTable::addPlans(const RiskWindow& window, const std::vector<double>& counts,
                         std::vector<Plan>& plans) const {
  const int n = window.sampleSize;
  const auto chance = [&](int k) { return k < static_cast<int>(counts.size()) ? counts[k] : 0; };
  Sorting sorting{0, 0, 0};
  double lastOdds = 0;
  for (int c = 0; c <= window.most; ++c) {
    const double defectiveNext = chance(c + 1) * (c + 1) / (n + 1);
    sorting.accepted = std::min(1.0, sorting.accepted + chance(c) * (n + 1 - c) / (n + 1) + defectiveNext);
    sorting.passed += defectiveNext;
    sorting.caught = std::max(0.0, unsampled.passed - sorting.passed);
    if (c == n) sorting = unsampled;
    if (c < window.least) continue;
    const bool last = c == window.most || sorting.accepted > 1 - kRare;
    const double odds = sorting.accepted / std::max(kRare, 1 - sorting.accepted);
    // Large samples have many acceptance numbers that hardly differ, but one between two kinds of lot counts.
    const bool between = c > 0 && chance(c) < chance(c - 1) && chance(c) < chance(c + 1);
    if (c == window.least || last || between || (odds > kRare && odds > lastOdds * (n > 150 ? 1.1 : 1))) {
      plans.push_back({n + 0.0, c + 0.0, sorting, largestBatchForQuality(system_, n, sorting.passed)});
      lastOdds = odds;
    }
    if (last) return;
  }
}

}  // namespace qualopt::batch_sampling
