#include "models/serial_line/solver.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "models/serial_line/capacity.hpp"
#include "models/serial_line/evaluation.hpp"
#include "models/serial_line/search/penn_raviv.hpp"
#include "models/serial_line/search/shortest_path.hpp"
#include "oracle.hpp"

namespace qualopt::serial_line {

namespace {

doctest::Approx about(double value) { return doctest::Approx(value).epsilon(1e-10); }

}  // namespace

TEST_CASE("a plan's figures follow the M/M/1 formulas") {
  const Line line({{0.8, {1, 2, 1}, {0.5, 1, 3}, 7}, {0.9, {2, 5, 2}, {}}}, 10);
  const Figures figures = evaluate(line, {true, false}, 0.5);  // flows 0.5, 0.5 and 0.4
  CHECK(figures.costs.processing == about(0.5 * 2 + 0.4 * 5));
  CHECK(figures.costs.inspection == about(0.5));
  CHECK(figures.costs.stations == 7);
  CHECK(figures.costs.holding == about(1 * 1 + 3 * (0.25 / 0.75) + 2 * (0.8 / 0.2)));
  CHECK(figures.costs.escapes == about(0.04 * 10));
  CHECK(figures.goodOutput == about(0.36));
  CHECK(figures.scrap == about(0.1));
  CHECK(figures.workInProcess == about(1 + 1.0 / 3 + 4));
  CHECK(figures.flowTime == about(2 + 2.0 / 3 + 10));
  CHECK(figures.bottleneck.machine == 1);
  CHECK(figures.capacity == about(1 / (0.8 * 2)));
  CHECK(!evaluate(line, {false, false}, 0.5).stable());
}

TEST_CASE("both methods agree with enumeration, and so does the capacity") {
  int overloaded = 0;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Line line = oracle::randomLine(random, random.integer(1, 10));
    const double capacity = capacityOf(line).rate;
    CHECK(oracle::leastCost(line, capacity * (1 - 1e-12)) < kInfinity);
    CHECK(oracle::leastCost(line, capacity * (1 + 1e-12)) == kInfinity);

    const double rate = capacity * random.uniform(0, 1.15);
    const double expected = oracle::leastCost(line, rate);
    overloaded += expected == kInfinity ? 1 : 0;
    for (const Method method : {Method::automatic, Method::pennRaviv}) {
      Search search;
      const auto solution = leastCost(line, rate, method, search);
      REQUIRE(solution.has_value() == (expected < kInfinity));
      if (!solution) continue;
      CHECK(solution->objective == about(expected));
      CHECK(oracle::cost(line, solution->plan.stations, rate) == about(expected));
      CHECK(leastCost(line, capacity, method, search).has_value());
      CHECK(!leastCost(line, std::nextafter(capacity, kInfinity), method, search).has_value());
    }
  }
  CHECK(overloaded > 40);
}

TEST_CASE("dominance loses nothing on long lines") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed, 1);
    const Line line = oracle::randomLine(random, random.integer(20, 300));
    const double rate = capacityOf(line).rate * (1 - std::pow(random.uniform(), 3));
    Search search;
    WorkClock clock(search, kStatesPerLook);
    CHECK(ShortestPath(line, clock).cheapest(rate)->cost == about(plainRecursion(line, rate, clock)->cost));
  }
}

TEST_CASE("the cheapest tangent is the least of every plan's own") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed, 2);
    const Line line = oracle::randomLine(random, random.integer(1, 10));
    const double capacity = capacityOf(line).rate;
    const double low = capacity * random.uniform(0.01, 0.95);
    const double high = random.uniform(low, capacity);
    double expected = kInfinity;
    for (const Stations& plan : oracle::allPlans(line)) {
      const double atLow = oracle::cost(line, plan, low);
      if (atLow == kInfinity) continue;
      const double slope = (atLow - oracle::cost(line, plan, low - 1e-8)) / 1e-8;
      expected = std::min(expected, atLow + slope * (high - low));
    }
    Search search;
    WorkClock clock(search, kStatesPerLook);
    CHECK(*ShortestPath(line, clock).cheapestTangent(low, high) == doctest::Approx(expected).epsilon(1e-5));
  }
}

TEST_CASE("a station that changes nothing is left out") {
  Search search;
  for (const Method method : {Method::automatic, Method::pennRaviv}) {
    const Line perfect = oracle::equalMachines(30, {1, {1, 1, 1}, {}}, 5);
    CHECK(leastCost(perfect, 0.5, method, search)->plan.stations == Stations(30));
    const Line free = oracle::equalMachines(30, {0.9, {1, 0, 0}, {}}, 0);
    CHECK(leastCost(free, 0.5, method, search)->plan.stations == Stations(30));
  }
}

TEST_CASE("under a twentieth of the states are visited, even where flow or the gain from stations vanishes") {
  const double allStates = 10000.0 * 10001 / 2;
  for (const Machine& machine :
       {Machine{0.99, {1, 1, 0.1}, {1, 1, 0.1}}, Machine{0.99, {1, 1, 0.1}, {1, 1, 0.1}, 1},
        Machine{0.5, {1, 1, 0.1}, {1, 1, 0.1}}, Machine{1, {1, 1, 0.1}, {}}}) {
    Search search;
    CHECK(leastCost(oracle::equalMachines(10000, machine, 10), 0.5, Method::automatic, search)->states <
          allStates / 20);
  }
}

TEST_CASE("a recursion that runs out of time still gives a plan and a true bound") {
  Random random(5);
  const Line line = oracle::randomLine(random, 1000);
  const double rate = 0.9 * capacityOf(line).rate;
  Search unlimited;
  Search expired(0);
  const double least = leastCost(line, rate, Method::automatic, unlimited)->objective;
  const Solution cut = *leastCost(line, rate, Method::pennRaviv, expired);
  CHECK(cut.objective == about(oracle::cost(line, cut.plan.stations, rate)));
  CHECK(cut.bound < least);
  CHECK(cut.objective > least);
}

}  // namespace qualopt::serial_line
