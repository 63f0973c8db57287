#include "models/cost_of_quality/search/elimination_search.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "models/cost_of_quality/evaluate.hpp"
#include "models/cost_of_quality/search/bucket_elimination.hpp"
#include "models/cost_of_quality/search/cutting_plane_lp.hpp"
#include "models/cost_of_quality/search/params.hpp"
#include "models/cost_of_quality/search/pareto_dp.hpp"

namespace qualopt::cost_of_quality {
namespace {

constexpr double kLargestMultiplier = 1e100;

// One node of the search.
struct DualNode {
  Costs multipliers{};
  std::vector<Candidate> candidates;
  LpSolution peak;
  double bound = 0;  // at `multipliers`
};

// A branch whose two children are being searched.
struct Split {
  DualNode branch;
  DecisionDiagram* diagram;
  std::unique_ptr<DecisionDiagram> ownDiagram;
  int decision;
  bool firstAnswer;
  std::size_t trailLength;
  double firstNode;
  int tried = 0;
};

class EliminationSearch {
 public:
  EliminationSearch(SolverState& state, BucketElimination& tables, const Choices& choices)
      : state_(state), buckets_(tables), fixings_{.choices = choices} {
    fixings_.choices.push_back(Choice::never);
  }

  void run(const Costs& multipliers, double& bound) {
    DualNode root{.multipliers = multipliers};
    ascend(buckets_, root, params::kRootBoxRadius, &bound);
    if (bound >= state_.cutoff()) return;
    branchWeights_ = branchWeightsOf(state_.system);

    const double base = bound;
    double margin = params::kFirstCeilingMargin * (base > 0 ? base : state_.cutoff());
    double growth = params::kNodeGrowth;
    for (double lastNodes = 1; bound < state_.cutoff();) {
      const bool worthARound =
          base + params::kLastRoundReach * margin < state_.cutoff() && base + margin > bound;
      ceiling_ = worthARound ? base + margin : kInfinity;
      leastDropped_ = kInfinity;
      const double before = state_.nodes;
      explore(root);
      bound = std::max({bound, leastDropped_, cutoff()});
      // Nodes are taken to grow as a power of the margin.
      const double nodes = state_.nodes - before + params::kRoundOverheadNodes;
      const double exponent =
          std::log(std::max(nodes / lastNodes, params::kLeastNodeGrowth)) / std::log(growth);
      growth = std::clamp(std::pow(params::kNodeGrowth, 1 / exponent), params::kLeastMarginGrowth,
                          params::kMostMarginGrowth);
      lastNodes = nodes;
      margin = growth * (bound - base);
    }
  }

 private:
  double cutoff() const { return std::min(ceiling_, state_.cutoff()); }

  Plan planOf(const Candidate& candidate) const {
    Plan plan(state_.system.decisionCount());
    for (int decision = 0; decision < static_cast<int>(plan.size()); ++decision) {
      plan[decision] = fixings_.isFree(decision) ? candidate.says(decision) : fixings_.allows(decision, 1);
    }
    return plan;
  }

  double boundOf(const Candidate& candidate, const Costs& multipliers) const {
    return state_.boundFrom(dot(state_.weights(multipliers), candidate.costs), multipliers);
  }

