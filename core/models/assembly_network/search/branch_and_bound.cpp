#include "models/assembly_network/search/branch_and_bound.hpp"

#include <algorithm>

#include "models/assembly_network/search/descent.hpp"
#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {
namespace {

double leastBound(const Searches& searches, const BranchAndBound* except = nullptr) {
  double least = kInfinity;
  for (const auto& search : searches) {
    if (search.get() != except) least = std::min(least, search->bound());
  }
  return least;
}

}  // namespace

BranchAndBound::BranchAndBound(const Network& network, Incumbent& incumbent, int firstCapacity, bool oneKind)
    : incumbent_(incumbent),
      capacity_(firstCapacity),
      branchCapacity_(firstCapacity),
      remade_(network.scrap == Scrap::remade ? std::make_unique<RemadeBounder>(network, incumbent) : nullptr),
      bounder_(remade_ ? remade_->relaxed() : network, incumbent, oneKind),
      root_{incumbent.solution.bound, choicesOf(network), {}, uniformPlan(network, true)} {
  incumbent_.offer(root_.start);
  descend(network, root_.start);
  incumbent_.offer(root_.start);
  if (!remade_) return;
  root_.reference = root_.start;
  root_.bound = tightenRanges(network, {kInfinity, kInfinity, true}, Search(0)).bound;
  remade_->findReference(root_, firstCapacity);
}

void BranchAndBound::learnFrom(const BranchAndBound& other) {
  root_.multipliers = other.root_.multipliers;
  root_.start = other.root_.start;
  bounder_.learnFrom(other.bounder_);
}

double BranchAndBound::bound() const {
  return turns_ == 0 || rootSettled_ ? root_.bound : std::max(root_.bound, boundOfTree());
}

bool BranchAndBound::finished() const {
  return rootSettled_ || (turns_ > 0 && open_.empty()) || incumbent_.settles(bound());
}

void BranchAndBound::boundRoot(double elsewhere) {
  if (nextShare_ == kInfinity) return;
  const double before = incumbent_.clock.work();
  const bool hadCurves = bounder_.usesCurves();
  ++turns_;
  incumbent_.boundElsewhere = elsewhere;
  const int j = boundBranch(root_, capacity_, true);
  rootSettled_ = j == NodeBounder::kSettled;
  if (rootSettled_) return;
  rootWork_ = std::max(params::kLeastTurnGrowth * rootWork_, incumbent_.clock.work() - before);
  // Once the tables hold a tangent network, what is left of the gap is the tangent's, and only splitting
  // closes it. The branches then start afresh from all that the root has learnt.
  const bool tablesSuffice = remade_ && !bounder_.tablesTooSmall();
  if (tablesSuffice) {
    open_ = {};
    branchCapacity_ = capacity_;
  }
  if (tablesSuffice || turns_ == 1) split(root_, j);
  // Curves that have just been taken up get a turn with the same tables.
  const bool newCurves = bounder_.usesCurves() && !hadCurves;
  if (!newCurves) capacity_ *= params::kCapacityGrowth;
  nextShare_ = tablesSuffice || capacity_ > params::kLargestCapacity ? kInfinity
               : newCurves                                           ? 0
                                                                     : branchingShare();
}

void BranchAndBound::explore(double elsewhere) {
  const double end = incumbent_.clock.work() + nextShare_ * std::max(1.0, rootWork_);
  while (!finished() && bound() <= elsewhere && incumbent_.clock.work() < end &&
         !incumbent_.search.expired()) {
    Branch branch = open_.pop();
    incumbent_.boundElsewhere = std::min(elsewhere, boundOfTree());
    split(branch, incumbent_.settles(branch.bound) ? NodeBounder::kSettled
                                                   : boundBranch(branch, branchCapacity_, false));
  }
}

int BranchAndBound::boundBranch(Branch& branch, int capacity, bool root) {
  incumbent_.solution.nodes += 1;
  return remade_ ? remade_->bound(bounder_, branch, capacity, root) : bounder_.bound(branch, capacity, root);
}

double BranchAndBound::branchingShare() const {
  if (turns_ == 1) return params::kBranchingAfterFirstTurn;
  return bounder_.weakChords() ? params::kBranchingUnderWeakChords : params::kBranchingOtherwise;
}

void BranchAndBound::split(const Branch& branch, int j) {
  if (j == NodeBounder::kSettled) {
    settledBound_ = std::min(settledBound_, branch.bound);
    return;
  }
  const std::size_t bytes = sizeof(Branch) + 2 * branch.choices.size() + branch.reference.size() +
                            sizeof(Multiplier) * branch.multipliers.size();
  const std::size_t capacity = params::kQueueBytes / bytes;
  const bool dive = open_.mustDive(static_cast<double>(capacity));
  for (const Choice choice : {Choice::always, Choice::never}) {
    Branch child = branch;
    child.choices[j] = choice;
    open_.push(std::move(child), dive);
  }
}

void takeTurns(const Searches& searches, Incumbent& incumbent) {
  while (!incumbent.search.expired()) {
    BranchAndBound* next = nullptr;
    for (const auto& search : searches) {
      if (!search->finished() && (next == nullptr || search->bound() < next->bound())) next = search.get();
    }
    if (next == nullptr) break;
    const double elsewhere = leastBound(searches, next);
    next->boundRoot(elsewhere);
    next->explore(elsewhere);
  }
  incumbent.boundElsewhere = kInfinity;
  incumbent.progress(leastBound(searches));
}

}  // namespace qualopt::assembly_network
