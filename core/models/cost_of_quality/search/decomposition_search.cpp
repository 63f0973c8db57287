#include "models/cost_of_quality/search/decomposition_search.hpp"

#include <algorithm>
#include <cmath>

#include "common/random.hpp"
#include "common/search_queue.hpp"
#include "models/cost_of_quality/search/dual_decomposition.hpp"
#include "models/cost_of_quality/search/elimination_search.hpp"
#include "models/cost_of_quality/search/params.hpp"

namespace qualopt::cost_of_quality {
namespace {

struct Branch {
  double bound = 0;
  Choices choices;
  DualPoint prices;
};

class DecompositionSearch {
 public:
  DecompositionSearch(SolverState& state, const Choices& choices)
      : state_(state),
        system_(state.system),
        choices_(choices),
        decomposition_(state),
        branchWeights_(branchWeightsOf(system_)) {
    double detections = 0;
    for (const Failure& failure : system_.failures) detections += failure.detections.size();
    // A branch holds a float for each detection, a byte for each choice, and about 200 bytes besides.
    mostBranches_ = params::kQueueBytes / (200 + 4 * detections + choices.size());
    size_ = detections + system_.decisionCount();
  }

  void run(const Costs& multipliers) {
    open_.push({state_.bound, choices_, {multipliers}}, false);
    for (bool root = true; !open_.empty(); root = false) {
      Branch branch = open_.pop();
      explore(branch, root);
      publishBound(kInfinity);
    }
    state_.bound = std::max(state_.bound, state_.cutoff());
  }

 private:
  void publishBound(double current) {
    state_.bound = std::max(state_.bound, std::min({current, leastPruned_, open_.leastBound()}));
  }

  bool prunes(double bound) {
    if (bound < state_.cutoff()) return false;
    leastPruned_ = std::min(leastPruned_, bound);
    return true;
  }

  // Closes the checkpoints that the appraisal budget can no longer pay for; false if it is overspent.
  bool propagateAppraisalBudget(Choices& choices) {
    double spent = 0;
    for (int j = 0; j < system_.checkpointCount(); ++j) {
      if (choices[j] == Choice::always) spent += system_.checkpointCosts[j];
    }
    for (int j = 0; j < system_.checkpointCount(); ++j) {
      if (choices[j] != Choice::automatic) continue;
      if (!state_.fits({0, (spent + system_.checkpointCosts[j]) * (1 - 1e-13), 0, 0}))
        choices[j] = Choice::never;
    }
    return state_.fits({0, spent * (1 - 1e-13), 0, 0});
  }

  void explore(Branch& branch, bool root) {
    if (prunes(branch.bound) || !propagateAppraisalBudget(branch.choices)) return;
    state_.nodes += 1;
    std::vector<Chain> chains = chainsOf(state_, branch.choices);
    decomposition_.load(chains, branch.choices);
    double bound = 0;
    for (int turn = 0; turn < (root ? params::kRootAscents : 1); ++turn) {
      bound =
          decomposition_.ascend(branch.prices, root ? params::kRootAscentSteps : params::kBranchAscentSteps);
      branch.bound = std::max(branch.bound, bound);
      if (prunes(branch.bound)) return;
      publishBound(branch.bound);
      const bool withinShare = neighbourhoodWork_ < params::kNeighbourhoodWorkShare * state_.clock.work();
      if (root ? turn > 0 : withinShare) searchNeighbourhood(branch);
    }
    if (prunes(branch.bound)) return;

    int chosen = -1;
    double highest = -1;
    for (int j = 0; j < system_.checkpointCount(); ++j) {
      if (branch.choices[j] != Choice::automatic) continue;
      const auto [closed, open] = decomposition_.penalties[j];
      const double share = decomposition_.openShare[j];
      const double score = branchWeights_[j] * (params::kDecompositionScoreFloor + share * (1 - share));
      const bool staysClosed = prunes(bound + open);
      if (prunes(bound + closed)) {
        if (staysClosed) return;
        branch.choices[j] = Choice::always;
      } else if (staysClosed) {
        branch.choices[j] = Choice::never;
      } else if (score > highest) {
        highest = score;
        chosen = j;
      }
    }

    chains = chainsOf(state_, branch.choices);
    const double mostSteps = chosen < 0 ? kInfinity : params::kHandOverSteps * size_;
    if (const auto elimination = findEliminationOrder(state_, chains, branch.choices, mostSteps)) {
      searchByElimination(state_, chains, branch.choices, *elimination, branch.prices.multipliers,
                          branch.bound);
      prunes(branch.bound);
      return;
    }
    for (const int answer : {0, 1}) {
      Branch child = branch;
      child.choices[chosen] = answer != 0 ? Choice::always : Choice::never;
      child.bound = std::max(branch.bound, bound + decomposition_.penalties[chosen][answer]);
      open_.push(std::move(child), open_.mustDive(mostBranches_));
    }
  }

