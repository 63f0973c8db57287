#include "models/process_mean/stability.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "common/random.hpp"

namespace qualopt::process_mean {

TEST_CASE("σ within subgroups leaves out the steps between them") {
  // Both subgroups have a variance of 1, and c₄ is 0.9400 for four degrees of freedom.
  const Stability stability = stabilityOf({1, 2, 3, 11, 12, 13}, {3, 3});
  CHECK(stability.within == doctest::Approx(1 / 0.939986));
  REQUIRE(stability.run.size() == 2);
  CHECK(stability.run[1].mean == 12);
  CHECK(stability.run[1].reach == doctest::Approx(3 * stability.within / std::sqrt(3)));
}

TEST_CASE("single values go by their moving range") {
  CHECK(stabilityOf({1, 3, 2, 5}, {}).within == doctest::Approx(2 / 1.128379));
}

TEST_CASE("one steady run in twenty is said to drift at 5%, and nearly every drifting one") {
  for (const std::vector<int>& sizes : {std::vector<int>{}, std::vector<int>(12, 5)}) {
    int falseAlarms = 0;
    int found = 0;
    for (int seed = 0; seed < 1000; ++seed) {
      Random random(seed);
      std::vector<double> values(60);
      for (double& value : values) value = random.normal();
      falseAlarms += stabilityOf(values, sizes).driftPValue.value_or(1) < 0.05;
      for (int i = 0; i < 60; ++i) values[i] += i / 15.0;
      found += stabilityOf(values, sizes).driftPValue.value_or(1) < 0.05;
    }
    CHECK(std::abs(falseAlarms - 50) < 21);  // three standard deviations
    CHECK(found > 980);
  }
}

TEST_CASE("a long run is drawn with a few hundred points") {
  std::vector<double> values(100000);
  Random random(1);
  for (double& value : values) value = random.normal();
  const Stability stability = stabilityOf(values, {});
  CHECK(stability.run.size() == 400);
  CHECK(stability.run.back().position == 100000);
}

}  // namespace qualopt::process_mean
