#include "models/assembly_network/search/saturation.hpp"

#include <doctest/doctest.h>

#include "models/assembly_network/search/branch_and_bound.hpp"
#include "models/assembly_network/search/descent.hpp"
#include "models/assembly_network/search/frontier_dp.hpp"
#include "models/assembly_network/solver.hpp"
#include "support.hpp"

namespace qualopt::assembly_network {
namespace {

/// The steps of `NodeBounder` at one price for a station, without a best plan to hide a bound that is too
/// high. `least` is the least true cost of the plans that the network stands for.
void checkBoundsOf(const Network& kind, double least, Random& random) {
  LagrangianRelaxation relaxation(kind);
  relaxation.restrictTo(choicesOf(kind), {{Multiplier::kStations, random.uniform(0, 0.3) * least}});
  const Network& priced = relaxation.priced();
  const double allowance = relaxation.allowance();
  const double target = least * random.uniform(1.001, 1.2);
  const double highest = least + 1e-11 * (least + allowance);
  const Ranges wanted = tightenRanges(priced, {target + allowance, kInfinity, true}, Search());
  CHECK(wanted.bound - allowance <= highest);
  relaxation.applyRanges(wanted.stages);

  Plan plan = uniformPlan(priced, true);
  const Ranges ranges = tightenRanges(priced, {descend(priced, plan)}, Search());
  const int capacity = random.chance(0.5) ? 2 : 100;
  const double swept = sweepFrontier(kind, priced, ranges.stages, {.capacity = capacity}, Search()).bound;
  const double dual = std::max(ranges.bound, swept) - allowance;
  CHECK(dual <= highest);

  const double slack = target - dual;
  for (const Enforce enforce : {Enforce::stationLimit, Enforce::allLimits}) {
    const Ranges near =
        tightenRanges(priced, {target + allowance, slack, enforce == Enforce::allLimits}, Search());
    const Pruning pruning{enforce, slack, 0, kInfinity, 100};
    CHECK(sweepFrontier(relaxation.unpriced(), priced, near.stages, pruning, Search()).bound - kind.rebate <=
          highest);
  }
}

TEST_CASE("with any gates and cap, each kind of plan has true bounds, and the kinds together the best plan") {
  int capMattered = 0;
  for (int seed = 0; seed < seedCount(80); ++seed) {
    CAPTURE(seed);
    Random random(seed, 5);
    const Inputs inputs =
        seed % 4 == 0 ? withRandomLimits(randomNetwork(random, 8), random) : deepNetwork(random, 8);
    const Oracle oracle(inputs);
    const Network network = arrange(inputs);
    const std::vector<int> gates{random.integer(1, 3), random.integer(4, 7)};
    const double cap = std::pow(10, random.uniform(-2, 1));
    const std::vector<Network> kinds = kindsOfPlan(network, gates, cap);

    std::vector<double> least(kinds.size(), kInfinity);
    Evaluation evaluation;
    for (int bits = 0; bits < 1 << network.size(); ++bits) {
      const Plan plan = Oracle::planOf(bits, network.size());
      if (std::count(plan.begin(), plan.end(), 1) > network.maxStations) continue;
      const Oracle::Price price = oracle.price(network, plan);
      if (!price.fits) continue;
      evaluation.update(network, plan);
      const int kind = evaluation.hazard[gates[1]] > cap ? 0 : evaluation.hazard[gates[0]] > cap ? 1 : 2;
      least[kind] = std::min(least[kind], price.cost);
    }
    const double optimum = *std::min_element(least.begin(), least.end());
    capMattered += optimum < least.back() && least.back() < kInfinity ? 1 : 0;

    Search search(kInfinity, 1e-9);
    const Listener nobody;
    Incumbent incumbent(network, search, nobody);
    Searches searches;
    for (int kind = 0; kind < kinds.size(); ++kind) {
      if (least[kind] > 0 && least[kind] < kInfinity) checkBoundsOf(kinds[kind], least[kind], random);
      searches.push_back(std::make_unique<BranchAndBound>(kinds[kind], incumbent, 2, true));
    }
    takeTurns(searches, incumbent);
    CHECK(incumbent.solution.cost <= optimum * (1 + 2e-9));
    CHECK(incumbent.solution.bound <= optimum * (1 + 1e-11));
    CHECK(incumbent.solution.bound >= incumbent.solution.cost * (1 - 1e-9));
  }
  CHECK(capMattered > 10);
}

TEST_CASE("the solver agrees with enumeration on deep networks with few stations") {
  int split = 0;
  for (int seed = 0; seed < seedCount(40); ++seed) {
    CAPTURE(seed);
    Random random(seed, 6);
    const Inputs inputs = deepNetwork(random, 14);
    const double optimum = Oracle(inputs).optimum();
    const Network network = arrange(inputs);
    Search search(kInfinity, 1e-9);
    const Solution solution = solve(network, search, {}, 2);
    CHECK(solution.cost <= optimum * (1 + 2e-9));
    CHECK(solution.bound <= optimum * (1 + 1e-11));
    CHECK(solution.bound >= solution.cost * (1 - 1e-9));
    split += solution.nodes > 2 && !chooseGates(network, optimum, kInfinity).empty() ? 1 : 0;
  }
  CHECK(split > 5);
}

}  // namespace
}  // namespace qualopt::assembly_network
