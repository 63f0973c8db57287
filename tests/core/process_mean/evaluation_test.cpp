#include "models/process_mean/evaluation.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "cases.hpp"
#include "common/statistics.hpp"
#include "models/process_mean/simulation.hpp"

namespace qualopt::process_mean {

namespace {

// Simpson's rule for E[(X − t)^power; X within limits].
double integrate(const Product& product, double mean, double sigma, int power) {
  const double from = std::max(-14.0, (product.lowerLimit - mean) / sigma);
  const double to = std::min(14.0, (product.upperLimit - mean) / sigma);
  const int steps = 4000;
  double sum = 0;
  for (int i = 0; i <= steps; ++i) {
    const double z = from + (to - from) * i / steps;
    const double weight = i == 0 || i == steps ? 1 : 2 + 2 * (i % 2);
    sum += weight * std::pow(mean - product.target.value() + sigma * z, power) * normalDensity(z);
  }
  return sum * (to - from) / (3 * steps);
}

}  // namespace

TEST_CASE("yield and loss per unit shipped agree with numerical integration") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Process process = randomProcess(seed, 1);
    process.lossBasis = LossBasis::perUnitShipped;
    Product& product = process.products[0];
    product.lossCoefficient = 3;
    const double sigma = process.standardDeviation;
    const double mean = product.target.value() + sigma * Random(seed, 1).uniform(-4, 4);
    const Outcome outcome = outcomeAt(process, product, mean);
    const double loss = 3 * product.quantity * integrate(product, mean, sigma, 2);
    CHECK(outcome.yield / integrate(product, mean, sigma, 0) == doctest::Approx(1).epsilon(1e-8));
    CHECK(outcome.accounts.qualityLoss / loss == doctest::Approx(1).epsilon(1e-8));
  }
}

TEST_CASE("tiny shares keep their digits on both sides of a limit") {
  const Process process{.products = {{.price = 1, .quantity = 1, .lowerLimit = 0}}};
  const double tail = 7.619853024160526e-24;  // Φ(−10)
  CHECK(outcomeAt(process, process.products[0], 10).outOfLimits / tail == doctest::Approx(1).epsilon(1e-12));
  CHECK(outcomeAt(process, process.products[0], -10).yield / tail == doctest::Approx(1).epsilon(1e-12));
}

TEST_CASE("the simulation's 95% interval holds the computed profit about that often") {
  int inside = 0;
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Process process = randomProcess(seed, 4);
    const double mean = process.products[0].target.value();
    const Simulation simulation = simulate(process, mean, seed, 20000);
    const double miss = std::abs(simulation.accounts.profit() - accountsAt(process, mean).profit());
    CHECK(miss <= 2.5 * simulation.halfWidth);
    inside += miss <= simulation.halfWidth;
  }
  CHECK(inside >= 182);
  CHECK(inside < 200);
}

}  // namespace qualopt::process_mean
