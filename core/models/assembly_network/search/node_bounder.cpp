#include "models/assembly_network/search/node_bounder.hpp"

#include <algorithm>

#include "models/assembly_network/search/curve_tightening.hpp"
#include "models/assembly_network/search/frontier_dp.hpp"
#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {

bool NodeBounder::raise(Branch& branch, double bound) {
  branch.bound = std::max(branch.bound, bound);
  incumbent_.progress(branch.bound);
  return incumbent_.settles(branch.bound);
}

/// Whether another kind of plan holds the overall bound down, so that work on this one can wait.
bool NodeBounder::outdone(const Branch& branch) const {
  return oneKind_ && branch.bound > incumbent_.boundElsewhere;
}

/// Looks at the branch's plans with the most stations and the fewest.
bool NodeBounder::checkExtremePlans(Branch& branch) {
  const Network& network = relaxation_.unpriced();
  const Plan most = uniformPlan(network, true);
  const Plan fewest = uniformPlan(network, false);
  const bool fits = incumbent_.offer(most).meetsOutgoingLimits &&
                    std::count(fewest.begin(), fewest.end(), 1) <= network.maxStations;
  return (!fits || most == fewest) && raise(branch, kInfinity);
}

/// Fixes the choices that all the branch's better plans share.
bool NodeBounder::fixChoices(Branch& branch, bool priced, double slack) {
  const double target = incumbent_.target();
  const double allowance = priced ? relaxation_.allowance() : relaxation_.unpriced().rebate;
  const Ranges ranges = tightenRanges(priced ? relaxation_.priced() : relaxation_.unpriced(),
                                      {target + allowance, slack, true}, incumbent_.search);
  incumbent_.clock.count(ranges.work);
  if (raise(branch, std::min(target, ranges.bound - allowance))) return true;
  for (int j = 0; j < branch.choices.size(); ++j) branch.choices[j] = ranges.stages[j].inspect;
  relaxation_.applyRanges(ranges.stages);
  return checkExtremePlans(branch);
}

/// A plan within the limits that costs at most some slack more than the dual bound is also within that slack
/// of the least priced cost, and such plans are few. So this sweeps them with the limits enforced, and widens
/// the slack until it holds the best plan or the tables overflow.
bool NodeBounder::closeGap(Branch& branch, const DualSolution& dual, Enforce enforce, int capacity) {
  const bool all = enforce == Enforce::allLimits;
  const double allowance = relaxation_.allowance();
  const double gap = incumbent_.target() - dual.bound;
  const params::FirstSlack first = all ? params::kSlackForAllLimits : params::kSlackForStationLimit;
  const double growth = oneKind_ ? params::kSlackGrowthForOneKind : params::kSlackGrowth;
  double slack =
      std::max(growth * (branch.bound - dual.bound),
               weakChords_ && !all ? params::kSlackOfStationPrice * relaxation_.stationPrice()
                                   : std::min(gap * first.ofGap, std::abs(dual.bound) * first.ofBound));
  if (slack < 1e-9 * gap) slack = gap;
  for (; !incumbent_.search.expired() && !outdone(branch); slack *= growth) {
    const double target = std::min(incumbent_.target(), dual.bound + slack * (1 + kMargin));
    const double room = target - dual.bound + kMargin * (target + allowance);
    const Cutoff cutoff{target + allowance, room, all};
    Ranges ranges = tightenRanges(relaxation_.priced(), cutoff, incumbent_.search);
    if (Plan plan = dual.plan; curves_)
      tightenByCurves(relaxation_.priced(), cutoff, incumbent_.search, ranges, plan);
    const SweepResult sweep =
        sweepFrontier(relaxation_.unpriced(), relaxation_.priced(), ranges.stages,
                      {enforce, room, incumbent_.negligible(dual.bound), room, capacity}, incumbent_.search);
    incumbent_.clock.count(ranges.work + sweep.work);
    if (!sweep.plan.empty()) incumbent_.offer(cheapest_ = sweep.plan);
    const double bound = sweep.bound - (all ? relaxation_.unpriced().rebate : relaxation_.allowance(false));
    if (raise(branch, std::min(target, bound))) return true;
    tablesTooSmall_ |= !sweep.finished || sweep.loss > params::kTolerableLoss * gap;
    if (bound < target || tablesTooSmall_) break;
  }
  return false;
}

