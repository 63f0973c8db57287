#include "assembly_network/solver.hpp"

#include <algorithm>

#include "assembly_network/bounder.hpp"
#include "assembly_network/descent.hpp"

namespace qualopt::assembly_network {
namespace {

constexpr int kLargestCapacity = 40'000;
/// Past this the search goes depth first, which needs no more memory.
constexpr double kQueueBytes = 1e8;

bool later(const Branch& a, const Branch& b) { return a.bound > b.bound; }

/// Deep, narrow networks yield to larger tables, and wide ones to splitting with small tables. So the two
/// take turns, by counted work and not by the clock, which keeps the result the same on every computer.
class Solver {
 public:
  Solver(const Network& network, Search& search, const Listener& listener, int branchCapacity)
      : network_(network),
        search_(search),
        branchCapacity_(branchCapacity),
        incumbent_(network, search, listener),
        bounder_(network, incumbent_) {}

  Solution run() {
    Branch root{0, {}, {}, uniformPlan(network_, true)};
    for (const Stage& stage : network_.stages) root.choices.push_back(stage.inspect);
    incumbent_.offer(root.start);
    descend(network_, root.start);
    incumbent_.offer(root.start);

    double rootWork = 0;
    for (int capacity = branchCapacity_;; capacity *= 4) {
      const double before = incumbent_.work;
      incumbent_.boundElsewhere = kInfinity;
      const int j = bounder_.tighten(root, capacity, true);
      if (j == Bounder::kSettled) return incumbent_.solution;
      rootWork = std::max(2 * rootWork, incumbent_.work - before);
      if (capacity == branchCapacity_) split(root, j, kInfinity);
      // Most networks that the first tables cannot hold fit the second.
      const double share = capacity == branchCapacity_ ? 0 : bounder_.loose() ? 0.1 : 5;
      exploreUntil(4 * capacity > kLargestCapacity ? kInfinity : incumbent_.work + share * rootWork);
      if (queue_.empty() || search_.expired()) break;
    }
    incumbent_.boundElsewhere = kInfinity;
    incumbent_.progress(boundOfTree());
    return incumbent_.solution;
  }

 private:
  double boundOfTree() const { return std::min(settledBound_, queue_.empty() ? kInfinity : queue_[0].bound); }

  void exploreUntil(double work) {
    while (!queue_.empty() && incumbent_.work < work && !search_.expired()) {
      std::pop_heap(queue_.begin(), queue_.end(), later);
      Branch branch = std::move(queue_.back());
      queue_.pop_back();
      explore(branch, kInfinity);
    }
  }

  /// `waiting` bounds the branches that wait on the call stack.
  void explore(Branch& branch, double waiting) {
    incumbent_.boundElsewhere = std::min(waiting, boundOfTree());
    const int j = incumbent_.settles(branch.bound) ? Bounder::kSettled
                                                   : bounder_.tighten(branch, branchCapacity_, false);
    if (j == Bounder::kSettled) {
      settledBound_ = std::min(settledBound_, branch.bound);
    } else {
      split(branch, j, waiting);
    }
  }

  void split(const Branch& branch, int j, double waiting) {
    const std::size_t bytes =
        sizeof(Branch) + 2 * branch.choices.size() + sizeof(Multiplier) * branch.multipliers.size();
    for (const Choice choice : {Choice::always, Choice::never}) {
      Branch child = branch;
      child.choices[j] = choice;
      if (1.0 * bytes * queue_.size() < kQueueBytes || search_.expired()) {
        queue_.push_back(std::move(child));
        std::push_heap(queue_.begin(), queue_.end(), later);
      } else {
        explore(child, std::min(waiting, branch.bound));
      }
    }
  }

  const Network& network_;
  Search& search_;
  int branchCapacity_;
  Incumbent incumbent_;
  Bounder bounder_;
  std::vector<Branch> queue_;
  double settledBound_ = kInfinity;
};

}  // namespace

double quickBound(const Network& network) {
  return narrowRanges(network, {kInfinity, kInfinity, true}, Search(0)).bound;
}

Solution solve(const Network& network, Search& search, const Listener& listener, int branchCapacity) {
  return Solver(network, search, listener, branchCapacity).run();
}

}  // namespace qualopt::assembly_network
