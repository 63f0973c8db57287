#pragma once

#include <vector>

#include "models/assembly_network/search/lagrangian_dual.hpp"
#include "models/assembly_network/search/state_pruner.hpp"

namespace qualopt::assembly_network {

/// The plans that follow some choices, with what has been learnt of them.
struct Branch {
  /// None of them that is within the limits and better than the incumbent costs less.
  double bound = 0;
  std::vector<Choice> choices;
  std::vector<Multiplier> multipliers;
  Plan start;
  Plan reference;  ///< where scrap is remade, the best of them that is known
};

/// Does all that can be done for a branch without splitting it. It stops at the first step that settles it:
///
/// 1. Bound tightening fixes the choices that all better plans share.
/// 2. The Lagrangian dual gives a bound, and good plans on the way. Where tables are dear, curves go first.
/// 3. Sweeps that enforce the limits close the duality gap, if the tables can hold them.
/// 4. Bound tightening again, with the gap that is left.
class NodeBounder {
 public:
  static constexpr int kSettled = -1;

  /// `oneKind` says that the network stands for one of the kinds of plan in saturation.hpp.
  NodeBounder(const Network& network, Incumbent& incumbent, bool oneKind = false)
      : incumbent_(incumbent), relaxation_(network), oneKind_(oneKind) {}

  /// Starts the root's next turn from the plans that another has found for a like network.
  void learnFrom(const NodeBounder& other) { supports_ = other.supports_; }

  /// Raises the branch's bound and fixes choices in it, with tables of about `capacity` rows.
  /// Returns the stage at which to split it, or `kSettled`.
  int bound(Branch& branch, int capacity, bool root);

  /// Whether the root's hazards come near certainty. Chords then say little, and neither does splitting.
  bool weakChords() const { return weakChords_; }
  /// Where the last dual left the least priced cost.
  Interval pricedCost() const { return pricedCost_; }
  /// The cheapest plans at the root's last multipliers, on both sides of the limits.
  const std::vector<Plan>& supports() const { return supports_; }
  /// Whether tables have proved so dear that `tightenByCurves` goes before each sweep.
  bool usesCurves() const { return curves_; }
  /// Whether the last branch was left open for want of larger tables.
  bool tablesTooSmall() const { return tablesTooSmall_; }
  /// The plan on which the last bound rests, if that branch was not settled.
  const Plan& cheapest() const { return cheapest_; }

 private:
  // Each of these returns whether the branch is now settled.
  bool raise(Branch& branch, double bound);
  bool checkExtremePlans(Branch& branch);
  bool fixChoices(Branch& branch, bool priced, double slack);
  bool closeGap(Branch& branch, const DualSolution& dual, Enforce enforce, int capacity);

  bool outdone(const Branch& branch) const;
  int branchingStage(const Branch& branch, const DualSolution& dual) const;

  Incumbent& incumbent_;
  LagrangianRelaxation relaxation_;
  bool oneKind_;
  Plan cheapest_;
  std::vector<Plan> supports_;
  bool weakChords_ = false;
  bool curves_ = false;
  Interval pricedCost_{0, 0};
  bool tablesTooSmall_ = false;  ///< the tables of the branch in hand are too small to prove much
};

}  // namespace qualopt::assembly_network
