#include "models/batch_sampling/steady.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "models/batch_sampling/solution.hpp"
#include "support.hpp"

namespace qualopt::batch_sampling {
namespace {

// Lots of a few dozen, so that every policy can be tried.
System smallSteadySystem(Random& random, double defectRate, double largestSample) {
  System system{
      .maxProductionRate = 30,
      .demandRate = 10,
      .inspectionTime = logUniform(random, 1e-3, 0.04),
      .rectificationTime = logUniform(random, 1e-3, 0.1),
      .holdingCost = 1,
      .backlogCost = logUniform(random, 0.3, 3000),
      .transportCost = logUniform(random, 5, 80),
      .inspectionCost = logUniform(random, 0.1, 2),
      .rectificationCost = logUniform(random, 0.5, 5),
      .replacementCost = logUniform(random, 3, 30),
      .maxBatchSize = random.integer(15, 40) + 0.0,
      .maxHedgingLevel = random.integer(10, 45) + 0.0,
      .maxSampleSize = largestSample,
      .defectRate = Distribution::constant(defectRate),
      .timeToFailure = Distribution::constant(1),
      .sampleDefectives = random.chance(0.7) ? SampleDefectives::rectified : SampleDefectives::free};
  if (random.chance(0.3)) system.minServiceLevel = random.uniform(0.7, 1);
  if (largestSample > 0 && random.chance(0.3))
    system.maxOutgoingDefectRate = random.uniform(0.3, 0.9) * defectRate;
  return system;
}

// From the model's definitions alone.
double leastByEnumeration(const System& system) {
  const double p = system.defectRate.mean();
  const double mending =
      system.sampleDefectives == SampleDefectives::rectified ? system.rectificationCost : 0;
  double least = kInfinity;
  for (int n = 0; n <= system.maxSampleSize; ++n) {
    for (int c = 0; c <= n; ++c) {
      const double passes = plainAcceptance(n, c, p);
      for (int size = std::max(1, n); size <= system.maxBatchSize; ++size) {
        const double outgoing = passes * p * (size - n) / size;
        if (outgoing > system.maxOutgoingDefectRate) break;
        const double drain = system.demandRate / (1 - outgoing);
        const double perLot =
            system.transportCost + n * system.inspectionCost +
            passes * p * (n * mending + (size - n) * system.replacementCost) +
            (1 - passes) * ((size - n) * system.inspectionCost + size * p * system.rectificationCost);
        for (int level = 0; level <= system.maxHedgingLevel; ++level) {
          const double quick = size - level + drain * n * system.inspectionTime;
          const double slow =
              size - level + drain * size * (system.inspectionTime + p * system.rectificationTime);
          const double out =
              passes * std::clamp(quick / size, 0.0, 1.0) + (1 - passes) * std::clamp(slow / size, 0.0, 1.0);
          if (system.minServiceLevel > 0 && 1 - out < system.minServiceLevel) continue;
          const double backlog =
              passes * meanAboveZero(quick, size) + (1 - passes) * meanAboveZero(slow, size);
          least = std::min(least, perLot * drain / size + system.backlogCost * backlog +
                                      system.holdingCost * (size / 2.0 + meanAboveZero(level, size)));
        }
      }
    }
  }
  return least;
}

Solution solutionOf(const System& system) {
  Search search;
  Simulator simulator(system, search, 1);
  return findSolution(simulator, {.replications = 2, .scale = 0.1}, true, nullptr);
}

TEST_CASE("with nothing to sample for, the proved optimum is enumeration's") {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const System system = seed % 4 == 0 ? smallSteadySystem(random, 0, 2) : smallSteadySystem(random, 0.1, 0);
    const Solution solution = solutionOf(system);
    CAPTURE(seed);
    CHECK(solution.proved);
    CHECK(solution.best.total().mean() == doctest::Approx(leastByEnumeration(system)).epsilon(1e-12));
    CHECK(solution.best.total().halfWidth() == 0);
  }
}

TEST_CASE("with lots all alike and no breakdowns, the proved optimum is enumeration's") {
  for (int seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const double defectRate = random.uniform(0.02, 0.2);
    const System system = smallSteadySystem(random, defectRate, random.integer(3, 20));
    const Solution solution = solutionOf(system);
    CAPTURE(seed);
    CHECK(solution.proved);
    CHECK(solution.best.total().mean() == doctest::Approx(leastByEnumeration(system)).epsilon(1e-9));
  }
}

}  // namespace
}  // namespace qualopt::batch_sampling
