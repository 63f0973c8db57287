#include "models/assembly_network/search/lagrangian_dual.hpp"

#include <algorithm>

#include "models/assembly_network/search/curve_tightening.hpp"
#include "models/assembly_network/search/descent.hpp"
#include "models/assembly_network/search/frontier_dp.hpp"
#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {
namespace {

/// Keeps products of prices and hazards finite.
constexpr double kHighestPrice = 1e150;

/// A plan's priced cost is linear in the prices, and no bound can exceed it.
struct Cut {
  Plan plan;
  double cost = 0;
  std::vector<double> excess;  ///< over each multiplier's limit
};

/// Each plan met is a cut, and the next multipliers are where the lowest cut is highest, within a box.
class MultiplierSearch {
 public:
  MultiplierSearch(LagrangianRelaxation& relaxation, Incumbent& incumbent)
      : relaxation_(relaxation),
        multipliers_(relaxation.multipliers),
        network_(relaxation.unpriced()),
        incumbent_(incumbent),
        priced_(network_.size() + 1),
        warm_(multipliers_.size() > params::kMostMultipliersForCuts) {
    for (Multiplier& multiplier : multipliers_) {
      if (multiplier.price > 0)
        multiplier.boxRadius = std::max(params::kWarmBoxOfPrice * multiplier.price,
                                        params::kWarmBoxOfRadius * multiplier.boxRadius);
      centres_.push_back(multiplier.price);
      priced_[multiplier.stage + 1] = 1;
    }
  }

  DualSolution run(Plan plan, const std::vector<Plan>& known, Effort effort) {
    descend(relaxation_.priced(), plan);
    addCut(plan);
    for (Plan other : known) {
      follow(choicesOf(network_), other);
      addCut(other);
    }
    DualSolution dual;
    for (int turn = 0;; ++turn) {
      if (multipliers_.size() > params::kMostMultipliersForCuts) {
        plan = ascend(lowestCut().plan);
        const double cost = descend(relaxation_.priced(), plan);
        dual = solvePriced(std::move(plan), cost, effort);
        break;
      }
      const double predicted = choosePrices();
      const double gap = std::min(std::abs(incumbent_.target() - predicted),
                                  params::kWidestCountedGap * std::abs(predicted));
      const double enough = predicted - params::kDualPrecision * gap;
      const bool last = turn > params::kCutTurns + params::kCutTurnsPerMultiplier * multipliers_.size() ||
                        incumbent_.search.expired();
      // Descent finds most cuts at little cost. Only when it finds none is the priced network solved.
      plan = lowestCut().plan;
      const double cost = descend(relaxation_.priced(), plan);
      if (!last && (cutsOff(plan, enough) || (!incumbent_.settles(predicted) && moveBox()))) continue;
      dual = solvePriced(std::move(plan), cost, effort);
      const bool cut = cutsOff(dual.plan, enough);
      incumbent_.progress(dual.bound);
      const bool tablesTooSmall = dual.loss > params::kDominantLoss * (incumbent_.target() - dual.bound);
      if (last || tablesTooSmall || incumbent_.settles(dual.bound) || !(cut || moveBox())) break;
    }
    if (!incumbent_.settles(dual.bound)) {
      dual.rival = rivalOf(dual.plan);
      repair(dual.plan);
    }
    while (!multipliers_.empty() && !cuts_.empty() && dual.supports.size() < params::kSupports) {
      const auto lowest = cuts_.begin() + (&lowestCut() - cuts_.data());
      dual.supports.push_back(std::move(lowest->plan));
      cuts_.erase(lowest);
    }
    return dual;
  }

 private:
  double valueOf(const Cut& cut) const {
    double value = cut.cost;
    for (int i = 0; i < multipliers_.size(); ++i) value += multipliers_[i].price * cut.excess[i];
    return value;
  }

  const Cut& lowestCut() const {
    return *std::min_element(cuts_.begin(), cuts_.end(),
                             [&](const Cut& a, const Cut& b) { return valueOf(a) < valueOf(b); });
  }

  void measure(Cut& cut) {
    const Evaluation evaluation(network_, cut.plan);
    incumbent_.clock.count(params::kWorkToMeasure * network_.size());
    cut.cost = evaluation.cost - network_.rebate;
    cut.excess.clear();
    for (const Multiplier& multiplier : multipliers_) {
      const int j = multiplier.stage;
      const double amount = j == Multiplier::kStations
                                ? evaluation.stations
                                : network_.stages[j].outgoingRate(cut.plan[j], evaluation.rate[j]);
      cut.excess.push_back(amount - relaxation_.limitOf(multiplier));
    }
  }