  // Looks for a better plan: fixes the checkpoints on which the failures agree most, as they would have it or
  // as in the best plan so far, and searches the rest exactly for a while.
  void searchNeighbourhood(const Branch& branch) {
    const double start = state_.clock.work();
    const bool nearBest = state_.hasPlan() && random_.chance(params::kChanceNearBest);
    std::vector<double> doubts(system_.checkpointCount());
    std::vector<int> order;
    for (int j = 0; j < system_.checkpointCount(); ++j) {
      if (choices_[j] != Choice::automatic) continue;
      const Choice choice = branch.choices[j];
      const double openShare = choice == Choice::automatic ? decomposition_.openShare[j]
                               : choice == Choice::always  ? 1
                                                           : 0;
      const bool open = nearBest ? state_.best[j] : openShare > 0.5;
      // The sign carries the answer.
      doubts[j] = (open ? 1 : -1) *
                  (std::abs(openShare - (open ? 1 : 0)) + params::kNeighbourhoodNoise * random_.uniform());
      order.push_back(j);
    }
    std::sort(order.begin(), order.end(),
              [&](int a, int b) { return std::abs(doubts[a]) < std::abs(doubts[b]); });

    for (freeShare_ = std::min(1.0, freeShare_ * params::kFreeShareGrowth);;
         freeShare_ *= params::kFreeShareShrink) {
      Choices choices = choices_;
      double spent = 0;
      for (int j = 0; j < system_.checkpointCount(); ++j)
        spent += choices[j] == Choice::always ? system_.outlay(j) : 0;
      const auto left = static_cast<std::size_t>(freeShare_ * order.size());
      for (std::size_t k = 0; k + left < order.size(); ++k) {
        const int j = order[k];
        const bool open = doubts[j] > 0 && spent + system_.outlay(j) <= state_.limits[kAppraisal];
        spent += open ? system_.outlay(j) : 0;
        choices[j] = open ? Choice::always : Choice::never;
      }
      const std::vector<Chain> chains = chainsOf(state_, choices);
      const auto elimination = findEliminationOrder(
          state_, chains, choices, left == 0 ? kInfinity : params::kNeighbourhoodPassSteps * size_);
      if (!elimination) continue;
      state_.within(params::kNeighbourhoodWork * size_, [&] {
        double bound = 0;
        searchByElimination(state_, chains, choices, *elimination, branch.prices.multipliers, bound);
      });
      break;
    }
    neighbourhoodWork_ += state_.clock.work() - start;
  }

  SolverState& state_;
  const System& system_;
  const Choices& choices_;
  DualDecomposition decomposition_;
  std::vector<double> branchWeights_;
  double size_ = 0;
  double mostBranches_ = 0;
  SearchQueue<Branch> open_;
  double leastPruned_ = kInfinity;
  Random random_{1};
  double freeShare_ = params::kFirstFreeShare;
  double neighbourhoodWork_ = 0;
};

}  // namespace

void searchByDecomposition(SolverState& state, const Choices& choices, const Costs& multipliers) {
  DecompositionSearch(state, choices).run(multipliers);
}

}  // namespace qualopt::cost_of_quality