int NodeBounder::bound(Branch& branch, int capacity, bool root) {
  relaxation_.restrictTo(branch.choices, branch.multipliers);
  if (checkExtremePlans(branch) || fixChoices(branch, false, kInfinity)) return kSettled;
  if (!branch.multipliers.empty() && fixChoices(branch, true, kInfinity)) return kSettled;

  // The best plan is often of this kind too, and as a cut it keeps the multipliers from straying.
  if (oneKind_ && root && !incumbent_.solution.plan.empty()) supports_.push_back(incumbent_.solution.plan);
  const DualSolution dual = solveDual(relaxation_, branch.start, root ? supports_ : std::vector<Plan>(),
                                      {capacity, curves_}, incumbent_);
  if (root) supports_ = dual.supports;
  branch.multipliers = relaxation_.multipliers;
  branch.start = cheapest_ = dual.plan;
  pricedCost_.low = dual.bound + relaxation_.allowance();
  pricedCost_.high = pricedCost_.low + dual.loss;
  if (root) weakChords_ = oneKind_ || dual.chordGap > params::kWeakChordGap;
  if (raise(branch, dual.bound)) return kSettled;
  if (branch.multipliers.size() > params::kFewLimits) incumbent_.polish();
  if (incumbent_.settles(branch.bound)) return kSettled;

  const bool stations = relaxation_.hasPriceFor(Multiplier::kStations);
  tablesTooSmall_ = dual.loss > params::kTolerableLoss * (incumbent_.target() - dual.bound);
  tablesTooSmall_ |= weakChords_ && dual.loss > params::kLossUnderWeakChords * dual.bound;
  curves_ |=
      tablesTooSmall_ && dual.sweepWork > params::kWorkBeforeCurves && suitsCurves(relaxation_.priced());
  if (stations && (!tablesTooSmall_ || (root && !weakChords_ && capacity <= params::kCheapCapacity))) {
    const int factor = dual.loss <= params::kLosslessShare * dual.bound ? params::kLosslessCapacityFactor : 1;
    if (closeGap(branch, dual, Enforce::stationLimit, factor * capacity)) return kSettled;
  }
  const bool outgoing = branch.multipliers.size() > (stations ? 1 : 0);
  if (outgoing && !tablesTooSmall_ && closeGap(branch, dual, Enforce::allLimits, capacity)) return kSettled;
  const double slack =
      (incumbent_.target() - dual.bound) + kMargin * (incumbent_.target() + relaxation_.allowance());
  if (!incumbent_.search.expired() && fixChoices(branch, true, slack)) return kSettled;
  return branchingStage(branch, dual);
}

/// Where the limits cause the gap, the dearest station on which the two plans around them differ. Otherwise
/// the stage whose hazard and price are least certain.
int NodeBounder::branchingStage(const Branch& branch, const DualSolution& dual) const {
  const bool limitsCause = dual.loss < params::kDominantLoss * (incumbent_.target() - dual.bound);
  const bool byRival = limitsCause && !dual.rival.empty();
  int best = kSettled;
  std::pair<bool, double> highest;
  for (int j = 0; j < branch.choices.size(); ++j) {
    if (branch.choices[j] != Choice::automatic) continue;
    const Range& range = dual.ranges[j];
    std::pair<bool, double> score{byRival && dual.plan[j] != dual.rival[j], 0};
    if (score.first) {
      const Stage& stage = relaxation_.unpriced().stages[j];
      score.second = stage.curve.cost(range.hazard.low) + stage.curve.remakingCost * range.hazard.low;
    } else if (limitsCause) {
      const Stage& stage = relaxation_.unpriced().stages[j];
      for (const Link& use : stage.uses) score.second += use.quantity * dual.ranges[use.stage].price.high;
      score.second *= range.hazard.high * stage.curve.catchShare();
    } else if (range.inspect == Choice::automatic) {
      score.second = (range.price.high - range.price.low) * (range.outgoing.high - range.outgoing.low);
    }
    if (best == kSettled || score > highest) {
      highest = score;
      best = j;
    }
  }
  return best;
}

}  // namespace qualopt::assembly_network