  /// Also starts to price each limit that the plan breaks. Returns false if the plan is known.
  bool addCut(const Plan& plan) {
    if (std::any_of(cuts_.begin(), cuts_.end(), [&](const Cut& cut) { return cut.plan == plan; }))
      return false;
    const Evaluation& evaluation = incumbent_.offer(plan);
    const std::size_t known = multipliers_.size();
    const auto price = [&](int stage, double amount) {
      if (priced_[stage + 1]) return;
      priced_[stage + 1] = 1;
      const double scale = evaluation.cost > 0 ? evaluation.cost : incumbent_.target();
      multipliers_.push_back({stage, 0, std::min(kHighestPrice, params::kFirstBoxShare * scale / amount)});
      centres_.push_back(0);
    };
    if (evaluation.stations > network_.maxStations) price(Multiplier::kStations, evaluation.stations);
    for (int j = 0; j < network_.size(); ++j) {
      if (evaluation.outgoing[j] > network_.stages[j].maxHazard) price(j, rateOf(evaluation.outgoing[j]));
    }
    cuts_.push_back({plan});
    for (std::size_t i = multipliers_.size() > known ? 0 : cuts_.size() - 1; i < cuts_.size(); ++i) {
      measure(cuts_[i]);
      if (incumbent_.search.expired()) cuts_.erase(cuts_.begin() + i + 1, cuts_.end());
    }
    return true;
  }

  /// Adds the plan's cut, and says whether that is a reason to choose the prices again.
  bool cutsOff(const Plan& plan, double enough) {
    const std::size_t known = multipliers_.size();
    return addCut(plan) && (multipliers_.size() > known || valueOf(cuts_.back()) < enough);
  }

  Interval boxOf(int i) const {
    return {std::max(0.0, centres_[i] - multipliers_[i].boxRadius), centres_[i] + multipliers_[i].boxRadius};
  }

  /// Moves to the prices at which the lowest cut is highest, and returns that height.
  double choosePrices() {
    const int count = static_cast<int>(multipliers_.size());
    std::vector<double> plane(count + 1);
    WorkClock pivoting(incumbent_.search);
    LowerEnvelope envelope(pivoting);
    envelope.reset(count);
    for (const Cut& cut : cuts_) {
      plane[0] = cut.cost;
      for (int i = 0; i < count; ++i) {
        const Interval box = boxOf(i);
        plane[0] += box.low * cut.excess[i];
        plane[i + 1] = (box.high - box.low) * cut.excess[i];
      }
      envelope.add(plane.data());
    }
    std::fill(plane.begin(), plane.end(), 0);
    envelope.dip(plane.data(), -kInfinity, kInfinity);
    for (int i = 0; i < count; ++i) {
      const Interval box = boxOf(i);
      multipliers_[i].price = box.low + (box.high - box.low) * envelope.witness()[i];
    }
    relaxation_.applyPrices();
    incumbent_.clock.count(pivoting.work() + params::kWorkOfRound * network_.size());
    return valueOf(lowestCut());
  }

  /// Centres the box on the present prices and widens it, if one of them is held back by its side.
  bool moveBox() {
    bool held = false;
    for (int i = 0; i < multipliers_.size(); ++i) {
      Multiplier& multiplier = multipliers_[i];
      const bool atSide =
          multiplier.price > 0 && std::abs(multiplier.price - centres_[i]) > 0.999 * multiplier.boxRadius;
      // Higher prices than these would drown the cost in rounding.
      if (!atSide || multiplier.price > kHighestPrice ||
          multiplier.price * relaxation_.limitOf(multiplier) > 1e4 * incumbent_.target()) {
        continue;
      }
      multiplier.boxRadius *= params::kBoxGrowth;
      held = true;
    }
    for (int i = 0; held && i < multipliers_.size(); ++i) centres_[i] = multipliers_[i].price;
    return held;
  }

  /// Subgradient ascent, in shrinking proportional steps. Ends at the best prices met, and returns their
  /// plan.
  Plan ascend(Plan plan) {
    std::vector<Multiplier> best;
    Cut top{plan};
    double highest = -kInfinity;
    std::vector<double> scales;
    const params::StepSchedule steps = warm_ ? params::kWarmSteps : params::kColdSteps;
    for (double step = steps.first; step > params::kLastStep && !incumbent_.search.expired();
         step *= steps.decay) {
      descend(relaxation_.priced(), plan);
      cuts_.clear();
      addCut(plan);
      const Cut& cut = cuts_.back();
      if (valueOf(cut) > highest) {
        highest = valueOf(cut);
        best = multipliers_;
        top = cut;
      }
      if (highest > params::kAmpleAscent * incumbent_.target()) break;
      scales.resize(multipliers_.size(), 1e-300);
      for (int i = 0; i < multipliers_.size(); ++i) {
        Multiplier& multiplier = multipliers_[i];
        scales[i] = std::max({params::kExcessMemory * scales[i], std::abs(cut.excess[i]),
                              params::kLeastExcessScale * relaxation_.limitOf(multiplier)});
        if (cut.excess[i] > 0)
          multiplier.price = std::max(multiplier.price, params::kSeedPrice * multiplier.boxRadius);
        multiplier.price =
            std::min(kHighestPrice, multiplier.price * std::exp(step * cut.excess[i] / scales[i]));
      }
      relaxation_.applyPrices();
      incumbent_.clock.count(params::kWorkOfRound * network_.size());
    }
    for (int i = 0; i < multipliers_.size(); ++i) multipliers_[i].price = i < best.size() ? best[i].price : 0;
    relaxation_.applyPrices();
    return top.plan;
  }

