#include "common/statistics.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "common/random.hpp"

using namespace qualopt;
using doctest::Approx;

TEST_CASE("Student's t matches the tables on both sides of the switch to the expansion") {
  CHECK(studentT95(1) == Approx(12.7062047).epsilon(1e-7));
  CHECK(studentT95(9) == Approx(2.2621572).epsilon(1e-7));
  CHECK(studentT95(29) == Approx(2.0452296).epsilon(1e-7));
  CHECK(studentT95(30) == Approx(2.0422725).epsilon(1e-7));
  CHECK(studentT95(120) == Approx(1.9799304).epsilon(1e-7));
}

TEST_CASE("the F tail has its closed form at two numerator degrees") {
  CHECK(fTail(3.5, 2, 10) == Approx(std::pow(1 + 2 * 3.5 / 10, -5)).epsilon(1e-12));
  CHECK(fTail(0, 3, 7) == 1);
}

TEST_CASE("the normal distribution keeps its accuracy in the tail") {
  CHECK(normalCdf(-10) / 7.619853024160527e-24 == Approx(1).epsilon(1e-12));
  CHECK(normalDensity(0) == Approx(0.3989422804014327).epsilon(1e-14));
}

TEST_CASE("the normal quantile undoes the normal tail") {
  for (const double chance : {1e-300, 1e-20, 1e-6, 0.025, 0.5, 0.9, 0.999999}) {
    CHECK(std::abs(normalCdf(-upperNormalQuantile(chance)) / chance - 1) < 1e-12);
  }
  CHECK(normalCdf(-upperNormalQuantile(1e-310)) / 1e-310 == Approx(1).epsilon(1e-10));
}

TEST_CASE("the samplers have their moments") {
  Random random(1);
  Tally uniform;
  Tally normal;
  for (int i = 0; i < 200000; ++i) {
    uniform.add(random.uniform());
    normal.add(random.normal());
  }
  CHECK(std::abs(uniform.mean() - 0.5) < 2 * uniform.halfWidth());
  CHECK(std::abs(normal.mean()) < 2 * normal.halfWidth());
  CHECK(normal.variance() == Approx(1).epsilon(0.01));
}

TEST_CASE("streams and replications of one seed differ") {
  CHECK(Random(1, 0, 1).next() != Random(1, 1, 0).next());
  CHECK(Random(1, 2, 3).next() == Random(1, 2, 3).next());
}
