#include "models/batch_sampling/search/exact.hpp"

#include <algorithm>
#include <cmath>

#include "models/batch_sampling/limits.hpp"
#include "models/batch_sampling/search/first_whole.hpp"
#include "models/batch_sampling/simulator.hpp"
#include "models/batch_sampling/steady.hpp"

namespace qualopt::batch_sampling {
namespace {

// Holding and backlog when lots reach stock at once. No delay makes them cheaper, or service better.
class Sawtooth {
 public:
  explicit Sawtooth(const System& system)
      : system_(system),
        service_(std::max(0.0, system.minServiceLevel - LevelLimits::kRounding / 2)),
        share_(system.backlogCost > 0 ? system.backlogCost / (system.holdingCost + system.backlogCost) : 0) {}

  double cost(double size, double level) const { return sawtoothCost(system_, size, level); }
  bool serves(double size, double level) const { return level >= service_ * size; }
  double largestLot() const {
    const double served = service_ > 0 ? std::floor(system_.maxHedgingLevel / service_) : kInfinity;
    return std::min(system_.maxBatchSize, served);
  }
  // The best level if it could be a fraction. The cost there is convex in the size, and rises with it.
  double freeLevel(double size) const {
    return std::min(system_.maxHedgingLevel, std::max(service_, share_) * size);
  }
  double bound(double size) const { return cost(size, freeLevel(size)); }
  // Without limits the least cost is convex in the units under inspection, so it is above its tangent at
  // none.
  double bound(double size, double inspected) const {
    return std::max(bound(size), system_.holdingCost * (size / 2 + share_ * (size / 2 + inspected)));
  }

 private:
  const System& system_;
  double service_;
  double share_;
};

class Enumeration {
 public:
  Enumeration(const System& system, const Policy& start, double cost, double work)
      : system_(system),
        sawtooth_(system),
        rate_(system.defectRate.mean()),
        best_(start),
        least_(cost),
        work_(work) {
    rejects_.defectRates.fill(rate_);
  }

  Enumerated solve() {
    const double start = std::min(best_.batchSize, sawtooth_.largestLot());
    bool up = true;
    bool down = true;
    for (int step = 0; (up || down) && work_ > 0; ++step) {
      up = up && trySize(start + step + 1, 1);
      down = down && trySize(start - step, -1);
    }
    return {best_, work_ > 0 && !unpriced_ && least_ < kInfinity};
  }

 private:
  // What pricing a policy and starting a binomial sum take, counted in bounds.
  static constexpr double kPricingWork = 60;
  static constexpr double kSummingWork = 40;

  bool hopeless(double bound) const { return bound >= least_ * (1 - 1e-9); }
  Sorting sortingAt(double accepted) const { return {accepted, rate_ * accepted, rate_ * (1 - accepted)}; }

  // Each unit at the least cost of a sampled, a screened and a shipped one. It is convex in the size.
  double sizeBound(double size) const {
    const bool free = system_.sampleDefectives == SampleDefectives::free;
    const double screened = system_.inspectionCost + system_.rectificationCost * rate_;
    const double other = std::min(screened, system_.replacementCost * rate_);
    const double saving = free ? std::max(0.0, other - system_.inspectionCost) : 0;
    return system_.demandRate * (system_.transportCost / size + other - saving) + sawtooth_.bound(size);
  }

  // Returns whether sizes further in this direction are worth trying.
  bool trySize(double size, double direction) {
    if (size < 1 || size > sawtooth_.largestLot()) return false;
    work_ -= 1;
    if (hopeless(sizeBound(size))) return sizeBound(size + direction) < sizeBound(size);
    for (int n = 0; n <= std::min(size, system_.maxSampleSize) && work_ > 0; ++n) trySample(size, n);
    return true;
  }

  // The lots' own costs per unit of time, and the mean number of units under inspection. Each is a ratio of
  // straight lines in Pa, and so is least at an end of any range of it.
  struct Load {
    double cost = 0;
    double inspected = 0;
  };

  Load loadOf(const Policy& policy, double accepted) {
    work_ -= 1;
    const Sorting sorting = sortingAt(accepted);
    const double drain = system_.drainRate(outgoingRate(policy, sorting));
    return {lotCosts(system_, policy, sorting, drain / policy.batchSize).total(),
            drain * meanDelay(system_, policy, sorting)};
  }

