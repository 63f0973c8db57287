#include "models/batch_sampling/optimiser.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "models/batch_sampling/limits.hpp"
#include "support.hpp"

namespace qualopt::batch_sampling {
namespace {

Policy optimum(const System& system, double scale) {
  Search search;
  Simulator simulator(system, search, 1);
  PlanTable table(system, simulator.quality);
  return optimise(simulator, table, system, scale, nullptr).policy;
}

TEST_CASE("a perfect machine gets the economic production quantity with planned backlog") {
  System system = paperSystem();
  system.timeToRepair = system.defectRate = Distribution::constant(0);
  // Holding is C⁺·Q/2 in process, and the sawtooth costs Q·C⁺·C⁻ / 2(C⁺ + C⁻) at Z = Q·C⁻/(C⁺ + C⁻).
  const double size = std::sqrt(2 * 250 * 400 / (0.1 + 0.1 * 1.5 / 1.6));
  const Policy best = optimum(system, 0.02);
  CHECK(best.batchSize == doctest::Approx(size).epsilon(0.003));
  CHECK(best.hedgingLevel == doctest::Approx(size * 1.5 / 1.6).epsilon(0.003));
  CHECK(best.sampleSize == 0);
}

TEST_CASE("the optimiser keeps every limit") {
  for (int seed = 0; seed < 150; ++seed) {
    Random random(seed);
    System system = randomSystem(random);
    system.maxSampleSize = std::min(system.maxSampleSize, 40.0);
    if (random.chance(0.3)) system.demandRate = 0.995 * system.capacity();
    if (random.chance(0.1)) system.maxOutgoingDefectRate = 0;
    if (!smallestSample(system, static_cast<int>(system.maxSampleSize))) continue;
    const Policy best = optimum(system, 0.001);
    const int n = static_cast<int>(best.sampleSize);
    const int c = static_cast<int>(best.acceptanceNumber);
    const double outgoing = outgoingRate(best, LotQuality(system, system.costing).sorting(best));
    CAPTURE(seed);
    CHECK((c <= n && n <= best.batchSize && n <= system.maxSampleSize));
    CHECK((best.batchSize <= system.maxBatchSize && best.hedgingLevel <= system.maxHedgingLevel));
    CHECK(outgoing <= system.maxOutgoingDefectRate + 1e-12);
    CHECK(system.demandRate / (1 - outgoing) < system.availability() * system.maxProductionRate);
    if (system.producer)
      CHECK(plainAcceptance(n, c, system.producer->defectRate) >= 1 - system.producer->risk);
    if (system.consumer) CHECK(plainAcceptance(n, c, system.consumer->defectRate) <= system.consumer->risk);
  }
}

TEST_CASE("no policy of a grid beats the optimiser by 1%, even at a twentieth of its usual work") {
  for (int seed = 0; seed < 8; ++seed) {
    Random random(seed + 1000);
    System system = randomSystem(random);
    system.timeToFailure = Distribution::gamma(8, 5);  // constant times would make the cost jagged in Q
    system.timeToRepair = Distribution::gamma(8, 0.3);
    system.demandRate = 400;
    system.maxOutgoingDefectRate = 1;
    Search search;
    Simulator simulator(system, search, 2);
    const LotQuality& quality = simulator.quality;
    const Policy best = optimum(system, 0.05);

    Policy rival;
    double least = kInfinity;
    for (const double size : {300, 450, 700, 1000, 1500, 2200}) {
      for (const double share : {0.0, 0.2, 0.5, 1.0}) {
        for (const double c : {0, 1, 2, 4, 8, 16}) {
          const Policy policy{size, std::min(2000.0, system.maxHedgingLevel),
                              std::floor(share * system.maxSampleSize), c};
          const Sorting sorting = quality.sorting(policy);
          if (c > policy.sampleSize || !allowed(system, policy, sorting)) continue;
          const Replication run{policy, outgoingRate(policy, sorting), 0, 6000};
          const RunResult result =
              simulator.run({run}, Purpose::profile, kInfinity, 0, system.levelLimits())[0];
          const double cost = costsOf(system, policy, sorting, result.measures).total() + result.costChange;
          if (cost >= least) continue;
          rival = policy;
          rival.hedgingLevel = result.bestLevel;
          least = cost;
        }
      }
    }
    const auto price = [&](const Policy& policy) {
      return costsOf(system, policy, quality.sorting(policy), simulate(system, runOf(system, policy, 2e5), 3))
          .total();
    };
    CAPTURE(seed);
    REQUIRE(least < kInfinity);
    CHECK(price(best) < 1.01 * price(rival));
  }
}

TEST_CASE("with breakdowns like clockwork, no lot size beats the optimiser's") {
  for (int seed = 0; seed < 4; ++seed) {
    Random random(seed);
    System system = paperSystem();
    system.transportCost = random.uniform(5, 15);
    system.maxBatchSize = 400;
    system.maxSampleSize = 0;
    system.defectRate = Distribution::constant(0);
    system.timeToFailure = Distribution::constant(random.uniform(2, 6));
    system.timeToRepair = Distribution::constant(random.uniform(0.2, 0.6));
    Search search;
    Simulator simulator(system, search, 1);
    const auto cost = [&](double size, double horizon) {
      const Replication run{{size}, 0, horizon / 10, horizon};
      const RunResult result = simulator.run({run}, Purpose::profile, kInfinity, 0, system.levelLimits())[0];
      return costsOf(system, run.policy, {}, result.measures).total() + result.costChange;
    };
    // Lots that are nearly in step drift slowly against the breakdowns, so only a long run can confirm a
    // rival.
    const double found = cost(optimum(system, 0.3).batchSize, 20000);
    for (int size = 100; size <= 400; ++size) {
      CAPTURE(seed);
      CAPTURE(size);
      if (cost(size, 500) < found) CHECK(found < 1.0005 * cost(size, 20000));
    }
  }
}

TEST_CASE("a search that has no time left still gives a policy within the limits") {
  System system = paperSystem();
  system.maxOutgoingDefectRate = 0.01;
  Search search(0);
  Simulator simulator(system, search, 1);
  PlanTable table(system, simulator.quality);
  const Optimum found = optimise(simulator, table, system, 1, nullptr);
  CHECK(found.cutShort);
  CHECK(simulator.lots == 0);
  CHECK(allowed(system, found.policy, simulator.quality.sorting(found.policy)));
}

}  // namespace
}  // namespace qualopt::batch_sampling
