#include <doctest/doctest.h>

#include <algorithm>
#include <deque>

#include "models/batch_sampling/trace.hpp"
#include "support.hpp"

namespace qualopt::batch_sampling {
namespace {

double certainDelay(const System& system, const Policy& policy) {
  return policy.acceptanceNumber == 0 ? policy.batchSize * (system.inspectionTime + system.rectificationTime)
                                      : policy.sampleSize * system.inspectionTime;
}

TEST_CASE("without breakdowns the simulation equals the closed form") {
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    System system = randomSystem(random);
    system.timeToRepair = Distribution::constant(0);
    const Policy policy = certainPolicy(random, system);
    const auto [size, level, n, c] = policy;
    const double drain =
        system.demandRate / (1 - (c == 0 ? 0 : system.defectRate.mean() * (size - n) / size));
    const double delay = certainDelay(system, policy);
    Replication run = runOf(system, policy, 50 * size / drain);
    run.warmUp = delay + 0.3;
    const Measures got = simulate(system, run, 1);

    // The position is a sawtooth from Z down to Z − Q, and the stock the same one less what drains in a
    // delay.
    const double deepest = size - level + drain * delay;
    CAPTURE(seed);
    CHECK(got.inventory == doctest::Approx(size / 2 + meanAboveZero(level, size)).epsilon(1e-9));
    CHECK(got.backlog == doctest::Approx(meanAboveZero(deepest, size)).epsilon(1e-9));
    CHECK(got.serviceLevel == doctest::Approx(1 - std::clamp(deepest / size, 0.0, 1.0)).epsilon(1e-9));
    CHECK(got.lotRate == doctest::Approx(drain / size).epsilon(1e-9));
    CHECK(got.availability == 1);
    CHECK((got.overlappingLots > 0) == (delay > size / drain));
  }
}

TEST_CASE("without breakdowns, lots accepted by chance average the two closed forms") {
  System system = paperSystem();
  system.timeToRepair = Distribution::constant(0);
  system.defectRate = Distribution::constant(0.03);
  const Policy policy{1000, 900, 92, 2};
  const double accepted = plainAcceptance(92, 2, 0.03);
  const double drain = 400 / (1 - 0.03 * accepted * 908 / 1000);
  const double backlog = accepted * meanAboveZero(100 + drain * 0.046, 1000) +
                         (1 - accepted) * meanAboveZero(100 + drain * 0.53, 1000);
  const double perLot =
      250 + 0.25 * 92 + (1 - accepted) * (0.25 * 908 + 5 * 30) + accepted * 12.5 * 0.03 * 908;
  const double cost = 0.1 * (500 + meanAboveZero(900, 1000)) + 1.5 * backlog + perLot * drain / 1000;
  Search search;
  Simulator simulator(system, search, 1);
  CHECK(estimate(simulator, {policy}, {})[0].total().mean() == doctest::Approx(cost).epsilon(1e-12));
  const Tally total = estimate(simulator, {policy}, {.horizon = 20000}, Purpose::check)[0].total();
  CHECK(total.halfWidth() < 0.0005 * cost);
  CHECK(std::abs(total.mean() - cost) < 1.5 * total.halfWidth());
}

TEST_CASE("one breakdown, worked by hand") {
  System system{.maxProductionRate = 20, .demandRate = 10};
  system.timeToFailure = Distribution::constant(105);
  system.timeToRepair = Distribution::constant(12);
  const Trace trace(system, runOf(system, {100, 150, 0, 0}, 0), 1, 1);
  // Lots end every 10 until 100. The next is half made at 105, resumes at 117 and ends at 122 with the
  // position at 150 − 220 + 100 = 30. Flat out, each lot takes 5 and gains 50: 80, 130, then 180 at 137. The
  // machine waits until 140, and keeps pace from then on.
  std::vector<double> finished;
  for (const Trace::Lot& lot : trace.lots) finished.push_back(lot.finished);
  CHECK(finished == std::vector<double>{70, 80, 90, 100, 122, 127, 132, 137, 150, 160, 170});
}

// The same rules in small steps of time.
Measures stepped(const System& system, const Replication& run) {
  constexpr int kSteps = 200000;
  const double step = run.horizon / kSteps;
  const auto [size, level, n, c] = run.policy;
  const double pace = system.demandRate / (1 - run.outgoing);
  Breakdowns machine(system, 1, 0);
  std::deque<double> arrivals;
  Measures sums;
  double position = level;
  double made = 0;
  double rate = pace;
  bool disturbed = false;
  for (int i = 0; i < kSteps; ++i) {
    const double now = (i + 0.5) * step;
    while (machine.next() <= now) machine.advance();
    while (!arrivals.empty() && arrivals.front() <= now) arrivals.pop_front();
    const double stock = position - size * arrivals.size();
    sums.inventory += (made + std::max(0.0, position)) / kSteps;
    sums.backlog += std::max(0.0, -stock) / kSteps;
    sums.serviceLevel += stock > 0 ? 1.0 / kSteps : 0;
    sums.availability += machine.up() ? 1.0 / kSteps : 0;
    if (rate == 0 && position <= level) {
      rate = pace;
      disturbed = false;
    }
    position -= step * (machine.up() || stock > 0 ? pace : system.demandRate);
    made += machine.up() ? step * rate : 0;
    disturbed = disturbed || !machine.up();
    if (made < size) continue;
    made -= size;
    position += size;
    arrivals.push_back(now + certainDelay(system, run.policy));
    if (rate != pace || disturbed) rate = position < level ? system.maxProductionRate : 0;
    disturbed = false;
  }
  return sums;
}

TEST_CASE("with breakdowns the simulation agrees with one in small steps") {
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    System system = randomSystem(random);
    const Policy policy = certainPolicy(random, system);
    const Replication run = runOf(system, policy, 150);
    const Measures exact = simulate(system, run, 1);
    const Measures rough = stepped(system, run);
    CAPTURE(seed);
    CHECK(exact.inventory == doctest::Approx(rough.inventory).epsilon(0.003));
    CHECK(exact.backlog == doctest::Approx(rough.backlog).epsilon(0.003).scale(300));
    CHECK(exact.serviceLevel == doctest::Approx(rough.serviceLevel).epsilon(0.002));
    CHECK(exact.availability == doctest::Approx(rough.availability).epsilon(0.0002));
  }
}

