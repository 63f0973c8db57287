#pragma once

#include <memory>

#include "common/search_queue.hpp"
#include "models/assembly_network/search/remade_bounder.hpp"

namespace qualopt::assembly_network {

/// Searches the plans of one network, a turn at a time.
///
/// Deep, narrow networks yield to larger tables, and wide ones to splitting with small tables. So the two
/// take turns, by counted work and not by the clock, which keeps the result the same on every computer.
class BranchAndBound {
 public:
  /// With `oneKind` the network stands for only some of the incumbent's plans, and may underrate them.
  BranchAndBound(const Network& network, Incumbent& incumbent, int firstCapacity, bool oneKind = false);

  /// Starts from the multipliers and plans of a search of a like network.
  void learnFrom(const BranchAndBound& other);

  /// Bounds the root with more effort than last time. `elsewhere` is a bound on the plans of other searches.
  void boundRoot(double elsewhere = kInfinity);
  /// Gives the branches their share of work after a turn at the root.
  void explore(double elsewhere = kInfinity);

  /// None of its plans that is within the limits and better than the incumbent costs less.
  double bound() const;
  bool finished() const;
  /// Whether limits bind while hazards come near certainty.
  bool strained() const { return bounder_.weakChords() && !root_.multipliers.empty(); }
  const NodeBounder& bounder() const { return bounder_; }

 private:
  int boundBranch(Branch& branch, int capacity, bool root);
  void split(const Branch& branch, int j);
  double branchingShare() const;
  double boundOfTree() const { return std::min(settledBound_, open_.leastBound()); }

  Incumbent& incumbent_;
  int capacity_;  ///< of the root's next turn
  int branchCapacity_;
  std::unique_ptr<RemadeBounder> remade_;
  NodeBounder bounder_;
  Branch root_;
  int turns_ = 0;
  double rootWork_ = 0;
  double nextShare_ = 0;  ///< the work that the branches get after the last turn, as a multiple of its own
  bool rootSettled_ = false;
  SearchQueue<Branch> open_;
  double settledBound_ = kInfinity;
};

/// Between them they cover all plans.
using Searches = std::vector<std::unique_ptr<BranchAndBound>>;

/// Gives each turn to the search with the least bound, until all are finished or time is up.
void takeTurns(const Searches& searches, Incumbent& incumbent);

}  // namespace qualopt::assembly_network
