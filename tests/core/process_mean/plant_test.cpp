// Fates, share limits and skewness.

#include <doctest/doctest.h>

#include <algorithm>

#include "cases.hpp"
#include "models/process_mean/allowed.hpp"
#include "models/process_mean/evaluation.hpp"
#include "models/process_mean/search/chord_bound.hpp"
#include "models/process_mean/simulation.hpp"
#include "models/process_mean/solver.hpp"
#include "quadrature.hpp"

namespace qualopt::process_mean {

namespace {

Solution provedWithinShares(const Process& process) {
  Search search(kInfinity, 1e-9);
  const Solution solution = solve(process, allowedMeans(process).range(), search);
  CHECK(search.proves(solution.profit, solution.bound));
  return solution;
}

}  // namespace

TEST_CASE("a shape's shares and moments agree with numerical integration") {
  for (const double size : {0.0, 0.02, 0.3, 0.447, 0.448, 1.0, 1.42, 2.0, 3.0, kMostSkewness}) {
    for (const double skewness : {size, -size}) {
      const Shape shape(skewness);
      const Quadrature rule(skewness);
      double worst = 0;
      for (int step = -80; step <= 80; ++step) {
        const Slice slice = shape.between(shape.cut(-kInfinity), shape.cut(0.11 * step));
        const auto [share, first, second] = rule.below(0.11 * step);
        worst = std::max({worst, std::abs(slice.share - share), std::abs(slice.first - first),
                          std::abs(slice.second - second)});
      }
      CAPTURE(skewness);
      CHECK(worst < 1e-11);
    }
  }
}

TEST_CASE("a skewed tail keeps its digits far out, and a slight skewness is nearly normal") {
  // A skewness of 2 is the exponential distribution, moved down by its mean.
  CHECK(Shape(2).cut(99).above / std::exp(-100) == doctest::Approx(1).epsilon(1e-12));
  CHECK(Shape(-2).cut(-99).below / std::exp(-100) == doctest::Approx(1).epsilon(1e-12));
  CHECK(Shape(2).quantile(0.5) == doctest::Approx(std::log(2) - 1).epsilon(1e-14));
  for (const double skewness : {1e-15, -1e-300}) {
    CHECK(Shape(skewness).cut(10).above / Shape().cut(10).above == doctest::Approx(1).epsilon(1e-12));
  }
}

TEST_CASE("a dense grid over numerical integration never beats the solver, whatever the options") {
  constexpr int kSteps = 400;
  int compared = 0;
  int heldByShare = 0;
  int impossible = 0;
  int manyPeaked = 0;
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const Process process = randomPlant(seed);
    const Quadrature rule(process.shape.skewness());
    const Range range = searchRange(process);
    std::vector<double> profits;
    for (int i = 0; i <= kSteps; ++i) {
      const auto at = integrated(process, rule, std::lerp(range.low, range.high, 1.0 * i / kSteps));
      if (at && at->excess <= 0) profits.push_back(at->profit);
    }
    const Allowed allowed = allowedMeans(process);
    if (!allowed.any()) {
      CHECK(profits.empty());
      ++impossible;
      continue;
    }
    const Solution best = provedWithinShares(process);
    const double rounding = 1e-9 * accountsAt(process, best.mean).turnover();
    if (const auto own = integrated(process, rule, best.mean)) {
      CHECK(std::abs(own->profit - best.profit) <= rounding);
      CHECK(own->excess <= 1e-11);
      heldByShare += own->excess > -1e-9;
      ++compared;
    }
    int peaks = 0;
    for (std::size_t i = 1; i + 1 < profits.size(); ++i) {
      peaks += profits[i] > std::max(profits[i - 1], profits[i + 1]) + rounding;
    }
    manyPeaked += peaks > 1;
    if (!profits.empty()) CHECK(*std::max_element(profits.begin(), profits.end()) <= best.profit + rounding);
  }
  CHECK(compared > 300);
  CHECK(heldByShare > 30);
  CHECK(impossible > 10);
  CHECK(manyPeaked > 30);
}