  // Moves the multipliers until the bound reaches the cutoff or is near its peak, and leaves the subproblem
  // minimised at them. At the root, `proved` follows the bound.
  void ascend(Subproblem& subproblem, DualNode& branch, double boxRadius, double* proved = nullptr) {
    Costs centre = branch.multipliers;
    double highest = -kInfinity;
    if (!branch.candidates.empty()) {
      branch.multipliers = lp_.solve(state_, branch.candidates, centre, boxRadius).multipliers;
    }
    for (int step = 0;; ++step) {
      if (branch.candidates.size() >= params::kMostCuts) keepLowest(branch, centre, params::kMostCuts / 2);
      Candidate& candidate = branch.candidates.emplace_back(fixings_.choices.size());
      const double least = subproblem.minimise(state_.weights(branch.multipliers), fixings_, candidate);
      branch.bound = state_.boundFrom(least, branch.multipliers);
      if (proved != nullptr) *proved = std::max(*proved, branch.bound);
      if (least == kInfinity) return;
      if (state_.fits(candidate.costs) && dot(state_.objective, candidate.costs) < state_.cost) {
        state_.offer(planOf(candidate));
      }
      if (std::max(branch.bound, 0.0) >= cutoff()) return;

      const bool higher = branch.bound > highest;
      if (higher) {
        highest = branch.bound;
        centre = branch.multipliers;
      }
      state_.spend(200 + 40.0 * branch.candidates.size());
      branch.peak = lp_.solve(state_, branch.candidates, centre, boxRadius);
      const double rise = branch.peak.height - branch.bound;
      const double enough = proved != nullptr ? params::kRootPrecision * branch.bound
                                              : params::kBranchPrecision * (cutoff() - branch.bound);
      const double largest = *std::max_element(centre.begin(), centre.end());
      if (!(rise > 1e-12 * least) || (rise <= enough && !branch.peak.atBoxEdge)) return;
      if (step >= params::kMostCutSteps || largest > kLargestMultiplier) return;
      if (branch.peak.atBoxEdge && higher)
        boxRadius = std::min(params::kBoxGrowth * boxRadius, params::kLargestBoxRadius);
      branch.multipliers = branch.peak.multipliers;
    }
  }

  void keepLowest(DualNode& branch, const Costs& multipliers, std::size_t count) const {
    auto& candidates = branch.candidates;
    while (candidates.size() > count) {
      candidates.erase(std::max_element(
          candidates.begin(), candidates.end(),
          [&](const auto& a, const auto& b) { return boundOf(a, multipliers) < boundOf(b, multipliers); }));
    }
  }

  // The weightiest decision on which the blend is split, and the share of the blend that says yes to it.
  std::pair<int, double> chooseDecision(const DualNode& branch) const {
    std::pair<int, double> chosen{-1, 0};
    double highest = -1;
    const LpSolution& peak = branch.peak;
    for (std::size_t word = 0; word < branch.candidates[0].answers.size(); ++word) {
      std::uint64_t some = 0;
      std::uint64_t all = ~some;
      for (const int member : peak.members) {
        if (member < 0) continue;
        some |= branch.candidates[member].answers[word];
        all &= branch.candidates[member].answers[word];
      }
      for (std::uint64_t split = some & ~all; split != 0; split &= split - 1) {
        const int decision = static_cast<int>(64 * word) + std::countr_zero(split);
        if (!fixings_.isFree(decision)) continue;
        double share = 0;
        for (int k = 0; k <= kKinds; ++k) {
          if (peak.members[k] >= 0 && branch.candidates[peak.members[k]].says(decision))
            share += peak.shares[k];
        }
        const double score =
            branchWeights_[decision] * (params::kEliminationScoreFloor + share * (1 - share));
        if (score <= highest) continue;
        highest = score;
        chosen = {decision, share};
      }
    }
    if (chosen.first >= 0) return chosen;
    for (int decision = 0; decision < static_cast<int>(branchWeights_.size()); ++decision) {
      if (!fixings_.isFree(decision) || branchWeights_[decision] <= highest) continue;
      highest = branchWeights_[decision];
      chosen.first = decision;
    }
    return chosen;
  }

  // Tries to settle a branch in one go, with a share of the work that branching has taken.
  bool settlesByParetoDp(DecisionDiagram& diagram, const DualNode& branch) {
    const double start = state_.clock.work();
    const double allowed = std::min(params::kParetoWorkShare * start - wasted_, params::kMostParetoWork);
    if (allowed < nextAttempt_) return false;
    bool finished = false;
    state_.within(allowed, [&] {
      const Costs weights = state_.weights(branch.multipliers);
      Candidate lightest(fixings_.choices.size());
      Candidate best(fixings_.choices.size());
      diagram.minimise(weights, fixings_, lightest);
      leastDropped_ = std::min(leastDropped_, cutoff());
      if (bestByParetoDp(state_, diagram, weights, cutoff() - branch.bound, best)) state_.offer(planOf(best));
      finished = true;
    });
    if (!finished) {
      wasted_ += state_.clock.work() - start;
      nextAttempt_ = std::min(params::kParetoWorkGrowth * nextAttempt_, params::kMostParetoWork);
    }
    return finished;
  }

