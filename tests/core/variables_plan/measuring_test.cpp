#include <doctest/doctest.h>

#include <cmath>
#include <numbers>

#include "common/statistics.hpp"
#include "models/variables_plan/design.hpp"
#include "models/variables_plan/judgement.hpp"

namespace qualopt::variables_plan {

using namespace sampling;

namespace {

// The chance that a noncentral t reaches t ≥ 0, by its series of incomplete beta functions (Lenth, AS 243).
double tailBySeries(double t, double degrees, double shift) {
  const double x = t * t / (t * t + degrees);
  const double mean = shift * shift / 2;
  double below = normalCdf(-shift);
  for (int j = static_cast<int>(std::max(0.0, mean - 8 * std::sqrt(mean)));
       j < mean + 8 * std::sqrt(mean) + 25; ++j) {
    const double logTerm = j * std::log(mean) - mean;
    below += std::exp(logTerm - std::lgamma(j + 1)) * incompleteBeta(x, j + 0.5, degrees / 2) / 2;
    below += shift / std::numbers::sqrt2 * std::exp(logTerm - std::lgamma(j + 1.5)) *
             incompleteBeta(x, j + 1, degrees / 2) / 2;
  }
  return 1 - below;
}

double acceptedBySeries(double n, double k, double rate, bool known) {
  const double z = upperNormalQuantile(rate);
  return known ? normalCdf((z - k) * std::sqrt(n)) : tailBySeries(k * std::sqrt(n), n - 1, z * std::sqrt(n));
}

// Whether the most lenient k that protects the consumer protects the producer.
bool fitsBySeries(const Requirement& need, double n, bool known) {
  double low = 0;
  double high = 200;
  while (high - low > 1e-7) {
    const double k = (low + high) / 2;
    (acceptedBySeries(n, k, need.rejectableQuality, known) > need.consumerRisk ? low : high) = k;
  }
  return 1 - acceptedBySeries(n, high, need.acceptableQuality, known) <= need.producerRisk;
}

}  // namespace

TEST_CASE("the chance of acceptance agrees with the noncentral t's series") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const double n = std::floor(2 * std::pow(200, random.uniform()));
    const double rate = 0.9 * std::pow(1e-6, random.uniform());
    const double k = std::abs(upperNormalQuantile(rate) * (1 + 2 * random.normal() / std::sqrt(n)));
    const MeasuringPlan plan(n, k, false, kInfinity);
    CHECK(std::abs(plan.acceptProbability(rate) - acceptedBySeries(n, k, rate, false)) < 1e-10);
    CHECK(std::abs(plan.acceptProbability(rate) + plan.rejectProbability(rate) - 1) < 1e-12);
  }
}

TEST_CASE("a tiny risk keeps its digits") {
  // With half the lot beyond the limit, the t is central.
  const double wanted = fTail(9 * 40, 1, 39) / 2;
  CHECK(wanted < 1e-20);
  CHECK(std::abs(MeasuringPlan(40, 3, false, kInfinity).acceptProbability(0.5) / wanted - 1) < 1e-11);
  CHECK(std::abs(MeasuringPlan(40, -3, false, kInfinity).rejectProbability(0.5) / wanted - 1) < 1e-11);
}

TEST_CASE("the design by variables agrees with a scan over every sample size") {
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const double good = random.uniform(0.002, 0.04);
    const Requirement need{good, random.uniform(0.02, 0.2), good + random.uniform(0.08, 0.3),
                           random.uniform(0.02, 0.2)};
    const bool known = seed % 2 == 0;
    int wanted = known ? 1 : 2;
    while (!fitsBySeries(need, wanted, known)) ++wanted;
    const MeasuringPlan plan = designMeasuring(need, known).value();
    CHECK(plan.sampleSize == wanted);
    CHECK((need.protectsProducer(plan) && need.protectsConsumer(plan)));
  }
}

TEST_CASE("100 against 600 ppm takes more than Wallis's approximation says") {
  const Requirement need{1e-4, 0.05, 6e-4, 0.1};
  const double n = designMeasuring(need, false).value().sampleSize;
  CHECK(fitsBySeries(need, n, false));
  CHECK(!fitsBySeries(need, n - 1, false));
}

TEST_CASE("simulated measurements pass as often as computed, and the bound holds as often as it says") {
  Random random(1);
  for (const bool known : {false, true}) {
    const MeasuringPlan plan(6, 1.5, known, kInfinity);
    const double accepted = simulateLots(plan, 0.06, 20000, random);
    CHECK(std::abs(accepted / 20000 - plan.acceptProbability(0.06)) < 2 * shareHalfWidth(accepted, 20000));

    double held = 0;
    for (int lot = 0; lot < 300; ++lot) {
      std::vector<double> values(6);
      for (double& value : values) value = random.normal();
      const MeasuredLot judged = judgeMeasurements(plan, {.upper = 1.5, .deviation = 1}, values, 0.8);
      held += judged.defectRateAtMost.value() >= normalCdf(-1.5) ? 1 : 0;
    }
    CHECK(std::abs(held / 300 - 0.8) < 2 * shareHalfWidth(held, 300));
  }
}

}  // namespace qualopt::variables_plan