  void trySample(double size, int n) {
    Policy policy{size, 0, n + 0.0};
    const double limit = std::min(system_.maxOutgoingDefectRate, 1 - system_.demandRate / system_.capacity());
    const double unsorted = outgoingRate(policy, sortingAt(1));
    const double loosest = unsorted > limit ? std::min(1.0, (1 + 1e-9) * limit / unsorted) : 1;
    const Load strict = loadOf(policy, n == 0 ? loosest : 0);
    const Load loose = loadOf(policy, loosest);
    if (hopeless(std::min(strict.cost, loose.cost) +
                 sawtooth_.bound(size, std::min(strict.inspected, loose.inspected))))
      return;

    while (windows_.size() <= n) {
      const RiskWindow before = windows_.empty() ? RiskWindow{-1, 0, -1} : windows_.back();
      windows_.push_back(widened(system_, {before.sampleSize + 1, before.least, before.most}));
    }
    const RiskWindow& window = windows_[n];
    if (!window.open()) return;
    // Acceptance numbers beyond these reject every lot, or accept every one, to the last digit.
    const double reach = 9 * std::sqrt(n * rate_ * (1 - rate_)) + 20;
    const int first = std::clamp(static_cast<int>(n * rate_ - reach), window.least, window.most);
    const SampleCount count(SampleDistribution::binomial, n, size, rate_);
    double accepted = count.atMost(first);
    double chance = count.exactly(first);
    work_ -= kSummingWork;
    for (int c = first; c < window.most && accepted <= loosest && accepted < 1 - 1e-12; ++c) {
      policy.acceptanceNumber = c;
      tryPolicy(policy, accepted);
      chance = chance > 1e-200 ? chance * count.ratioToNext(c) : count.exactly(c + 1);
      accepted += chance;
    }
    policy.acceptanceNumber = window.most;
    if (accepted <= loosest + 1e-12) tryPolicy(policy, count.atMost(window.most));
  }

  void tryPolicy(const Policy& policy, double accepted) {
    const Load load = loadOf(policy, accepted);
    if (hopeless(load.cost + sawtooth_.bound(policy.batchSize, load.inspected))) return;
    work_ -= kPricingWork;
    const Sorting sorting = sortingAt(accepted);
    if (!allowed(system_, policy, sorting)) return;
    rejects_.share = accepted > 1 - 1e-15 ? 0 : 1 - accepted;
    const Delays delays(system_, policy, rejects_);
    Replication run{policy, outgoingRate(policy, sorting)};
    if (!isSteady(system_, run, delays)) {
      unpriced_ = true;
      return;
    }
    run.policy.hedgingLevel = steadyLevel(system_, run, delays, system_.levelLimits());
    const Measures means = steadyMeasures(system_, run, delays);
    const double cost = costsOf(system_, policy, sorting, means).total();
    if (system_.levelLimits().miss(means.serviceLevel) > 0 || hopeless(cost)) return;
    best_ = run.policy;
    least_ = cost;
  }

  const System& system_;
  const Sawtooth sawtooth_;
  const double rate_;
  Rejects rejects_;
  std::vector<RiskWindow> windows_;  // by sample size
  Policy best_;
  double least_;
  double work_;
  bool unpriced_ = false;  // a policy whose lots overtake one another might be better
};

}  // namespace

// The lot sizes are tried outwards from the lowest point of the bound, until that passes the best found.
[[gnu::cold]] std::optional<Policy> bestUnsampled(const System& system, const Sorting& unsampled) {
  const bool sampleIsIdle = system.maxSampleSize == 0 || system.defectRate.mean() == 0;
  if (system.breakdownRate() > 0 || !sampleIsIdle || !allowed(system, {}, unsampled)) return std::nullopt;
  const Sawtooth sawtooth(system);
  const double largest = sawtooth.largestLot();
  if (largest < 1) return std::nullopt;

  const double perLot = system.transportCost * system.drainRate(unsampled.passed);
  const auto cost = [&](double size, double level) { return perLot / size + sawtooth.cost(size, level); };
  const auto bound = [&](double size) { return cost(size, sawtooth.freeLevel(size)); };
  const double start = firstWhole(1, largest, [&](double size) { return bound(size + 1) >= bound(size); });

  Policy best{start, std::ceil(sawtooth.freeLevel(start))};
  double least = cost(start, best.hedgingLevel);
  for (const double step : {1, -1}) {
    double size = start;
    while (size >= 1 && size <= largest && bound(size) < least * (1 - 1e-13)) {
      const double free = sawtooth.freeLevel(size);
      for (const double level : {std::floor(free), std::ceil(free)}) {
        if (!sawtooth.serves(size, level) || cost(size, level) >= least) continue;
        best = {size, level};
        least = cost(size, level);
      }
      size += step;
    }
  }
  return best;
}

[[gnu::cold]] Enumerated enumerate(const System& system, const Policy& start, double cost, double work) {
  return Enumeration(system, start, cost, work).solve();
}

}  // namespace qualopt::batch_sampling
