#include "models/serial_line/solver.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>

#include "models/serial_line/capacity.hpp"
#include "models/serial_line/search/best_rate.hpp"
#include "oracle.hpp"

namespace qualopt::serial_line {

namespace {

// A revenue by arrivals, with an independent formula for it and the rates at which it bends.
struct Market {
  Revenue revenue;
  std::function<double(double)> at;
  std::vector<double> rates;
};

Market randomMarket(Random& random, const Line& line, int gridPoints) {
  const double yield = line.yield();
  const double capacity = capacityOf(line).rate;
  const double price = random.uniform(0.3, 5) * line.size() / yield;
  Market market;
  const int kind = random.integer(0, 2);
  if (kind == 0) {
    market = {Revenue::linear(price), [=](double rate) { return price * yield * rate; }};
  } else if (kind == 1) {
    market = {Revenue::squareRoot(price / 2),
              [=](double rate) { return price / 2 * std::sqrt(yield * rate); }};
  } else {  // up and down, with no regard for concavity
    std::vector<Revenue::Point> points{{0, 0}};
    for (int k = random.integer(1, 8); k > 0; --k) {
      const double output = points.back().x + random.uniform(0.01, 0.3) * yield * capacity;
      points.push_back({output, price * output * random.uniform(0.2, 1.3)});
      market.rates.push_back(output / yield);
    }
    market.revenue = Revenue::table({points.begin() + 1, points.end()});
    market.at = [=](double rate) {
      for (std::size_t k = 1; k < points.size(); ++k) {
        const double part = (rate * yield - points[k - 1].x) / (points[k].x - points[k - 1].x);
        if (part <= 1) return (1 - part) * points[k - 1].revenue + part * points[k].revenue;
      }
      return points.back().revenue;
    };
  }
  market.revenue = market.revenue.byArrivals(yield);
  for (int k = 0; k <= gridPoints; ++k) market.rates.push_back(capacity * (1 - 1e-9) * k / gridPoints);
  return market;
}

Solution solve(const Line& line, const Revenue& revenue, Method method, double gap) {
  Search search(kInfinity, gap);
  Solution solution = mostProfit(line, revenue, method, search);
  CHECK(search.proves(solution.objective, solution.bound));
  CHECK(solution.bound >= solution.objective);
  return solution;
}

}  // namespace

TEST_CASE("no plan at any rate of a fine grid beats the bound of either method") {
  int shutDown = 0;
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed, 3);
    const Line line = oracle::randomLine(random, random.integer(1, 6));
    const Market market = randomMarket(random, line, 1000);
    double onGrid = -kInfinity;
    for (const double rate : market.rates) {
      onGrid = std::max(onGrid, market.at(rate) - oracle::leastCost(line, rate));
    }
    for (const Method method : {Method::automatic, Method::pennRaviv}) {
      const Solution found = solve(line, market.revenue, method, method == Method::automatic ? 1e-9 : 1e-4);
      const Plan& plan = found.plan;
      CHECK(found.bound >= onGrid - 1e-10);
      CHECK(found.objective ==
            doctest::Approx(market.at(plan.rate) - oracle::cost(line, plan.stations, plan.rate))
                .epsilon(1e-10));
      shutDown += plan.rate == 0 ? 1 : 0;
    }
  }
  CHECK(shutDown > 40);
  CHECK(shutDown < 400);
}

TEST_CASE("nor does the least cost at any rate of a grid on longer lines") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed, 4);
    const Line line = oracle::randomLine(random, random.integer(20, 80));
    const Market market = randomMarket(random, line, 200);
    const Solution found = solve(line, market.revenue, Method::automatic, 1e-12);
    double onGrid = -kInfinity;
    for (const double rate : market.rates) {
      Search search;
      const auto cheapest = leastCost(line, rate, Method::automatic, search);
      if (cheapest) onGrid = std::max(onGrid, market.at(rate) - cheapest->objective);
    }
    CHECK(found.bound >= onGrid - 1e-9);
  }
}

TEST_CASE("the best rate for given stations beats a fine grid") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed, 5);
    const Line line = oracle::randomLine(random, random.integer(1, 12));
    const Market market = randomMarket(random, line, 1000);
    const Stations stations = random.chance(0.5) ? line.forcedStations() : line.allowedStations();
    const auto profit = [&](double rate) { return market.at(rate) - oracle::cost(line, stations, rate); };
    double onGrid = -kInfinity;
    for (const double rate : market.rates) onGrid = std::max(onGrid, profit(rate));
    CHECK(profit(bestRate(line, stations, market.revenue)) >= onGrid - 1e-10);
  }
}

TEST_CASE("one machine has its closed-form optimum") {
  // 11a − 2a − a/(1 − a) peaks where (1 − a)² = 1/9.
  const Solution queued = solve(Line({{1, {1, 2, 1}, {}}}, 0), Revenue::linear(11), Method::automatic, 1e-6);
  CHECK(queued.plan.rate == doctest::Approx(2.0 / 3).epsilon(1e-12));
  CHECK(queued.objective == doctest::Approx(4).epsilon(1e-12));
  // β√a − ca peaks at (β/2c)², here sixty powers of ten below the capacity.
  const Solution tiny =
      solve(Line({{1, {1, 0.5, 0}, {}}}, 0), Revenue::squareRoot(1e-30), Method::automatic, 1e-6);
  CHECK(tiny.plan.rate * 1e60 == doctest::Approx(1).epsilon(1e-9));
}

TEST_CASE("without holding costs the rate stops just short of the capacity") {
  const Line line({{0.5, {1, 1, 0}, {0.1, 0, 0}}, {1, {4, 1, 0}, {}}}, 0);
  const Solution found = solve(line, Revenue::linear(10).byArrivals(0.5), Method::automatic, 1e-6);
  CHECK(found.plan.stations == Stations{true, false});
  CHECK(found.plan.rate < 0.5);
  CHECK(found.objective == doctest::Approx(0.5 * (5 - 1 - 0.5)).epsilon(1e-8));
}

TEST_CASE("a line that only breaks even is shut down, and forced stations are still paid for") {
  const Line even = oracle::equalMachines(3, {1, {1, 0.1, 0}, {}}, 0);
  const Solution found = solve(even, Revenue::linear(0.1 + 0.1 + 0.1), Method::automatic, 1e-6);
  CHECK(found.plan.rate == 0);
  CHECK(found.bound == 0);
  const Line forced({{0.9, {1, 5, 0}, {}, 2, Choice::always}}, 0);
  CHECK(solve(forced, Revenue::linear(1), Method::automatic, 1e-6).objective == -2);
}

TEST_CASE("a search that is stopped early has a true bound") {
  Random random(8);
  const Line line = oracle::randomLine(random, 2000);
  const Revenue revenue = Revenue::linear(6000);
  const double most = solve(line, revenue, Method::automatic, 1e-9).objective;
  for (const Method method : {Method::automatic, Method::pennRaviv}) {
    Search expired(0);
    const Solution cut = mostProfit(line, revenue, method, expired);
    CHECK(!expired.proves(cut.objective, cut.bound));
    CHECK(cut.bound >= most);
    CHECK(cut.bound < kInfinity);
  }
}

}  // namespace qualopt::serial_line
