#include "models/assembly_network/solver.hpp"

#include <algorithm>
#include <memory>

#include "models/assembly_network/search/branch_and_bound.hpp"
#include "models/assembly_network/search/descent.hpp"
#include "models/assembly_network/search/params.hpp"
#include "models/assembly_network/search/saturation.hpp"

namespace qualopt::assembly_network {
namespace {

/// Without limits the ceiling is low and the chords are tight, so this can beat a loose bound with them.
double boundWithoutLimits(const Network& network, const Search& search) {
  Plan plan = uniformPlan(network, true);
  const double cost = descend(network, plan);
  return std::min(cost, tightenRanges(network, {cost}, search).bound);
}

/// A good plan rules out high hazards, but while those are not ruled out it is hard to find. This breaks the
/// circle by assuming knees, which overstates costs and hazards: the plans are valid, though the bounds are
/// not. It teaches `pupil` what it has found, and returns whether tables could hold the network.
bool guessWithKnees(Network bent, Incumbent& incumbent, int capacity, BranchAndBound& pupil) {
  bent.scrap = Scrap::replaced;
  for (Stage& stage : bent.stages) stage.knee = params::kGuessedKnee;
  const Listener nobody;
  Search rough = incumbent.search;
  rough.setLimits(rough.timeLimit(), std::max(rough.relativeGap(), params::kGuessGap));
  Incumbent guessed(bent, rough, nobody);
  BranchAndBound guess(bent, guessed, capacity);
  bool narrow = false;
  for (int turn = 1; turn <= params::kGuessTurns && !guess.finished() && !rough.expired(); ++turn) {
    guess.boundRoot();
    if (turn > params::kGuessTurnsIfNarrow) continue;
    narrow = guess.finished() || guess.looseness() < params::kNarrowGap;
    if (narrow && turn == params::kGuessTurnsIfNarrow) break;
  }
  if (!guessed.solution.plan.empty()) incumbent.offer(guessed.solution.plan);
  pupil.learnFrom(guess);
  return narrow;
}

}  // namespace

double quickBound(const Network& network) {
  return tightenRanges(network, {kInfinity, kInfinity, true}, Search(0)).bound;
}

Solution solve(const Network& network, Search& search, const Listener& listener, int firstCapacity) {
  Incumbent incumbent(network, search, listener);
  auto whole = std::make_unique<BranchAndBound>(network, incumbent, firstCapacity);
  whole->boundRoot();
  std::vector<Network> kinds;
  if (!whole->finished() && whole->strained()) {
    incumbent.progress(boundWithoutLimits(network, search));
    const bool narrow = guessWithKnees(network, incumbent, firstCapacity, *whole);
    if (narrow && network.scrap == Scrap::replaced && network.maxStations < network.size()) {
      const double cost = incumbent.solution.plan.empty() ? 0 : incumbent.solution.cost;
      kinds = kindsOfPlan(network, chooseGates(network, cost), params::kSaturatedHazard);
    }
  }
  Searches searches;
  for (const Network& kind : kinds)
    searches.push_back(std::make_unique<BranchAndBound>(kind, incumbent, firstCapacity, true));
  if (searches.empty()) {
    whole->explore();
    searches.push_back(std::move(whole));
  } else {
    searches.back()->learnFrom(*whole);
  }
  takeTurns(searches, incumbent);
  return incumbent.solution;
}

}  // namespace qualopt::assembly_network