  /// Solves the priced network, given a plan and its cost there.
  DualSolution solvePriced(Plan plan, double cost, Effort effort) {
    const Network& priced = relaxation_.priced();
    const double allowance = relaxation_.allowance();
    Ranges ranges = tightenRanges(priced, {cost}, incumbent_.search);
    const double chordGap = cost > 0 ? 1 - ranges.bound / cost : 0;
    const double toBeat = (incumbent_.target() + allowance) * (1 + kMargin);
    double ceiling = cost;
    if (effort.curves) {
      tightenByCurves(priced, {std::min(cost, toBeat)}, incumbent_.search, ranges, plan);
      cost = Evaluation(priced, plan).cost;
      ceiling = std::min(cost, toBeat);
    }
    const Pruning pruning{Enforce::nothing,
                          0,
                          incumbent_.negligible(cost - allowance),
                          ceiling - ranges.bound,
                          effort.capacity,
                          params::kCeilingMargin * std::min(cost, toBeat)};
    SweepResult sweep = sweepFrontier(network_, priced, ranges.stages, pruning, incumbent_.search);
    incumbent_.clock.count(ranges.work + sweep.work);
    if (!sweep.plan.empty()) {
      if (const double swept = descend(priced, sweep.plan); swept < cost) {
        plan = std::move(sweep.plan);
        cost = swept;
      }
    }
    const double bound = std::min({cost, ceiling, std::max(ranges.bound, sweep.bound)});
    return {bound - allowance,
            cost - bound,
            chordGap,
            sweep.work / std::max(1, countOpen(ranges.stages)),
            std::move(plan),
            {},
            std::move(ranges.stages)};
  }

  Plan rivalOf(const Plan& plan) {
    Cut own{plan};
    measure(own);
    const Cut* nearest = nullptr;
    for (const Cut& cut : cuts_) {
      for (int i = 0; i < multipliers_.size(); ++i) {
        if (multipliers_[i].price == 0 || (cut.excess[i] > 0) == (own.excess[i] > 0)) continue;
        if (nearest == nullptr || valueOf(cut) < valueOf(*nearest)) nearest = &cut;
        break;
      }
    }
    return nearest != nullptr ? nearest->plan : Plan();
  }

  /// Raises the prices of broken limits for a while, in the hope of a plan that meets them all.
  void repair(const Plan& plan) {
    const std::vector<Multiplier> best = multipliers_;
    Cut cut{plan};
    double step = params::kFirstRepairStep;
    for (int turn = 0; turn < params::kRepairTurns && !incumbent_.search.expired();
         ++turn, step *= params::kRepairStepGrowth) {
      const Evaluation& evaluation = incumbent_.offer(cut.plan);
      if (evaluation.meetsLimits || evaluation.cost > incumbent_.target()) break;
      measure(cut);
      for (int i = 0; i < multipliers_.size(); ++i) {
        double& price = multipliers_[i].price;
        if (cut.excess[i] > 0)
          price = std::min(kHighestPrice,
                           price + step * (price + params::kRepairBoxShare * multipliers_[i].boxRadius));
      }
      relaxation_.applyPrices();
      descend(relaxation_.priced(), cut.plan);
    }
    multipliers_ = best;
    relaxation_.applyPrices();
  }

  LagrangianRelaxation& relaxation_;
  std::vector<Multiplier>& multipliers_;
  const Network& network_;
  Incumbent& incumbent_;
  std::vector<char> priced_;  ///< whether there is a multiplier: for stations, then by stage
  bool warm_;                 ///< whether subgradient ascent starts from a parent's multipliers
  std::vector<Cut> cuts_;
  std::vector<double> centres_;
};

}  // namespace

DualSolution solveDual(LagrangianRelaxation& relaxation, Plan start, const std::vector<Plan>& known,
                       Effort effort, Incumbent& incumbent) {
  follow(choicesOf(relaxation.priced()), start);
  return MultiplierSearch(relaxation, incumbent).run(std::move(start), known, effort);
}

}  // namespace qualopt::assembly_network
