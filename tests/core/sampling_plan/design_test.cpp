#include "sampling/design.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "common/random.hpp"
#include "common/statistics.hpp"

namespace qualopt::sampling {

namespace {

// Every sample size in turn. The least acceptance number that suits the producer only ever rises.
std::optional<SinglePlan> scan(const Requirement& need) {
  int c = 0;
  for (int n = 1; n <= need.lotSize; ++n) {
    while (!need.protectsProducer(need.plan(n, c))) ++c;
    if ((c < n || need.countsDefects()) && need.protectsConsumer(need.plan(n, c))) return need.plan(n, c);
  }
  return std::nullopt;
}

Design designed(const Requirement& need, double timeLimit = kInfinity) {
  Search search(timeLimit);
  return design(need, search);
}

Requirement randomRequirement(int seed) {
  Random random(seed);
  const auto risk = [&] {
    return random.chance(0.2) ? random.uniform() : std::pow(10, random.uniform(-4, -0.7));
  };
  const double good = random.chance(0.05) ? 0 : 0.9 * std::pow(random.uniform(), 3);
  const double bad = std::min(1.0, good * random.uniform(1.02, 3) + random.uniform(0, 0.03));
  return {
      good, risk(), bad, risk(), std::floor(std::pow(4000, random.uniform())), SampleDistribution(seed % 3)};
}

}  // namespace

TEST_CASE("the design agrees with a scan over every sample size") {
  int plans = 0;
  for (int seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    const Requirement need = randomRequirement(seed);
    const Design found = designed(need);
    const std::optional<SinglePlan> wanted = scan(need);
    REQUIRE(found.plan.has_value() == wanted.has_value());
    if (!wanted) {
      CHECK(found.bound > need.lotSize);
      continue;
    }
    ++plans;
    CHECK(found.bound == wanted->sampleSize);
    CHECK(found.plan->sampleSize == wanted->sampleSize);
    CHECK(found.plan->acceptanceNumber == wanted->acceptanceNumber);
  }
  CHECK(plans > 1000);
  CHECK(plans < 2500);
}

TEST_CASE("parts per million, and qualities close together") {
  for (int kind = 0; kind < 3; ++kind) {
    for (const auto& [good, bad] : {std::pair(5e-6, 2e-5), std::pair(0.01, 0.012), std::pair(0.49, 0.51)}) {
      const Requirement need{good, 0.05, bad, 0.1, 8e6, SampleDistribution(kind)};
      const Design found = designed(need);
      CHECK(found.plan.value().sampleSize == scan(need).value().sampleSize);
      CHECK(found.trials < 2000);
    }
  }
}

TEST_CASE("with no defects allowed, n is ln β / ln(1 − p) rounded up") {
  const Design found = designed({0, 0.05, 1e-8, 0.1});
  CHECK(found.plan.value().sampleSize == std::ceil(std::log(0.1) / std::log1p(-1e-8)));
  CHECK(found.plan.value().acceptanceNumber == 0);
}

TEST_CASE("a risk that is met exactly counts as met") {
  // Nine of ten units miss the one defective one time in ten.
  const Requirement need{0, 0.05, 0.1, 0.1, 10, SampleDistribution::hypergeometric};
  CHECK(designed(need).plan.value().sampleSize == 9);
}

TEST_CASE("a search with no time claims no more than it has proved") {
  const Requirement need{0.01, 0.05, 0.012, 0.1};
  const Design cut = designed(need, 0);
  CHECK(!cut.plan);
  CHECK(cut.bound <= designed(need).bound);
}

TEST_CASE("simulated lots are accepted as often as computed") {
  for (int kind = 0; kind < 3; ++kind) {
    for (const double rate : {0.0, 0.05, 0.15, 0.4, 1.0}) {
      const SinglePlan plan{30, 4, 100, SampleDistribution(kind)};
      Random random(kind);
      const double accepted = simulateLots(plan, rate, 20000, random);
      CHECK(std::abs(accepted / 20000 - plan.acceptProbability(rate)) < 2 * shareHalfWidth(accepted, 20000));
    }
  }
}

}  // namespace qualopt::sampling