  // Bounds the branch and, unless that settles it, adds it to the path. Without a diagram it works on the
  // tables.
  void visit(DecisionDiagram* diagram, DualNode branch, std::vector<Split>& path) {
    Subproblem& subproblem = diagram != nullptr ? static_cast<Subproblem&>(*diagram) : buckets_;
    state_.nodes += 1;
    ascend(subproblem, branch, params::kBranchBoxRadius);
    if (std::max(branch.bound, 0.0) >= cutoff()) {
      leastDropped_ = std::min(leastDropped_, branch.bound);
      return;
    }
    double leastExcess = kInfinity;
    std::unique_ptr<DecisionDiagram> smaller =
        subproblem.reduce(cutoff() - branch.bound, fixings_, leastExcess);
    leastDropped_ = std::min(leastDropped_, branch.bound + leastExcess);
    const auto [decision, share] = chooseDecision(branch);
    if (decision < 0) return state_.offer(planOf(branch.candidates.back()));
    if (smaller) diagram = smaller.get();
    path.push_back({std::move(branch), diagram, std::move(smaller), decision, share > 0.5,
                    fixings_.trail.size(), state_.nodes});
  }

  // If any of several identical failures is prevented, it may as well be this one. So if it is not, none is.
  void refuseTwinsOf(int decision) {
    const System& system = state_.system;
    if (decision < system.checkpointCount()) return;
    const Failure& refused = system.failures[decision - system.checkpointCount()];
    for (int i = 0; i < system.failureCount(); ++i) {
      if (fixings_.isFree(system.prevention(i)) && system.failures[i] == refused)
        fixings_.fix(system.prevention(i), false);
    }
  }

  // Depth first, without recursion: the path can be thousands of decisions long.
  void explore(const DualNode& root) {
    std::vector<Split> path;
    visit(nullptr, root, path);
    while (!path.empty()) {
      Split& split = path.back();
      fixings_.undoTo(split.trailLength);
      const bool isSlow =
          split.diagram != nullptr && state_.nodes > split.firstNode + params::kLongSearchNodes;
      if (split.tried == 2 || (isSlow && settlesByParetoDp(*split.diagram, split.branch))) {
        path.pop_back();
        continue;
      }
      const bool answer = split.firstAnswer == (split.tried++ == 0);
      fixings_.fix(split.decision, answer);
      if (!answer) refuseTwinsOf(split.decision);

      DualNode child{.multipliers = split.branch.multipliers};
      child.candidates.reserve(split.branch.candidates.size() + 4);
      for (Candidate& candidate : split.branch.candidates) {
        const auto agrees = [&](int decision) { return candidate.says(decision) == answer; };
        if (candidate.answers.empty() || boundOf(candidate, child.multipliers) >= cutoff()) continue;
        if (std::all_of(fixings_.trail.begin() + split.trailLength, fixings_.trail.end(), agrees)) {
          child.candidates.push_back(std::move(candidate));
        }
      }
      visit(split.diagram, std::move(child), path);
    }
    fixings_.undoTo(0);
  }

  SolverState& state_;
  BucketElimination& buckets_;
  Fixings fixings_;
  CuttingPlaneLp lp_;
  std::vector<double> branchWeights_;
  double wasted_ = 0;  // work on dynamic programmes that were not finished
  double nextAttempt_ = params::kFirstParetoWork;
  double ceiling_ = kInfinity;
  double leastDropped_ = kInfinity;  // the least bound of anything given up in this round
};

}  // namespace

std::vector<double> branchWeightsOf(const System& system) {
  std::vector<double> weights = system.checkpointCosts;
  for (const Failure& failure : system.failures) {
    const double loss = failure.probability * escapeCost(system, failure);
    weights.push_back(failure.preventionCost + params::kPreventionLossShare * loss);
    for (const Detection& detection : failure.detections) {
      weights[detection.checkpoint] += loss * detection.probability;
    }
  }
  return weights;
}

void searchByElimination(SolverState& state, const std::vector<Chain>& chains, const Choices& choices,
                         const EliminationOrder& elimination, const Costs& multipliers, double& bound) {
  BucketElimination tables(state, chains, choices, elimination);
  state.nodes += 1;
  EliminationSearch(state, tables, choices).run(multipliers, bound);
}

}  // namespace qualopt::cost_of_quality
