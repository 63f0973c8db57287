#include <doctest/doctest.h>

#include <cmath>

#include "models/least_cost_sampling/evaluation.hpp"
#include "models/least_cost_sampling/simulation.hpp"
#include "models/least_cost_sampling/solver.hpp"

namespace qualopt::least_cost_sampling {

namespace {

// Lots with a beta distribution, or with a few equally likely rates.
struct Lots {
  double alpha = 0;
  double beta = 0;
  std::vector<double> rates;

  // The chance of x defectives in n. For a beta distribution it has a closed form.
  double mass(int n, int x) const {
    const auto logBeta = [](double a, double b) {
      return std::lgamma(a) + std::lgamma(b) - std::lgamma(a + b);
    };
    const double logWays = -logBeta(x + 1, n - x + 1) - std::log(n + 1);
    if (rates.empty()) return std::exp(logWays + logBeta(alpha + x, beta + n - x) - logBeta(alpha, beta));
    double sum = 0;
    for (const double rate : rates) sum += std::exp(logWays) * std::pow(rate, x) * std::pow(1 - rate, n - x);
    return sum / static_cast<double>(rates.size());
  }
  // The chance of that, and that one more unit is defective.
  double massThenDefective(int n, int x) const { return mass(n + 1, x + 1) * (x + 1) / (n + 1); }
};

double leastCostByEnumeration(const Supply& supply, const Lots& lots) {
  const double inspected = supply.inspected(lots.massThenDefective(0, 0));
  double best = kInfinity;
  for (int n = 0; n <= supply.lotSize(); ++n) {
    double cost = supply.lotSize() * inspected;
    for (int c = 0; c <= n; ++c) {
      cost += (supply.lotSize() - n) *
              ((supply.escapeCost - supply.correctionCost) * lots.massThenDefective(n, c) -
               supply.inspectionCost * lots.mass(n, c));
      if (cost >= best) continue;
      const SinglePlan plan = supply.risks.plan(n, c);
      if (supply.allows(plan)) {
        best = cost;
      } else if (supply.risks.protectsProducer(plan)) {
        break;  // too lenient already
      }
    }
  }
  return best;
}

Solution cheapest(const Supply& supply, double timeLimit = kInfinity) {
  Search search(timeLimit);
  return cheapestPlan(supply, mixForCounting(supply), search);
}

std::vector<Distribution> everyFamily() {
  return {Distribution::uniform(0.013, 0.071),     Distribution::triangular(0, 0.011, 0.09),
          Distribution::exponential(0.02),         Distribution::lognormal(0.02, 0.015),
          Distribution::gamma(0.05, 0.05),         Distribution::gamma(1e5, 2e-7),
          Distribution::weibull(1.7, 0.03),        Distribution::beta(0.1, 0.3),
          Distribution::empirical({0, 0.01, 0.2}), Distribution::constant(0.03)};
}

}  // namespace

TEST_CASE("the cheapest plan agrees with trying every plan") {
  int sampled = 0;
  int impossible = 0;
  for (int seed = 0; seed < 240; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Lots lots{random.uniform(0.2, 2), random.uniform(2, 20)};
    if (seed % 3 == 0) lots.rates.resize(random.integer(1, 4));
    for (double& rate : lots.rates) rate = random.chance(0.2) ? random.integer(0, 1) : 0.4 * random.uniform();
    Supply supply{.risks = {.lotSize = 1.0 * random.integer(1, 110)},
                  .defectRate = lots.rates.empty() ? Distribution::beta(lots.alpha, lots.beta)
                                                   : Distribution::empirical(lots.rates),
                  .inspectionCost = 1,
                  .escapeCost = random.chance(0.15) ? 0 : random.uniform(3, 20),
                  .correctionCost = random.uniform(0, 3),
                  .maxAoql = random.chance(0.3) ? random.uniform(0.01, 0.15) : 1};
    if (random.chance(0.3)) {
      supply.risks.acceptableQuality = random.uniform(0.02, 0.1);
      supply.risks.producerRisk = random.uniform(0.01, 0.1);
    }
    if (random.chance(0.3)) {
      supply.risks.rejectableQuality = random.uniform(0.11, 0.3);
      supply.risks.consumerRisk = random.uniform(0.01, 0.1);
    }
    const double wanted = leastCostByEnumeration(supply, lots);
    const Solution found = cheapest(supply);
    REQUIRE(found.plan.has_value() == std::isfinite(wanted));
    impossible += found.plan ? 0 : 1;
    if (!found.plan) continue;
    sampled += found.plan->sampleSize > 0 && found.plan->sampleSize < supply.lotSize() ? 1 : 0;
    const double tolerance = 1e-8 * (wanted + 1);
    CHECK(supply.allows(*found.plan));
    CHECK(std::abs(found.cost - wanted) < tolerance);
    CHECK(std::abs(found.bound - wanted) < tolerance);
    CHECK(std::abs(priceOf(supply, mixForCounting(supply), *found.plan, 1).total() - wanted) < tolerance);
    CHECK(cheapest(supply, 0).bound < wanted + tolerance);
  }
  CHECK(sampled > 100);
  CHECK(impossible > 3);
}

TEST_CASE("with one defect rate and no limit, all or none is best") {
  for (const double rate : {0.0, 0.019, 0.021, 1.0}) {
    const Supply supply{{.lotSize = 1e6}, Distribution::constant(rate), 1, 50};
    const Solution found = cheapest(supply);
    CHECK(found.plan.value().sampleSize == (rate < 0.02 ? 0 : 1e6));
    CHECK(found.sizesTried == 2);
    CHECK(!baselinesOf(supply, mixForCounting(supply)).samplingCanPay());
  }
}

TEST_CASE("a mix has the moments of its distribution") {
  for (const Distribution& rates : everyFamily()) {
    CAPTURE(rates.mean());
    double share = 0;
    double mean = 0;
    double square = 0;
    for (const LotKind& kind : mixForCounting({{.lotSize = 500}, rates})) {
      share += kind.share;
      mean += kind.share * kind.rate;
      square += kind.share * kind.rate * kind.rate;
    }
    CHECK(std::abs(share - 1) < 1e-8);
    CHECK(std::abs(mean / rates.mean() - 1) < 1e-7);
    CHECK(std::abs(square / (rates.variance() + rates.mean() * rates.mean()) - 1) < 1e-6);
  }
}

TEST_CASE("a beta distribution at parts per million gives a small and true mix") {
  for (const Lots& lots : {Lots{0.2, 1e5}, Lots{1, 1e6}, Lots{0.01, 1e7}, Lots{50, 1e7}}) {
    CAPTURE(lots.alpha);
    const Supply supply{{.lotSize = 1e6}, Distribution::beta(lots.alpha, lots.beta)};
    const LotMix mix = mixForCounting(supply);
    CHECK(mix.size() < 25000);
    const LotCost cost = priceOf(supply, mix, SinglePlan(200000, 0, 1e6), 1);
    CHECK(std::abs(cost.acceptedShare - lots.mass(200000, 0)) < 1e-6);
    CHECK(std::abs(baselinesOf(supply, mix).meanDefectRate / supply.defectRate.mean() - 1) < 1e-5);
  }
}

TEST_CASE("simulated lots cost what is computed, under single and double plans") {
  for (const Distribution& rates : everyFamily()) {
    for (const sampling::AttributePlan& plan : {sampling::AttributePlan{20, 1}, {13, 0, 3, 13, 3}}) {
      CAPTURE(rates.mean());
      const Supply supply{{.lotSize = 150}, rates, 1, 40, 5};
      const LotCost cost =
          priceOf(supply, mixForCounting(supply), *plan.on(150, SampleDistribution::binomial), 1);
      const SimulatedLots seen = simulateSupply(supply, plan, 10000, 1);
      CHECK(std::abs(seen.cost.mean() - cost.total()) < 2 * seen.cost.halfWidth());
      CHECK(std::abs(seen.inspected.mean() - cost.inspected) < 2 * seen.inspected.halfWidth());
    }
  }
}

TEST_CASE("a plan by variables is priced as a fine grid of rates prices it") {
  const Supply supply{{.lotSize = 1000}, Distribution::uniform(0, 0.01), 1, 300, 5};
  const sampling::MeasuringPlan plan(40, 2.7, true, 1000);
  LotMix grid;
  for (int i = 0; i < 20000; ++i) grid.push_back({0.01 * (i + 0.5) / 20000, 1.0 / 20000});
  const double cost = priceOf(supply, mixForMeasuring(supply, plan), plan, 2).total();
  CHECK(std::abs(cost / priceOf(supply, grid, plan, 2).total() - 1) < 1e-8);
}

}  // namespace qualopt::least_cost_sampling