TEST_CASE("simulated verdicts and availability have their formulas' means, within honest intervals") {
  int covered = 0;
  constexpr int kSystems = 100;
  for (int seed = 0; seed < kSystems; ++seed) {
    Random random(seed);
    System system = randomSystem(random);
    system.costing = Costing::perLot;
    system.timeToRepair = Distribution::gamma(2, system.timeToRepair.mean() / 2);
    system.maxSampleSize = 60;
    Search search;
    Simulator simulator(system, search, seed);
    const Estimate found =
        estimate(simulator, {{800, 2000, 60, 1}}, {.replications = 8, .horizon = 5000}, Purpose::check)[0];
    Tally accepted;
    Tally passed;
    for (const Measures& run : found.runs) {
      accepted.add(run.acceptedLots / run.lots);
      passed.add(run.passed / run.lots);
    }
    const auto count = [&](const Tally& tally, double truth) {
      CHECK(std::abs(tally.mean() - truth) < 3 * tally.halfWidth());
      covered += std::abs(tally.mean() - truth) <= tally.halfWidth() ? 1 : 0;
    };
    CAPTURE(seed);
    count(accepted, found.sorting.accepted);
    count(passed, found.sorting.passed);
    count(found.tally(&Measures::availability), system.availability());
  }
  CHECK(covered > 0.90 * 3 * kSystems);
  CHECK(covered < 0.99 * 3 * kSystems);
}

}  // namespace
}  // namespace qualopt::batch_sampling
