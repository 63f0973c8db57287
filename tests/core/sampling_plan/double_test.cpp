#include <doctest/doctest.h>

#include <cmath>
#include <vector>

#include "common/statistics.hpp"
#include "models/sampling_plan/double_design.hpp"
#include "sampling/design.hpp"

namespace qualopt::sampling {

namespace {

constexpr int kMostCounted = 40;

double logChoose(double n, double k) {
  return std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1);
}

// The textbook chance of x in the next n units, after `before` units have shown `found`.
double textbookMass(const Requirement& lots, double rate, int before, int found, int n, int x) {
  if (lots.countsDefects()) return std::pow(n * rate, x) * std::exp(-n * rate - std::lgamma(x + 1));
  if (x > n) return 0;
  if (lots.distribution == SampleDistribution::binomial) {
    return std::exp(logChoose(n, x)) * std::pow(rate, x) * std::pow(1 - rate, n - x);
  }
  const double bad = std::round(lots.lotSize * rate) - found;
  const double good = lots.lotSize - before - bad;
  if (x > bad || n - x > good) return 0;
  return std::exp(logChoose(bad, x) + logChoose(good, n - x) - logChoose(bad + good, n));
}

// The chance of x in the first sample, and of that with at most so many in both.
struct Outcomes {
  std::vector<double> first;
  std::vector<std::vector<double>> upTo;

  Outcomes(const Requirement& lots, double rate, int n1, int n2, int most) {
    for (int x = 0; x <= most; ++x) {
      first.push_back(textbookMass(lots, rate, 0, 0, n1, x));
      upTo.emplace_back(most + 1, 0.0);
      double sum = 0;
      for (int total = x; total <= most && first[x] > 0; ++total) {
        upTo[x][total] = sum += first[x] * textbookMass(lots, rate, n1, x, n2, total - x);
      }
    }
  }

  double accepted(int c1, int r1, int c2) const {
    double sum = 0;
    for (int x = 0; x < r1; ++x) sum += x <= c1 ? first[x] : upTo[x][c2];
    return sum;
  }
};

// Every double plan that fits in the lot and counts up to `most`.
double leastAverageByEnumeration(const Requirement& need, double best, int most) {
  for (int n1 = 1; n1 < std::min(best, need.lotSize); ++n1) {
    for (int n2 = 1; n1 + n2 <= need.lotSize; ++n2) {
      const Outcomes good(need, need.acceptableQuality, n1, n2, most);
      const Outcomes bad(need, need.rejectableQuality, n1, n2, most);
      for (int c1 = 0; c1 < most && bad.accepted(c1, c1 + 1, c1) <= need.consumerRisk; ++c1) {
        double average = n1;
        for (int r1 = c1 + 2; r1 <= most + 1 && (average += n2 * good.first[r1 - 1]) < best; ++r1) {
          for (int c2 = c1; c2 <= most && bad.accepted(c1, r1, c2) <= need.consumerRisk; ++c2) {
            if (1 - good.accepted(c1, r1, c2) <= need.producerRisk) best = average;
          }
        }
      }
    }
  }
  return best;
}

sampling_plan::DoubleDesign designedDouble(const Requirement& need, double timeLimit = kInfinity) {
  Search unlimited;
  Search search(timeLimit, 1e-12);
  return sampling_plan::designDouble(need, design(need, unlimited).plan,
                                     fewestUnitsOfAnyTest(need, unlimited), search);
}

}  // namespace

