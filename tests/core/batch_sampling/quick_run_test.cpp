#include "models/batch_sampling/quick_run.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "support.hpp"

namespace qualopt::batch_sampling {
namespace {

Measures priced(Simulator& simulator, const Replication& run) {
  return simulator.run({run}, Purpose::price)[0].measures;
}

TEST_CASE("where verdicts are certain, a quick run measures what the plain one does") {
  for (int seed = 0; seed < 150; ++seed) {
    Random random(seed);
    System system = randomSystem(random);
    // With constant times, lots end at the very moment of a failure, and rounding decides which comes first.
    system.timeToFailure = Distribution::gamma(3, system.timeToFailure.mean() / 3);
    const Policy policy = certainPolicy(random, system);
    Replication run = runOf(system, policy, 1500, seed);
    run.warmUp = random.chance(0.5) ? 0 : 100;
    Search search;
    Simulator simulator(system, search, 1);
    const Measures quick = priced(simulator, run);
    const Measures plain = simulate(system, run, 1);
    CAPTURE(seed);
    for (const auto figure :
         {&Measures::inventory, &Measures::backlog, &Measures::serviceLevel, &Measures::availability,
          &Measures::lots, &Measures::breakdowns, &Measures::overlappingLots}) {
      CHECK(quick.*figure == doctest::Approx(plain.*figure).epsilon(1e-8));
    }
  }
}

TEST_CASE("where they are not, the two agree on average, even if lots overtake one another") {
  for (int seed = 0; seed < 20; ++seed) {
    Random random(seed);
    System system = randomSystem(random);
    system.defectRate = Distribution::beta(1, 30);
    const Policy policy{random.integer(300, 1500) + 0.0, random.integer(500, 4000) + 0.0, 60, 1};
    Search search;
    Simulator simulator(system, search, 1);
    std::array<Tally, 4> differences;
    for (int number = 0; number < 12; ++number) {
      Replication run{policy, outgoingRate(policy, simulator.quality.sorting(policy)), 200, 3000,
                      number + 0.0};
      const Measures quick = priced(simulator, run);
      const Measures plain = simulate(system, run, 1);
      int i = 0;
      for (const auto figure :
           {&Measures::inventory, &Measures::backlog, &Measures::serviceLevel, &Measures::lotRate})
        differences[i++].add(quick.*figure - plain.*figure);
    }
    CAPTURE(seed);
    for (const Tally& difference : differences)
      CHECK(std::abs(difference.mean()) <= 2 * difference.halfWidth() + 1e-8);
  }
}

TEST_CASE("a log too long to keep still gives a run its own breakdowns") {
  System system = paperSystem();
  system.timeToFailure = system.timeToRepair = Distribution::uniform(0, 1);
  BreakdownLog log(system, 1);
  log.open(3);
  Breakdowns machine(system, 1, 3);
  const double first = machine.next();
  double time = log.next();
  for (int i = 0; i < 600000; ++i) {
    time += log.next();
    machine.advance();
  }
  CHECK(time == machine.next());
  log.open(3);
  CHECK(log.next() == first);
}

TEST_CASE("discounting luck narrows the interval, which still covers the mean of long plain averages") {
  constexpr int kSystems = 12;
  constexpr int kSeeds = 8;
  int covered = 0;
  double narrowing = 0;
  for (int seed = 0; seed < kSystems; ++seed) {
    Random random(seed + 500);
    System system = randomSystem(random);
    system.timeToRepair = Distribution::gamma(random.uniform(1, 4), 1.5);
    system.demandRate = random.uniform(0.4, 0.75) * system.capacity();
    const Policy policy{1500, 3000, 60, 2};
    const double cycle = 1 / system.breakdownRate();
    Search search;
    Simulator reference(system, search, 99);
    const Sorting sorting = reference.quality.sorting(policy);
    Tally truth;
    for (int number = 0; number < 20; ++number) {
      const Replication run{policy, outgoingRate(policy, sorting), 50 * cycle, 2000 * cycle, number + 0.0};
      truth.add(costsOf(system, policy, sorting, priced(reference, run)).total());
    }
    Tally means;
    std::vector<Tally> totals;
    for (int draw = 0; draw < kSeeds; ++draw) {
      Simulator simulator(system, search, draw);
      totals.push_back(
          estimate(simulator, {policy}, {.replications = 10, .horizon = 200 * cycle})[0].total());
      means.add(totals.back().mean());
      narrowing += std::log(totals.back().variance() / (10 * truth.variance())) / 2 / (kSystems * kSeeds);
    }
    for (const Tally& total : totals) {
      const double others = (kSeeds * means.mean() - total.mean()) / (kSeeds - 1);
      covered +=
          std::abs(total.mean() - others) <= total.halfWidth() * std::sqrt(kSeeds / (kSeeds - 1.0)) ? 1 : 0;
    }
    CAPTURE(seed);
    CHECK(std::abs(means.mean() - truth.mean()) < 1.6 * std::hypot(means.halfWidth(), truth.halfWidth()));
  }
  CHECK(covered >= 0.88 * kSystems * kSeeds);
  CHECK(std::exp(narrowing) < 0.5);
}

TEST_CASE("one run prices every level exactly when no defective units come back") {
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    System system = randomSystem(random);
    system.defectRate = Distribution::constant(0);
    Replication run = runOf(system, {random.integer(200, 2000) + 0.0, 2000, 100, 0}, 1500);
    Search search;
    Simulator simulator(system, search, 1);
    LevelProfile profile(system, run);
    const double base = costsOf(system, run.policy, {}, simulator.measure(run, profile)).total();
    const auto plainAt = [&](double level) {
      run.policy.hedgingLevel = level;
      return simulate(system, run, 1);
    };
    // The two count the lots at the ends of a run differently.
    const auto costAt = [&](double level) {
      Measures measures = plainAt(level);
      measures.lotRate = system.demandRate / run.policy.batchSize;
      return costsOf(system, run.policy, {}, measures).total();
    };
    const double best = profile.bestLevel({1e6, 0});
    const double least = costAt(best);
    CAPTURE(seed);
    for (const double level : {0.0, 700.0, std::floor(0.97 * best), best, std::ceil(1.03 * best), 9000.0}) {
      const double cost = costAt(level);
      CHECK(base + profile.costChange(level) == doctest::Approx(cost).epsilon(1e-5));
      CHECK(least <= cost * (1 + 1e-9));
    }
    const double serving = profile.bestLevel({1e6, 0.99});
    CHECK(plainAt(serving).serviceLevel > 0.99 - 1e-3);
    if (serving > best) CHECK(plainAt(serving - 1).serviceLevel < 0.99 + 1e-3);
  }
}

}  // namespace
}  // namespace qualopt::batch_sampling
