#include "models/assembly_network/solver.hpp"

#include <doctest/doctest.h>

#include "models/assembly_network/enumeration.hpp"
#include "models/assembly_network/evaluation.hpp"
#include "models/assembly_network/remedy.hpp"
#include "support.hpp"

namespace qualopt::assembly_network {
namespace {

void checkAgainst(const Oracle& oracle, const Network& network, const Solution& solution, double optimum) {
  if (optimum == kInfinity) {
    CHECK(solution.plan.empty());
    CHECK(solution.bound == kInfinity);
    return;
  }
  REQUIRE(!solution.plan.empty());
  const Oracle::Price price = oracle.price(network, solution.plan);
  CHECK(price.fits);
  CHECK(std::abs(price.cost - optimum) <= 2e-9 * optimum);
  CHECK(solution.bound <= optimum * (1 + 1e-11));
  CHECK(solution.bound >= solution.cost * (1 - 1e-9));
}

TEST_CASE("every method agrees with enumeration, on cases that use every input") {
  int infeasible = 0;
  int split = 0;
  for (int seed = 0; seed < seedCount(1200); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Inputs inputs = randomNetwork(random, random.integer(1, 9));
    if (seed % 4 != 0) inputs = withRandomLimits(inputs, random);
    const Oracle oracle(inputs);
    const double optimum = oracle.optimum();
    const Network network = arrange(inputs);
    Search search(kInfinity, 1e-9);

    checkAgainst(oracle, network, solve(network, search), optimum);
    const Solution cramped = solve(network, search, {}, 1);
    checkAgainst(oracle, network, cramped, optimum);
    checkAgainst(oracle, network, enumerate(inputs, network, Scheme::glover, search), optimum);
    checkAgainst(oracle, network, enumerate(inputs, network, Scheme::lawlerBell, search), optimum);
    CHECK(quickBound(network) <= optimum * (1 + 1e-11));
    infeasible += optimum == kInfinity ? 1 : 0;
    split += cramped.nodes > 1 ? 1 : 0;
  }
  CHECK(infeasible > 100);
  CHECK(split > 10);
}

TEST_CASE("with rework and fixed costs, every method agrees with enumeration") {
  for (int seed = 0; seed < seedCount(500); ++seed) {
    CAPTURE(seed);
    Random random(seed, 1);
    Inputs inputs = asPlant(randomNetwork(random, random.integer(1, 8)), Scrap::replaced, random);
    if (seed % 3 != 0) inputs = withRandomLimits(inputs, random);
    const Oracle oracle(inputs);
    const double optimum = oracle.optimum();
    const Network network = arrange(inputs);
    Search search(kInfinity, 1e-9);
    checkAgainst(oracle, network, solve(network, search), optimum);
    const Scheme scheme = seed % 2 == 0 ? Scheme::glover : Scheme::lawlerBell;
    checkAgainst(oracle, network, enumerate(inputs, network, scheme, search), optimum);
  }
}

TEST_CASE("with scrap remade, the solver agrees with enumeration") {
  int infeasible = 0;
  int split = 0;
  for (int seed = 0; seed < seedCount(2500); ++seed) {
    CAPTURE(seed);
    Random random(seed, 2);
    const int size = seed % 100 == 0 ? 12 : random.integer(1, 8);
    Inputs inputs = asPlant(randomNetwork(random, size), Scrap::remade, random);
    if (seed % 3 != 0) inputs = withRandomLimits(inputs, random);
    const Oracle oracle(inputs);
    const double optimum = oracle.optimum();
    const Network network = arrange(inputs);
    Search search(kInfinity, 1e-9);
    const Solution solution = solve(network, search, {}, seed % 4 == 0 ? 1 : kFirstTableCapacity);
    checkAgainst(oracle, network, solution, optimum);
    Search none(0);
    CHECK(solve(network, none).bound <= optimum * (1 + 1e-11));
    infeasible += optimum == kInfinity ? 1 : 0;
    split += solution.nodes > 1 ? 1 : 0;
  }
  CHECK(infeasible > 200);
  CHECK(split > 10);
}

/// Limits between what the cheapest plan and the cleanest one achieve.
Inputs withBindingLimits(Inputs inputs, bool stations, bool outgoing, Random& random) {
  const Network network = arrange(inputs);
  Search search;
  const Evaluation cheapest(network, solve(network, search).plan);
  const Evaluation cleanest(network, uniformPlan(network, true));
  if (stations) inputs.maxStations = static_cast<int>(cheapest.stations * random.uniform(0.6, 1));
  const double hazard = random.uniform(cleanest.outgoing.back(), cheapest.outgoing.back());
  if (outgoing) inputs.products[0].maxOutgoingDefectRate = rateOf(hazard);
  return inputs;
}

TEST_CASE("the solver agrees with Glover's scheme on networks of 15 operations with binding limits") {
  for (int seed = 0; seed < 24; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Inputs inputs =
        withBindingLimits(bandedNetwork(random, 15, 4, 0.5), seed % 3 != 0, seed % 3 != 1, random);
    const Network network = arrange(inputs);
    Search search(kInfinity, 1e-9);
    checkAgainst(Oracle(inputs), network, solve(network, search),
                 enumerate(inputs, network, Scheme::glover, search).cost);
  }
}

TEST_CASE("on larger networks, the row order and the table size do not change the answer") {
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Inputs banded = bandedNetwork(random, 50, seed < 12 ? 6 : 14, seed % 3 == 0 ? 0 : 0.45);
    if (seed >= 24) banded = asPlant(banded, Scrap::remade, random);
    const Inputs inputs = withBindingLimits(banded, seed % 4 == 1, seed % 4 == 2, random);
    Inputs reversed = inputs;
    std::reverse(reversed.operations.begin(), reversed.operations.end());
    for (Flow& flow : reversed.flows) flow = {49 - flow.from, 49 - flow.to, flow.quantity};
    reversed.products[0].operation = 0;

    Search search(kInfinity, 1e-9);
    const Network network = arrange(inputs);
    const Solution solution = solve(network, search);
    checkAgainst(Oracle(inputs), network, solution, solve(arrange(reversed), search, {}, 2).cost);
  }
}

TEST_CASE("thirty products with limits of their own, made from six shared parts") {
  constexpr int kParts = 6;
  constexpr int kSize = kParts + 30;
  for (int seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Inputs inputs;
    for (int j = 0; j < kSize; ++j) {
      inputs.operations.push_back(
          {random.uniform(0.001, 0.02), random.uniform(1, 7), random.uniform(0.05, 0.5), 0.05, 0.002});
      if (j < kParts) continue;
      inputs.flows.push_back({j % kParts, j});
      inputs.flows.push_back({(j + random.integer(1, kParts - 1)) % kParts, j});
      inputs.products.push_back({j, 3, random.uniform(0.01, 0.03)});
    }
    // A shipped defect costs less than a reject here, so given the parts' stations, a product has one only if
    // its limit needs it.
    const Oracle oracle(inputs);
    double optimum = kInfinity;
    for (int bits = 0; bits < 1 << kParts; ++bits) {
      Plan plan = Oracle::planOf(bits, kParts);
      plan.resize(kSize);
      const std::vector<double> rates = oracle.price(plan).outgoing;
      for (const Product& product : inputs.products) {
        plan[product.operation] = static_cast<char>(rates[product.operation] > product.maxOutgoingDefectRate);
      }
      optimum = std::min(optimum, oracle.price(plan).cost);
    }
    const Network network = arrange(inputs);
    Search search(kInfinity, 1e-9);
    checkAgainst(oracle, network, solve(network, search, {}, seed % 2 == 0 ? 1 : kFirstTableCapacity),
                 optimum);
  }
}

TEST_CASE("a search that is stopped at once or content with a wide gap still has a true bound") {
  for (int seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Network network =
        arrange(withBindingLimits(bandedNetwork(random, 40, 6, 0.45), seed % 2 == 0, false, random));
    Search full;
    const double optimum = solve(network, full).cost;
    Search none(0);
    const Solution stopped = solve(network, none);
    CHECK(stopped.bound <= optimum);
    CHECK((seed % 2 == 0 || stopped.cost < 1.2 * optimum));
    Search rough(kInfinity, 0.05);
    const Solution near = solve(network, rough);
    CHECK(near.bound <= optimum);
    CHECK(rough.proves(near.cost, near.bound));
  }
}

TEST_CASE("a station limit among 300 equal parts is proved without trying their combinations") {
  Inputs inputs;
  inputs.operations.assign(301, {0.001, 1, 0.01});
  inputs.operations[300] = {0, 0, 0, 0, 0, std::nullopt, Choice::never};
  for (int part = 0; part < 300; ++part) inputs.flows.push_back({part, 300});
  inputs.products.push_back({300, 1000});
  inputs.maxStations = 250;
  Search search;
  const Solution solution = solve(arrange(inputs), search);
  // 250 stations at 0.01 + 0.001 × 1 each, and the defects of the other 50 parts at 1000.
  CHECK(solution.cost == doctest::Approx(250 * 0.011 + 1000 * (1 - std::pow(0.999, 50))).epsilon(1e-12));
  CHECK(search.proves(solution.cost, solution.bound));
  CHECK(solution.nodes < 10);
}

TEST_CASE("the diagnosis of an infeasible case gives limits that admit a plan, with no station to spare") {
  int diagnosed = 0;
  for (int seed = 0; seed < 900; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Inputs inputs = randomNetwork(random, random.integer(2, 8));
    if (seed >= 500) inputs = asPlant(inputs, Scrap::remade, random);
    inputs = withRandomLimits(inputs, random);
    if (Oracle(inputs).optimum() < kInfinity) continue;
    ++diagnosed;
    const Diagnosis diagnosis = diagnose(inputs, arrange(inputs), Search());
    for (const Shortfall& shortfall : diagnosis.shortfalls) {
      CHECK(shortfall.limit <= 1.01 * shortfall.leastRate);
      inputs.products[shortfall.product].maxOutgoingDefectRate = shortfall.limit;
    }
    if (diagnosis.stationsNeeded > inputs.maxStations.value_or(8)) {
      CHECK(diagnosis.fewestProved);
      inputs.maxStations = diagnosis.stationsNeeded - 1;
      CHECK(Oracle(inputs).optimum() == kInfinity);
      inputs.maxStations = diagnosis.stationsNeeded;
    }
    CHECK(Oracle(inputs).optimum() < kInfinity);
  }
  CHECK(diagnosed > 80);
}

}  // namespace
}  // namespace qualopt::assembly_network
