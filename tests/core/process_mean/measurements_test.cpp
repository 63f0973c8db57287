#include "models/process_mean/measurements.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "common/random.hpp"

namespace qualopt::process_mean {

TEST_CASE("the mean and the sample standard deviation") {
  const Fit fit = fitNormal({1e9 + 2, 1e9 + 4, 1e9 + 4, 1e9 + 4, 1e9 + 5, 1e9 + 5, 1e9 + 7, 1e9 + 9});
  CHECK(fit.mean - 1e9 == doctest::Approx(5));
  CHECK(fit.standardDeviation == doctest::Approx(std::sqrt(32.0 / 7)));
  CHECK(!fitNormal({1, 2, 4}).pValue);
}

TEST_CASE("one normal sample in twenty fails the test at 5%, and nearly every skewed one") {
  int normalFailures = 0;
  int skewedFailures = 0;
  for (int seed = 0; seed < 2000; ++seed) {
    Random random(seed);
    std::vector<double> normal(50);
    std::vector<double> skewed(50);
    for (double& value : normal) value = 500 + 4 * random.normal();
    for (double& value : skewed) value = random.exponential(1);
    normalFailures += fitNormal(normal).pValue.value() < 0.05;
    skewedFailures += fitNormal(skewed).pValue.value() < 0.05;
  }
  CHECK(std::abs(normalFailures - 100) < 30);
  CHECK(skewedFailures > 1960);
}

TEST_CASE("a histogram's bars are no narrower than the gauge's step") {
  const Fit fit = fitNormal({0.1, 0.2, 0.2, 0.3, 0.3, 0.3, 0.4, 0.4, 0.5});
  std::vector<double> counts;
  for (const Bin& bin : fit.bins) counts.push_back(bin.count);
  CHECK(counts == std::vector<double>{1, 2, 3, 2, 1});
  CHECK(fit.bins.front().from == doctest::Approx(0.1));
}

}  // namespace qualopt::process_mean
