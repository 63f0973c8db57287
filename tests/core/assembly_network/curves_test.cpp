#include <doctest/doctest.h>

#include "models/assembly_network/evaluation.hpp"
#include "models/assembly_network/search/curve_bound.hpp"
#include "models/assembly_network/search/curve_tightening.hpp"
#include "support.hpp"

namespace qualopt::assembly_network {
namespace {

/// A network without limits, whose stations are as dear as a tight limit would make them in half the cases.
Inputs pricedNetwork(Random& random, int seed) {
  Inputs inputs = seed % 3 == 0 ? bandedNetwork(random, 8, 4, 0.7)
                  : seed % 3 == 1
                      ? deepNetwork(random, 8)
                      : asPlant(randomNetwork(random, random.integer(2, 8)), Scrap::replaced, random);
  inputs.maxStations.reset();
  inputs.products[0].maxOutgoingDefectRate.reset();
  const double price = seed % 2 == 0 ? 0 : random.uniform(0, 0.5) * Oracle(inputs).optimum();
  for (Operation& operation : inputs.operations) operation.inspectionFixedCost += price;
  return inputs;
}

TEST_CASE("the bound from curves is true after every pass and for every probe, and is often exact") {
  int exact = 0;
  for (int seed = 0; seed < seedCount(90); ++seed) {
    CAPTURE(seed);
    Random random(seed, 3);
    Inputs inputs = pricedNetwork(random, seed);
    const Network network = arrange(inputs);
    const double least = Oracle(inputs).optimum();
    const Search search;
    WorkClock clock(search);
    // These ranges hold every plan.
    const Ranges ranges = tightenRanges(network, {kInfinity, kInfinity}, search);
    CurveBound curves(network, ranges.stages, uniformPlan(network, random.chance(0.5)), clock);
    double bound = 0;
    for (int pass = 0; pass < 4; ++pass) {
      bound = curves.improve();
      CHECK(bound <= least * (1 + 1e-11));
    }
    exact += bound >= least * (1 - 1e-6) ? 1 : 0;
    for (int j = 0; j < network.size(); ++j) {
      Choice& choice = inputs.operations[network.stages[j].row].inspect;
      if (choice != Choice::automatic) continue;
      choice = random.chance(0.5) ? Choice::always : Choice::never;
      const double probed = curves.probe(j, choice == Choice::always, j % 2 == 0 ? 0 : 0.05 * least);
      CHECK(probed <= Oracle(inputs).optimum() * (1 + 1e-11));
      choice = Choice::automatic;
    }
  }
  CHECK(exact > 30);
}

TEST_CASE("curves decide stations that chords cannot, and keep every plan within the slack") {
  int decided = 0;
  for (int seed = 0; seed < seedCount(90); ++seed) {
    CAPTURE(seed);
    Random random(seed, 4);
    const Inputs inputs = pricedNetwork(random, seed);
    const Oracle oracle(inputs);
    const Network network = arrange(inputs);
    const double least = oracle.optimum();
    const double slack = random.chance(0.5) ? 0 : random.uniform(0, 0.1) * least;
    Plan best = uniformPlan(network, true);
    const Cutoff cutoff{Evaluation(network, best).cost + slack, slack};
    Ranges ranges = tightenRanges(network, cutoff, Search());
    const int open = countOpen(ranges.stages);
    tightenByCurves(network, cutoff, Search(), ranges, best);
    decided += open - countOpen(ranges.stages);
    CHECK(ranges.bound <= least * (1 + 1e-11));
    Evaluation evaluation;
    for (int bits = 0; bits < 1 << network.size(); ++bits) {
      const Plan plan = Oracle::planOf(bits, network.size());
      const Oracle::Price price = oracle.price(network, plan);
      if (!price.fits || price.cost > least + 0.999 * slack) continue;
      evaluation.update(network, plan);
      for (int j = 0; j < network.size(); ++j) {
        CHECK(ranges.stages[j].inspect != (plan[j] ? Choice::never : Choice::always));
        CHECK(holds(ranges.stages[j].hazard, evaluation.hazard[j]));
      }
    }
  }
  CHECK(decided > 100);
}

}  // namespace
}  // namespace qualopt::assembly_network
