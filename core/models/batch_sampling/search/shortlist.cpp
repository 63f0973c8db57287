#include "models/batch_sampling/search/shortlist.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "models/batch_sampling/steady.hpp"

namespace qualopt::batch_sampling {
namespace {

// The mean depth of the position below Z that breakdowns add: by their spread, and by their mean length.
double meanShortfall(const System& system, double drain) {
  const double top = system.maxProductionRate;
  return system.outputVariance() / (2 * (system.capacity() - drain)) +
         (1 - system.availability()) * drain * system.timeToRepair.mean() * top / (2 * (top - drain));
}

double safetyStock(const System& system, double shortfall) {
  if (system.backlogCost == 0 || shortfall == 0) return 0;
  return std::min(system.maxHedgingLevel, shortfall * std::log1p(system.backlogCost / system.holdingCost));
}

// The best level for the sawtooth of a machine that never fails.
double cycleStock(const System& system, double batchSize) {
  if (system.backlogCost == 0) return 0;
  const double share = system.backlogCost / (system.holdingCost + system.backlogCost);
  return std::min(system.maxHedgingLevel, batchSize * share);
}

}  // namespace

double roughBreakdownCost(const System& system, double outgoing) {
  const double shortfall = meanShortfall(system, system.drainRate(outgoing));
  if (!(shortfall > 0)) return 0;
  const double level = safetyStock(system, shortfall);
  const double backlog = shortfall * std::exp(-level / shortfall);
  return system.holdingCost * std::max(0.0, level - shortfall + backlog) + system.backlogCost * backlog;
}

Shortlist::Shortlist(const System& system, PlanTable& table) : system_(system), table_(table) {
  const double service = std::min(system.minServiceLevel, 0.9999);
  system_.backlogCost = std::max(system.backlogCost, system.holdingCost * service / (1 - service));
  // A delay costs C⁺ a unit if the level can rise to cover it, more if it is erratic, and C⁻ if it cannot.
  const double price = std::min(system_.holdingCost, system_.backlogCost);
  outlooks_ = {
      {{price, 1}, {price / 3, 1}, {3 * price, 1}, {system_.backlogCost, 1}, {price, 0}, {price, 4}}};
  smallestLot_ = std::max(1, smallestSample(system, kLargestSample).value_or(0));
  for (const auto& [p, weight] : table.quality.rates(0)) {
    leastUnsampledCost_ +=
        weight * std::min(system.inspectionCost + system.rectificationCost * p, system.replacementCost * p);
  }
}

std::optional<Candidate> Shortlist::best(double batchSize, const Outlook& outlook, double ceiling) const {
  std::optional<Candidate> best;
  double least = ceiling;
  const double common = sawtoothCost(system_, batchSize, cycleStock(system_, batchSize));
  const double leastBreakdownCost = outlook.drainWeight * roughBreakdownCost(system_, 0);
  const auto consider = [&](double n, double c, const Sorting& sorting) {
    const Policy policy{batchSize, 0, n, c};
    const double outgoing = outgoingRate(policy, sorting);
    const double drain = system_.drainRate(outgoing);
    double cost = common + lotCosts(system_, policy, sorting, drain / batchSize).total() +
                  outlook.delayPrice * drain * meanDelay(system_, policy, sorting);
    if (cost + leastBreakdownCost > least || !system_.stable(outgoing)) return;
    cost += outlook.drainWeight * roughBreakdownCost(system_, outgoing);
    // Of equal plans the one with the smaller sample wins, and then the stricter.
    if (best && cost > least * (n < best->policy.sampleSize ? 1 + 1e-12 : 1 - 1e-12)) return;
    best = {policy, sorting, outlook, cost};
    least = cost;
  };

  // No plan with a sample of n costs less than `base` + n·`slope`.
  const double lots = system_.demandRate / batchSize;
  const double mending = system_.sampleDefectives == SampleDefectives::rectified
                             ? system_.rectificationCost * table_.unsampled.passed
                             : 0;
  const double base =
      common + leastBreakdownCost + lots * (system_.transportCost + batchSize * leastUnsampledCost_);
  const double slope = lots * (system_.inspectionCost + mending - leastUnsampledCost_) +
                       outlook.delayPrice * system_.demandRate * system_.inspectionTime;
  const auto hopeless = [&](double n) { return base + n * slope > least * (1 + 1e-9); };

  if (!outlook.samples) {
    consider(0, 0, table_.unsampled);
  } else {
    // Sampling the whole lot may be the only way to keep the limits, and its size need not be listed.
    if (batchSize <= system_.maxSampleSize && !hopeless(batchSize)) {
      const RiskWindow window = riskWindow(system_, static_cast<int>(batchSize));
      const double c = window.most;
      if (window.open()) consider(batchSize, c, table_.quality.sorting({batchSize, 0, batchSize, c}));
    }
    int low = 0;
    for (const int top : kSampleTiers) {
      const int high = static_cast<int>(std::min<double>(top, system_.maxSampleSize));
      const double usable = std::min<double>(high, batchSize - 1);
      if (low <= usable && !(hopeless(low) && hopeless(usable))) {
        for (const PlanTable::Plan& plan : table_.plans(low, high)) {
          if (plan.sampleSize < batchSize && batchSize <= plan.largestBatch && !hopeless(plan.sampleSize))
            consider(plan.sampleSize, plan.acceptanceNumber, plan.sorting);
        }
      }
      low = top + 1;
    }
  }
  if (!best) return best;
  const double drain = system_.drainRate(outgoingRate(best->policy, best->sorting));
  const double level = cycleStock(system_, batchSize) + safetyStock(system_, meanShortfall(system_, drain)) +
                       drain * meanDelay(system_, best->policy, best->sorting);
  best->policy.hedgingLevel = std::min(system_.maxHedgingLevel, std::round(level));
  return best;
}

double Shortlist::largestLot() const {
  double largest = 0;
  int low = 0;
  for (const int top : kSampleTiers) {
    if (low > std::min(system_.maxSampleSize, system_.maxBatchSize)) break;
    for (const PlanTable::Plan& plan :
         table_.plans(low, static_cast<int>(std::min<double>(top, system_.maxSampleSize))))
      largest = std::max(largest, plan.largestBatch);
    low = top + 1;
  }
  return largest;
}

std::optional<Candidate> Shortlist::nearest(double batchSize, const Outlook& outlook) const {
  const double size = std::min(std::max(batchSize, outlook.samples ? smallestLot_ : 1), system_.maxBatchSize);
  std::optional<Candidate> found = best(size, outlook);
  if (found || !outlook.samples) return found;
  const double largest = largestLot();
  return largest >= 1 && largest < size ? best(largest, outlook) : found;
}

std::optional<Candidate> Shortlist::overall(const Outlook& outlook) const {
  std::optional<Candidate> found;
  const auto consider = [&](double size) {
    const std::optional<Candidate> rival = found ? best(size, outlook, found->cost) : nearest(size, outlook);
    if (rival && (!found || rival->cost < found->cost)) found = rival;
  };
  double size = outlook.samples ? smallestLot_ : 1;
  while (size < system_.maxBatchSize) consider(std::exchange(size, std::ceil(1.5 * size)));
  consider(system_.maxBatchSize);
  consider(std::clamp(system_.maxSampleSize, 1.0, system_.maxBatchSize));
  return found;
}

}  // namespace qualopt::batch_sampling
