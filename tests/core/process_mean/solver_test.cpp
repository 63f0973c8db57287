#include "models/process_mean/solver.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <numbers>

#include "cases.hpp"
#include "models/process_mean/evaluation.hpp"
#include "models/process_mean/search/expansion.hpp"

namespace qualopt::process_mean {

namespace {

Solution proved(const Process& process) {
  Search search(kInfinity, 1e-9);
  const Solution solution = solve(process, searchRange(process), search);
  CHECK(search.proves(solution.profit, solution.bound));
  return solution;
}

Product window(double lower, double upper, double price = 1) {
  return {.price = price, .quantity = 100, .lowerLimit = lower, .upperLimit = upper};
}

}  // namespace

TEST_CASE("a dense grid never beats the solver") {
  int manyPeaked = 0;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    const Process process = randomProcess(seed);
    const Range range = searchRange(process);
    const Solution solution = proved(process);
    CHECK(solution.mean == std::clamp(solution.mean, range.low, range.high));

    const int steps = static_cast<int>(25 * (range.high - range.low) / process.standardDeviation) + 2;
    std::vector<double> profits;
    for (int i = 0; i <= steps; ++i) {
      profits.push_back(accountsAt(process, std::lerp(range.low, range.high, 1.0 * i / steps)).profit());
    }
    const double rounding = 1e-12 * accountsAt(process, solution.mean).turnover();
    CHECK(*std::max_element(profits.begin(), profits.end()) <= solution.profit + rounding);
    int peaks = 0;
    for (int i = 1; i < steps; ++i) peaks += profits[i] > std::max(profits[i - 1], profits[i + 1]) + rounding;
    manyPeaked += peaks > 1;
  }
  CHECK(manyPeaked > 300);
}

TEST_CASE("an expansion stays within its stated error of the profit") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    const Process process = randomProcess(seed);
    Random random(seed, 1);
    const double sigma = process.standardDeviation;
    const double centre = process.products[0].target.value() + sigma * random.uniform(-12, 12);
    const Range range{centre - sigma, centre + sigma};
    const Cell cell(process, Cell(process, range), range);
    const Expansion expansion(process, cell, range);
    for (const double mean : {range.low, random.uniform(range.low, range.high), range.high}) {
      const Accounts accounts = accountsAt(process, mean);
      const double rounding = 4e-15 * accounts.turnover();
      CHECK(std::abs(expansion.at(mean) - accounts.profit()) <= expansion.error() + rounding);
      CHECK(accounts.profit() <= cell.bound + rounding);
    }
  }
}

TEST_CASE("the filling problem has its closed-form answer at any scale") {
  for (const double scale : {1e-12, 1e-6, 1.0, 1e6, 1e12}) {
    Product jar{.price = 3,
                .quantity = 1e5,
                .lowerLimit = 500 * scale,
                .materialCost = 0.002 / scale,
                .below = {-1.2}};
    // φ(z) = σ·m / (P + S)
    const double z = std::sqrt(-2 * std::log(4 * 0.002 / 1.8 * std::sqrt(2 * std::numbers::pi)));
    CHECK(proved({{jar}, 4 * scale}).mean / scale == doctest::Approx(500 + 4 * z).epsilon(1e-11));
  }
}

TEST_CASE("a peak a trillionth as wide as the range is found") {
  const Process process{{window(0, 1e5), window(777777.7, 777777.7 + 4e-7, 1.06), window(9e5, 1e6)}, 1e-7};
  CHECK(std::abs(proved(process).mean - (777777.7 + 2e-7)) < 1e-9);
}

TEST_CASE("on a flat stretch the mean is centred between the limits") {
  for (const double sigma : {3.0, 0.5, 0.26, 0.2, 1e-3, 1e-20, 1e-300}) {
    CAPTURE(sigma);
    CHECK(proved({{window(20, 40)}, sigma}).mean == doctest::Approx(30).epsilon(1e-4));
    CHECK(proved({{window(20, 40), window(-50, 1000)}, sigma}).mean == doctest::Approx(30).epsilon(1e-4));
  }
}

TEST_CASE("limits whose effects cancel do not stall the proof") {
  Process process;
  for (int i = 0; i < 500; ++i) process.products.push_back(window(3 * i, 3 * i + 3));
  const Solution solution = proved(process);
  CHECK(solution.profit == doctest::Approx(100).epsilon(1e-12));
  CHECK(solution.cells < 3000);
}

TEST_CASE("a profit of zero is proved") {
  CHECK(proved({{window(0, 4, 0)}, 1}).profit == 0);
  Process breakEven{{window(0, 4), window(1, 3)}, 1};
  breakEven.fixedCost = proved(breakEven).profit;
  CHECK(std::abs(proved(breakEven).profit) < 1e-12);
}

TEST_CASE("a search with no time keeps a true bound") {
  const Process process = randomProcess(5, 3000);
  Search search(0);
  const Solution cut = solve(process, searchRange(process), search);
  CHECK(cut.bound >= proved(process).profit);
  CHECK(!search.proves(cut.profit, cut.bound));
}

}  // namespace qualopt::process_mean
