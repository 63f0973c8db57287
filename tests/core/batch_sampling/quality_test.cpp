#include <doctest/doctest.h>

#include <algorithm>

#include "models/batch_sampling/search/shortlist.hpp"
#include "support.hpp"

namespace qualopt::batch_sampling {
namespace {

TEST_CASE("the paper's plan accepts 85.7% of lots at the mean defect rate") {
  const Sorting sorting = LotQuality(paperSystem(), Costing::meanQuality).sorting(kPaperPolicy);
  const double accepted = plainAcceptance(92, 4, 0.03);
  CHECK(accepted == doctest::Approx(0.857).epsilon(1e-3));
  CHECK(sorting.accepted == doctest::Approx(accepted));
  CHECK(outgoingRate(kPaperPolicy, sorting) ==
        doctest::Approx(0.03 * accepted * (1127 - 92) / 1127).epsilon(1e-9));
}

TEST_CASE("averaging over lots agrees with the beta-binomial distribution") {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const double a = logUniform(random, 0.02, 50);
    const double b = logUniform(random, 0.05, 1e5);
    const int n = static_cast<int>(logUniform(random, 1, kLargestSample));
    const int c = std::min(n, static_cast<int>(random.uniform(0, 2) * n * a / (a + b)));
    const auto logBeta = [](double x, double y) {
      return std::lgamma(x) + std::lgamma(y) - std::lgamma(x + y);
    };
    double accepted = 0;
    double passed = 0;
    for (int k = 0; k <= c; ++k) {
      const double chance =
          std::exp(logBeta(a + k, b + n - k) - logBeta(a, b) - logBeta(k + 1, n - k + 1)) / (n + 1);
      accepted += chance;
      passed += chance * (a + k) / (a + b + n);
    }
    System system = paperSystem();
    system.defectRate = Distribution::beta(a, b);
    system.maxSampleSize = n;
    const Sorting sorting = LotQuality(system, Costing::perLot).sorting({1e6, 0, n + 0.0, c + 0.0});
    CAPTURE(trial);
    CHECK(std::abs(sorting.accepted - accepted) < 3e-4);
    CHECK(std::abs(sorting.passed - passed) < 3e-4 * a / (a + b));
    CHECK((sorting.passed + sorting.caught) * (a + b) / a == doctest::Approx(1).epsilon(1e-6));
  }
}

TEST_CASE("risk windows hold exactly the plans that meet both risks") {
  System system = paperSystem();
  system.producer = RiskPoint{0.02, 0.05};
  system.consumer = RiskPoint{0.12, 0.1};
  int open = 0;
  RiskWindow window{0, 0, -1};
  for (int n = 0; n <= 120; ++n) {
    window = widened(system, {n, window.least, window.most});
    CHECK((riskWindow(system, n).least == window.least && riskWindow(system, n).most == window.most));
    for (int c = 0; c <= n; ++c) {
      const bool meets = plainAcceptance(n, c, 0.02) >= 0.95 && plainAcceptance(n, c, 0.12) <= 0.1;
      CHECK(meets == (c >= window.least && c <= window.most));
    }
    open += window.open() ? 1 : 0;
  }
  CHECK(open > 50);
}

TEST_CASE("the shortlist finds the plan with the least quality cost that enumeration does") {
  int compared = 0;
  for (int seed = 0; seed < 150; ++seed) {
    Random random(seed);
    System system = randomSystem(random);
    system.holdingCost = system.backlogCost = 0;
    if (seed % 2 == 0) system.sampleDefectives = SampleDefectives::rectified;
    system.maxSampleSize = random.integer(0, 14);
    system.defectRate = Distribution::empirical({0.01, 0.02, random.uniform(0, 0.5)});
    const LotQuality quality(system, system.costing);
    const double size = std::round(logUniform(random, 5, 400));
    double least = kInfinity;
    for (int n = 0; n <= system.maxSampleSize && n <= size; ++n) {
      for (int c = 0; c <= n; ++c) {
        const Policy policy{size, 0, n + 0.0, c + 0.0};
        const Sorting sorting = quality.sorting(policy);
        if (!allowed(system, policy, sorting)) continue;
        const double lots = system.drainRate(outgoingRate(policy, sorting)) / size;
        least = std::min(least, lotCosts(system, policy, sorting, lots).total());
      }
    }
    PlanTable table(system, quality);
    const std::optional<Candidate> best = Shortlist(system, table).best(size, {});
    CAPTURE(seed);
    CHECK(best.has_value() == (least < kInfinity));
    if (!best) continue;
    ++compared;
    CHECK(best->cost == doctest::Approx(least).epsilon(1e-4));
    CHECK(best->sorting.accepted == doctest::Approx(quality.sorting(best->policy).accepted).epsilon(1e-10));
  }
  CHECK(compared > 80);
}

TEST_CASE("without a cap, the shortlist reaches the large samples that close defect rates call for") {
  System system = paperSystem();
  system.holdingCost = system.backlogCost = 0;
  system.costing = Costing::perLot;
  system.sampleDefectives = SampleDefectives::rectified;
  system.defectRate = Distribution::empirical({0.02, 0.045});
  system.maxBatchSize = kLargestQuantity;
  system.maxSampleSize = kLargestSample;
  const LotQuality quality(system, system.costing);
  const double size = 2e5;
  double least = kInfinity;
  for (int n = 200; n <= 3000; n += 200) {
    for (int c = n / 40; c <= n / 25; ++c) {
      const Policy policy{size, 0, n + 0.0, c + 0.0};
      const Sorting sorting = quality.sorting(policy);
      least = std::min(
          least,
          lotCosts(system, policy, sorting, system.drainRate(outgoingRate(policy, sorting)) / size).total());
    }
  }
  PlanTable table(system, quality);
  const Candidate best = Shortlist(system, table).best(size, {}).value_or(Candidate{});
  CHECK(best.policy.sampleSize > 1000);
  CHECK(best.cost == doctest::Approx(least).epsilon(1e-4));
}

}  // namespace
}  // namespace qualopt::batch_sampling
