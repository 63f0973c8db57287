#include "models/assembly_network/search/curve_tightening.hpp"

#include <algorithm>
#include <utility>

#include "models/assembly_network/evaluation.hpp"
#include "models/assembly_network/search/curve_bound.hpp"
#include "models/assembly_network/search/descent.hpp"

namespace qualopt::assembly_network {

bool suitsCurves(const Network& network) {
  return std::none_of(network.stages.begin(), network.stages.end(),
                      [](const Stage& stage) { return stage.capPrice > 0; });
}

void tightenByCurves(const Network& network, Cutoff cutoff, const Search& search, Ranges& ranges,
                     Plan& plan) {
  WorkClock clock(search);
  double cost = Evaluation(network, plan).cost;
  const auto gapAbove = [&](double bound) { return cutoff.ceiling * (1 - kMargin) - bound; };
  for (int open = countOpen(ranges.stages); open > 0 && gapAbove(ranges.bound) > 0 && !search.expired();) {
    CurveBound curves(network, ranges.stages, plan, clock);
    double bound = -kInfinity;
    int pass = 0;
    for (; pass < params::kCurvePasses && gapAbove(bound) > 0 && !search.expired(); ++pass) {
      const double before = std::exchange(bound, curves.improve());
      ranges.bound = std::max(ranges.bound, bound);
      Plan other = curves.cheapest();
      clock.count(params::kWorkOfRound * network.size());
      if (const double otherCost = descend(network, other); otherCost < cost) {
        cost = otherCost;
        plan = std::move(other);
        cutoff.ceiling = std::min(cutoff.ceiling, cost + cutoff.slack);
      }
      if (bound - before < params::kLeastCurveGain * (cost - bound) || bound >= cost * (1 - kMargin)) break;
    }
    const double negligible = params::kNegligibleCurveChange * gapAbove(bound);
    for (int j = 0; j < network.size() && negligible > 0 && !search.expired(); ++j) {
      Choice& choice = ranges.stages[j].inspect;
      if (choice == Choice::automatic &&
          curves.probe(j, !plan[j], negligible) > cutoff.ceiling * (1 + kMargin))
        choice = plan[j] ? Choice::always : Choice::never;
    }
    ranges = tightenRanges(network, cutoff, search, std::move(ranges));
    const int before = std::exchange(open, countOpen(ranges.stages));
    if (open > (1 - params::kLeastFixedByCurves) * before) break;
  }
  ranges.work += clock.work();
}

}  // namespace qualopt::assembly_network