TEST_CASE("the chord bound holds over cells of every width") {
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    const Process process = randomPlant(seed, 2);
    Random random(seed, 3);
    const double sigma = process.standardDeviation;
    const double low = process.products[0].target.value() + sigma * random.uniform(-6, 4);
    const double high = low + sigma * std::pow(10, random.uniform(-2, 1.2));
    if (!finishes(process, low) || !finishes(process, high)) continue;
    const ChordBound bounds(process);
    const double bound = bounds.between(bounds.sample(low), bounds.sample(high));
    double excess = -kInfinity;
    for (int i = 0; i <= 20; ++i) {
      const Accounts accounts = accountsAt(process, std::lerp(low, high, i / 20.0));
      excess = std::max(excess, (accounts.profit() - bound) / accounts.turnover());
    }
    CHECK(excess <= 1e-12);
  }
}

TEST_CASE("two hundred skewed products are proved in few cells") {
  for (int seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    Process process = randomProcess(seed, 400);
    process.shape = Shape((seed - 5.5) / 1.2);
    CHECK(provedWithinShares(process).cells < 1000);
  }
}

TEST_CASE("the σ that is offered has an allowed mean, and a slightly larger one has none") {
  int offered = 0;
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Process process = randomPlant(seed);
    if (allowedMeans(process).any()) continue;
    const std::optional<double> sigma = spreadThatFits(process, Search());
    if (!sigma) continue;
    ++offered;
    process.standardDeviation = *sigma;
    CHECK(allowedMeans(process).any());
    process.standardDeviation = 1.011 * *sigma;
    CHECK(!allowedMeans(process).any());
  }
  CHECK(offered > 5);
}

TEST_CASE("the search for a σ that fits many products ends when the time is up") {
  const Product narrow{
      .lowerLimit = 0, .upperLimit = 1, .below = {.maxShare = 0.01}, .above = {.maxShare = 0.01}};
  const Process process{.products = std::vector<Product>(1000, narrow), .standardDeviation = 100};
  CHECK(spreadThatFits(process, Search()) == 0.214);
  CHECK(!spreadThatFits(process, Search(0)));
}

TEST_CASE("costs of rejects alone are balanced in few cells, however far out the limits are") {
  for (const double half : {3.0, 12.0, 35.0, 38.2, 60.0}) {
    CAPTURE(half);
    const Process process{
        {{.quantity = 1, .lowerLimit = -half, .upperLimit = half, .below = {8}, .above = {2}}}};
    const Solution best = provedWithinShares(process);
    CHECK(best.cells < 200);
    if (half < 38) CHECK(best.mean == doctest::Approx(std::log(4) / (2 * half)).epsilon(1e-8));
  }
}

TEST_CASE("a plateau is left at the end nearest the limit") {
  // No unit lies more than σ under the mean, so every mean from 12 up earns the full price.
  const Process process{
      .products = {{.price = 1, .quantity = 1, .lowerLimit = 10}}, .standardDeviation = 2, .shape = Shape(2)};
  const Solution best = provedWithinShares(process);
  CHECK(best.flat);
  CHECK(best.mean == doctest::Approx(12).epsilon(1e-9));
}

TEST_CASE("units that are really mended and remade earn what the formulas say") {
  int runs = 0;
  int inside = 0;
  int remaking = 0;
  for (int seed = 0; seed < 260; ++seed) {
    CAPTURE(seed);
    const Process process = randomPlant(seed, 2);
    const double mean = process.products[0].target.value();
    double remakes = 0;
    for (const Product& product : process.products) remakes += outcomeAt(process, product, mean).remakes;
    if (remakes > 5) continue;
    const Simulation simulation = simulate(process, mean, seed, 10000);
    const double miss = std::abs(simulation.accounts.profit() - accountsAt(process, mean).profit());
    CHECK(miss <= 2.5 * simulation.halfWidth);
    ++runs;
    inside += miss <= simulation.halfWidth;
    remaking += simulation.units < 9000;
  }
  CHECK(inside >= 0.91 * runs);
  CHECK(inside < runs);
  CHECK(remaking > 30);
}

TEST_CASE("a skewed search with no time keeps a true bound") {
  Process process = randomProcess(5, 3000);
  process.shape = Shape(0.8);
  Search search(0);
  const Solution cut = solve(process, searchRange(process), search);
  CHECK(cut.bound >= provedWithinShares(process).profit);
  CHECK(!search.proves(cut.profit, cut.bound));
}

}  // namespace qualopt::process_mean
