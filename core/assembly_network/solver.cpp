#include "assembly_network/solver.hpp"

#include <algorithm>

#include "assembly_network/evaluation.hpp"

namespace qualopt::assembly_network {
namespace {

/// The bound from replacing each stage's concave cost by its chord over the hazards that can reach it.
struct Chords {
  double bound = 0;
  int loosest = -1;
  Plan plan;

  Chords(const Network& network, const Plan& most, const Plan& fewest) : plan(fewest) {
    const Evaluation low(network, most);
    const Evaluation high(network, fewest);
    if (!low.meetsOutgoingLimits || high.stations > network.maxStations) {
      bound = kInfinity;
      return;
    }
    std::vector<double> slope(network.size());
    double widest = -1;
    for (int j = network.size() - 1; j >= 0; --j) {
      const Stage& stage = network.stages[j];
      double price = 0;
      for (const Link& use : stage.uses) price += use.quantity * slope[use.stage];
      const auto cost = [&](const Evaluation& at, bool station) {
        const double outgoing = station ? stage.passed(at.rate[j]) : at.hazard[j];
        return stage.cost(station, at.rate[j]) + price * (outgoing - low.outgoing[j]);
      };
      const double left = std::min(cost(low, most[j]), cost(low, fewest[j]));
      const double right = std::min(cost(high, most[j]), cost(high, fewest[j]));
      if (high.hazard[j] > low.hazard[j]) slope[j] = (right - left) / (high.hazard[j] - low.hazard[j]);
      bound += left;
      if (most[j] == fewest[j]) continue;
      plan[j] = static_cast<char>(cost(low, true) < cost(low, false));
      const double width = price * (high.outgoing[j] - low.outgoing[j]);
      if (width > widest) {
        widest = width;
        loosest = j;
      }
    }
  }
};

/// Returns a bound on the plans between `fewest` and `most`.
double branch(const Network& network, Plan& most, Plan& fewest, Search& search, const Listener& listener,
              Solution& best) {
  const Chords chords(network, most, fewest);
  best.nodes += 1;
  if (chords.bound == kInfinity) return kInfinity;
  for (const Plan* plan : {&chords.plan, static_cast<const Plan*>(&most)}) {
    const Evaluation evaluation(network, *plan);
    if (!evaluation.meetsLimits || evaluation.cost >= best.cost) continue;
    best.cost = evaluation.cost;
    best.plan = *plan;
  }
  if (listener && search.reportDue()) listener(best);
  const int j = chords.loosest;
  if (j < 0 || chords.bound >= best.cost || search.expired()) return chords.bound;
  double bound = kInfinity;
  for (const int station : {chords.plan[j] + 0, 1 - chords.plan[j]}) {
    most[j] = fewest[j] = static_cast<char>(station);
    bound = std::min(bound, branch(network, most, fewest, search, listener, best));
  }
  most[j] = 1;
  fewest[j] = 0;
  return std::max(bound, chords.bound);
}

}  // namespace

double quickBound(const Network& network) {
  return Chords(network, uniformPlan(network, true), uniformPlan(network, false)).bound;
}

Solution solve(const Network& network, Search& search, const Listener& listener) {
  Plan most = uniformPlan(network, true);
  Plan fewest = uniformPlan(network, false);
  Solution best;
  const double bound = branch(network, most, fewest, search, listener, best);
  best.bound = std::min(bound, best.cost);
  return best;
}

}  // namespace qualopt::assembly_network
