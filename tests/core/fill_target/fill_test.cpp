#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "common/random.hpp"
#include "models/fill_target/inspection.hpp"
#include "models/fill_target/simulation.hpp"

namespace qualopt::fill_target {

namespace {

double targetOf(const Filling& filling) {
  return bindingDemand(demandsOf(filling), filling.standardDeviation).leastMean(filling.standardDeviation);
}

double binomialChance(int count, int trials, double chance) {
  double ways = 1;
  for (int i = 1; i <= count; ++i) ways *= (trials - count + i) / static_cast<double>(i);
  return ways * std::pow(chance, count) * std::pow(1 - chance, trials - count);
}

}  // namespace

TEST_CASE("the tolerable error at the table's edges and between them") {
  const std::vector<std::pair<double, double>> errors{
      {5, 0.5},    {10, 0.9},  {33, 3},      {50, 4.5},    {50.1, 4.5}, {100, 4.5},  {100.1, 4.6},
      {125, 5.7},  {200, 9},   {300, 9},     {300.1, 9.1}, {330, 9.9},  {454, 13.7}, {500, 15},
      {500.1, 15}, {1000, 15}, {1001, 15.1}, {1500, 22.5}, {9999, 150}, {10000, 150}};
  for (const auto& row : errors) {
    CAPTURE(row.first);
    CHECK(tolerableError(row.first) == row.second);
  }
}

TEST_CASE("the target is the greatest of three closed forms, and each of them binds somewhere") {
  std::vector<int> binds(3);
  for (int seed = 0; seed < 500; ++seed) {
    Random random(seed);
    const double label = kLeastQuantity * std::pow(2000, random.uniform());
    const double error = tolerableError(label);
    const double sigma = error * random.uniform(0.1, 1);
    const Filling filling{label, sigma};
    const double expected = std::max(
        {label, label - error + 1.959963984540054 * sigma, label - 2 * error + 3.719016485455709 * sigma});
    CHECK(targetOf(filling) == doctest::Approx(expected).epsilon(1e-13));
    ++binds[static_cast<int>(bindingDemand(demandsOf(filling), sigma).kind)];
    CHECK(spreadForLabel(demandsOf(filling), label).value() == doctest::Approx(error / 1.959963984540054));
  }
  CHECK(*std::min_element(binds.begin(), binds.end()) > 15);
}

TEST_CASE("the minimum rule leaves just the allowed share under the label") {
  for (const double share : {0.5, 0.01, 1e-9, 1e-200}) {
    const Filling filling{2, 0.03, Rule::minimum, share};
    CHECK(shareBelow(2, targetOf(filling), 0.03) / share == doctest::Approx(1).epsilon(1e-11));
    CHECK(!spreadForLabel(demandsOf(filling), 2));
  }
}

TEST_CASE("the reference test changes after 500 and after 3,200 packs") {
  CHECK(referenceTest(500).sampleSize == 30);
  CHECK(referenceTest(501).sampleSize == 50);
  CHECK(referenceTest(3200).sampleSize == 50);
  CHECK(referenceTest(3201).sampleSize == 80);
}

TEST_CASE("each part of the inspector's test fails as often as its formula says, but not independently") {
  for (const int batchSize : {100, 1000, 5000}) {
    CAPTURE(batchSize);
    const ReferenceTest test = referenceTest(batchSize);
    const Filling filling{500, 8};
    Verdicts onLabel;
    for (int seed = 0; seed < 20; ++seed) {
      const Verdicts run = inspect(filling, 500, test, seed, 2000);
      onLabel.batches += run.batches;
      onLabel.failedOnMean += run.failedOnMean;
      onLabel.failedOnCount += run.failedOnCount;
    }
    const double chance = shareBelow(485, 500, 8);
    double passes = 0;
    for (int first = 0; first < test.rejectionNumber; ++first) {
      double then = first <= test.acceptanceNumber ? 1 : 0;
      for (int second = 0; first > test.acceptanceNumber && first + second <= test.secondAcceptanceNumber;
           ++second) {
        then += binomialChance(second, test.sampleSize, chance);
      }
      passes += binomialChance(first, test.sampleSize, chance) * then;
    }
    const auto agrees = [&](double count, double share) {
      return std::abs(count / onLabel.batches - share) < 3 * std::sqrt(share * (1 - share) / onLabel.batches);
    };
    CHECK(agrees(onLabel.failedOnCount, 1 - passes));
    // f√n is Student's t, for a chance of about 0.5% on one side.
    const double squared = test.meanFactor * test.meanFactor * test.meanSampleSize;
    CHECK(agrees(onLabel.failedOnMean, fTail(squared, 1, test.meanSampleSize - 1) / 2));

    const Verdicts low = inspect(filling, 497, test, 1, 10000);
    const double ifIndependent = (1 - low.failedOnMean / low.batches) * (1 - low.failedOnCount / low.batches);
    CHECK(low.passed / low.batches > ifIndependent + shareHalfWidth(low.passed, low.batches));
  }
}

TEST_CASE("the simulation's 95% intervals hold the formulas about that often") {
  int inside = 0;
  for (int seed = 0; seed < 200; ++seed) {
    const Filled filled = fill({250, 5}, 253, seed, 2000);
    inside += std::abs(filled.surplus.mean() - 3) <= filled.surplus.halfWidth();
    inside += std::abs(filled.underLabel / 2000 - normalCdf(-0.6)) <= shareHalfWidth(filled.underLabel, 2000);
  }
  CHECK(inside >= 368);
  CHECK(inside < 400);
}

}  // namespace qualopt::fill_target
