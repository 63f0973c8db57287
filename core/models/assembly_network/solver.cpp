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

/// Prices seldom lead to a plan that just meets the outgoing limits, and those are decided by the last few
/// stations. So this keeps the start of `plan` and searches the rest with the limits enforced.
void finishAnew(Network network, const Plan& plan, Incumbent& incumbent, int capacity) {
  int j = network.size();
  for (int stations = 0; j > 0 && stations < params::kLastStations;) stations += plan[--j];
  while (--j >= 0) network.stages[j].inspect = plan[j] ? Choice::always : Choice::never;
  const Listener nobody;
  Incumbent own(network, incumbent.search, nobody);
  own.solution.cost = incumbent.solution.cost;
  BranchAndBound rest(network, own, capacity);
  for (int turn = 0; turn < params::kFinishingTurns && !rest.finished(); ++turn) rest.boundRoot();
  if (!own.solution.plan.empty()) incumbent.offer(own.solution.plan);
}

/// A good plan rules out high hazards, but while those are not ruled out it is hard to find. This breaks the
/// circle by assuming knees, which overstates costs and hazards: the plans are valid, though the bounds are
/// not. It teaches `pupil` what it has found. Returns the least priced cost, or 0 if the network is too wide
/// for tables to find that.
double guessWithKnees(Network bent, Incumbent& incumbent, int capacity, BranchAndBound& pupil) {
  bent.scrap = Scrap::replaced;
  for (Stage& stage : bent.stages) stage.knee = params::kGuessedKnee;
  const Listener nobody;
  Search rough = incumbent.search;
  rough.setLimits(rough.timeLimit(), std::max(rough.relativeGap(), params::kGuessGap));
  Incumbent guessed(bent, rough, nobody);
  BranchAndBound guess(bent, guessed, capacity);
  const auto unfinished = [&] { return !guess.finished() && !rough.expired(); };
  for (int turn = 0; turn < params::kGuessTurns && unfinished(); ++turn) guess.boundRoot();
  const Interval priced = guess.bounder().pricedCost();
  const bool narrow = guess.finished() || priced.low >= (1 - params::kNarrowGap) * priced.high;
  // One more turn gives a wide network the plans that curves lead to.
  if (!narrow && unfinished()) guess.boundRoot();
  const std::vector<Plan>& plans = guess.bounder().supports();
  for (int i = 0; narrow && i < std::min<int>(params::kPlansFinished, plans.size()) && unfinished(); ++i)
    finishAnew(bent, plans[i], guessed, capacity);
  if (!guessed.solution.plan.empty()) incumbent.offer(guessed.solution.plan);
  pupil.learnFrom(guess);
  return narrow ? priced.high : 0;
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
    const double pricedCost = guessWithKnees(network, incumbent, firstCapacity, *whole);
    if (network.scrap == Scrap::replaced && network.maxStations < network.size()) {
      const double cost = incumbent.solution.plan.empty() ? 0 : incumbent.solution.cost;
      const std::vector<int> gates = chooseGates(network, cost, pricedCost);
      if (!gates.empty() && gates.size() <= params::kFewGates) whole->boundRoot();
      if (!whole->finished()) kinds = kindsOfPlan(network, gates, params::kSaturatedHazard);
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