TEST_CASE("a double plan's risks and average sample agree with the textbook's sums") {
  for (int seed = 0; seed < 450; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int n1 = random.integer(1, 30);
    const int n2 = random.integer(1, 30);
    const int c1 = random.integer(0, 5);
    const int r1 = c1 + random.integer(2, 12);
    const int c2 = c1 + random.integer(0, 20);
    const Requirement lots{.lotSize = 1.0 * n1 + n2 + (seed % 2 == 0 ? 0 : random.integer(0, 40)),
                           .distribution = SampleDistribution(seed % 3)};
    const double rate = random.chance(0.1) ? random.integer(0, 1) : std::pow(random.uniform(), 2);
    const DoublePlan plan({1.0 * n1, 1.0 * c1, 1.0 * r1, 1.0 * n2, 1.0 * c2}, lots.lotSize,
                          lots.distribution);
    const Outcomes outcomes(lots, rate, n1, n2, kMostCounted);
    const double accepted = outcomes.accepted(c1, r1, c2);
    double average = n1;
    for (int x = c1 + 1; x < r1; ++x) average += n2 * outcomes.first[x];
    CHECK(std::abs(plan.acceptProbability(rate) - accepted) <= 1e-11 * accepted);
    CHECK(std::abs(plan.rejectProbability(rate) + accepted - 1) < 1e-11);
    CHECK(std::abs(plan.averageSample(rate) - average) < 1e-10);

    const double aoql = worstOutgoingQuality(plan).outgoingQuality;
    double peak = 0;
    for (int i = 0; i <= 100; ++i) peak = std::max(peak, acceptanceAt(plan, i / 100.0).outgoingQuality);
    CHECK(aoql >= peak * (1 - 1e-9));
  }
}

TEST_CASE("the double design agrees with trying every plan") {
  int doubles = 0;
  int none = 0;
  for (int seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const double good = random.uniform(0.01, 0.15);
    const Requirement need{good,
                           random.uniform(0.02, 0.2),
                           good + random.uniform(0.1, 0.4),
                           random.uniform(0.02, 0.2),
                           1.0 * random.integer(10, 45),
                           SampleDistribution(seed % 3)};
    Search search;
    const std::optional<SinglePlan> single = design(need, search).plan;
    const double wanted = leastAverageByEnumeration(need, single ? single->sampleSize : kInfinity, 14);
    const sampling_plan::DoubleDesign found = designedDouble(need);
    REQUIRE(found.plan.has_value() == std::isfinite(wanted));
    none += found.plan ? 0 : 1;
    if (!found.plan) continue;
    doubles += found.plan->isDouble() ? 1 : 0;
    CHECK(std::abs(found.averageSample - wanted) < 1e-9);
    CHECK(std::abs(found.bound - wanted) < 1e-9);
    CHECK(designedDouble(need, 0).bound <= wanted + 1e-9);
  }
  CHECK(doubles > 60);
  CHECK(none > 5);
}

TEST_CASE("a double plan at parts per million is proved in few boxes") {
  const Requirement need{1e-5, 0.05, 5e-5, 0.1};
  const sampling_plan::DoubleDesign found = designedDouble(need);
  const auto plan = found.plan.value().on(kInfinity, need.distribution);
  CHECK((need.protectsProducer(*plan) && need.protectsConsumer(*plan)));
  CHECK(found.bound > found.averageSample * (1 - 1e-11));
  CHECK(found.boxes < 50000);
}

TEST_CASE("simulated lots pass a double plan as often as computed") {
  for (int kind = 0; kind < 3; ++kind) {
    for (const double rate : {0.0, 0.05, 0.15, 1.0}) {
      const DoublePlan plan({20, 1, 5, 40, 5}, 80, SampleDistribution(kind));
      Random random(kind);
      const double accepted = simulateLots(plan, rate, 10000, random);
      CHECK(std::abs(accepted / 10000 - plan.acceptProbability(rate)) < 2 * shareHalfWidth(accepted, 10000));
    }
  }
}

TEST_CASE("the bound after two samples is wrong no more often than its confidence allows") {
  const AttributePlan plan{12, 0, 4, 15, 3};
  for (const SampleDistribution distribution :
       {SampleDistribution::binomial, SampleDistribution::hypergeometric}) {
    const Requirement lots{.lotSize = 100, .distribution = distribution};
    double mostWrong = 0;
    for (int percent = 10; percent < 45; ++percent) {
      const double rate = percent / 100.0;
      double wrong = 0;
      for (int x = 0; x <= 12; ++x) {
        const double first = textbookMass(lots, rate, 0, 0, 12, x);
        const bool again = x > 0 && x < 4;
        for (int y = 0; y <= (again ? 15 : 0); ++y) {
          if (judge(plan, 100, distribution, x, y, 0.9).defectRateAtMost >= rate) break;
          wrong += first * (again ? textbookMass(lots, rate, 12, x, 15, y) : 1);
        }
      }
      mostWrong = std::max(mostWrong, wrong);
    }
    CHECK(mostWrong <= 0.1);
    CHECK(mostWrong > 0.08);
  }
}

}  // namespace qualopt::sampling
