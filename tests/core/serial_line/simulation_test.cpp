#include "models/serial_line/simulation.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "models/serial_line/capacity.hpp"
#include "models/serial_line/ranking.hpp"
#include "plant_oracle.hpp"

namespace qualopt::serial_line {

namespace {

bool covers(const Tally& tally, double value, double widths = 1) {
  return std::abs(tally.mean() - value) <= widths * tally.halfWidth() + 1e-12;
}

Tally queueOfOneMachine(Spread arrivals, Spread times) {
  Search search;
  const Experiment experiment{arrivals, times, 20, 1000, 20000};
  return simulate(Line({{1, {1, 0, 1}, {}}}, 0), {{false}, 0.5}, experiment, search).workInProcess;
}

}  // namespace

TEST_CASE("95% intervals cover the formula's figures about 95% of the time") {
  constexpr int kCases = 200;
  std::vector<int> covered(6);
  for (int seed = 0; seed < kCases; ++seed) {
    Random random(seed, 6);
    const Line line = oracle::randomLine(random, random.integer(1, 6));
    Plan plan{Stations(line.size())};
    for (int i = 0; i < line.size(); ++i) plan.stations[i] = random.chance(0.4);
    plan.rate = random.uniform(0.2, 0.75) * evaluate(line, plan.stations, 0).capacity;
    const Figures formula = evaluate(line, plan.stations, plan.rate);

    Search search;
    Experiment experiment{.replications = 10, .seed = static_cast<std::uint64_t>(seed)};
    sizeExperiment(experiment, line, plan, 500, 3000);
    const Estimates estimates = simulate(line, plan, experiment, search);
    covered[0] += covers(estimates.cost, formula.costs.total()) ? 1 : 0;
    covered[1] += covers(estimates.workInProcess, formula.workInProcess) ? 1 : 0;
    covered[2] += covers(estimates.flowTime, formula.flowTime) ? 1 : 0;
    covered[3] += covers(estimates.goodOutput, formula.goodOutput) ? 1 : 0;
    covered[4] += covers(estimates.escapedDefects, formula.escapedDefects) ? 1 : 0;
    // A revenue that bends at the very output, as it does at many an optimum.
    const Revenue bent = Revenue::table({{formula.goodOutput, 100}});
    const double profit = bent.at(estimates.goodOutput.mean()) - estimates.cost.mean();
    covered[5] +=
        std::abs(profit - (100 - formula.costs.total())) <= estimates.profitHalfWidth(bent) + 1e-9 ? 1 : 0;
  }
  // 190 are expected, with a standard deviation of 3.
  for (const int count : covered) CHECK(count >= 180);
  CHECK(covered[1] < kCases);
}

TEST_CASE("other arrivals and times give the textbook queues") {
  // M/D/1: ρ + ρ²/2(1 − ρ). D/M/1: ρ/(1 − σ), where σ = exp(−(1 − σ)/ρ) = 0.203188.
  CHECK(covers(queueOfOneMachine(Spread::asStated, Spread::constant), 0.75, 2));
  CHECK(covers(queueOfOneMachine(Spread::constant, Spread::asStated), 0.5 / (1 - 0.203188), 2));
  const Tally clockwork = queueOfOneMachine(Spread::constant, Spread::constant);
  CHECK(clockwork.mean() == doctest::Approx(0.5));
  CHECK(clockwork.halfWidth() == 0);
}

TEST_CASE("the automatic warm-up fills a long line") {
  const Line line = oracle::equalMachines(150, {1, {1, 0, 1}, {}}, 0);
  const Plan plan{Stations(150), 0.8};
  Experiment experiment{.replications = 10};
  experiment.warmUp = static_cast<int>(unitsToSettle(line, plan));
  experiment.units = 2000;
  Search search;
  CHECK(covers(simulate(line, plan, experiment, search).workInProcess, 150 * 4, 1.5));
  experiment.warmUp = 0;
  CHECK(!covers(simulate(line, plan, experiment, search).workInProcess, 150 * 4, 1.5));
}

TEST_CASE("the ranking holds every plan that works, and under Poisson arrivals agrees with the formula") {
  for (int seed = 0; seed < 4; ++seed) {
    CAPTURE(seed);
    Random random(seed, 7);
    const Line line = oracle::randomLine(random, 4);
    const double rate = 0.7 * capacityOf(line).rate;
    Search search;
    Experiment experiment{.replications = 8};
    const std::vector<RankedPlan> ranked = rankBySimulation(line, rate, experiment, search);

    const auto plans = oracle::allPlans(line);
    const auto works = [&](const Stations& plan) { return oracle::cost(line, plan, rate) < kInfinity; };
    REQUIRE(ranked.size() == std::count_if(plans.begin(), plans.end(), works));
    for (std::size_t k = 0; k < ranked.size(); ++k) {
      const RankedPlan& plan = ranked[k];
      const double expected = oracle::cost(line, plan.stations, rate);
      if (evaluate(line, plan.stations, rate).utilisation < 0.9) CHECK(covers(plan.cost, expected, 2.5));
      if (k > 0) CHECK(plan.cost.mean() >= ranked[k - 1].cost.mean());
      if (plan.formulaRank == 1) CHECK(expected == doctest::Approx(oracle::leastCost(line, rate)));
    }
  }
}

TEST_CASE("95% intervals cover the exact figures of parallel servers, inspection errors and rework") {
  constexpr int kCases = 120;
  std::vector<int> covered(6);
  for (int seed = 0; seed < kCases; ++seed) {
    Random random(seed, 8);
    Line line = oracle::randomPlant(random, random.integer(1, 4));
    line.arrivalVariation = 1;
    Plan plan{Stations(line.size())};
    for (int i = 0; i < line.size(); ++i) {
      Machine& machine = line.machines[i];
      machine.process.variation = machine.station.variation = 1;
      machine.process.timeToRepair = 0;
      plan.stations[i] = random.chance(0.6);
    }
    plan.rate = random.uniform(0.2, 0.75) * evaluate(line, plan.stations, 0).capacity;
    const Figures formula = evaluate(line, plan.stations, plan.rate);
    REQUIRE(!formula.approximate);

    Search search;
    const Experiment experiment{
        .replications = 10, .warmUp = 300, .units = 2000, .seed = static_cast<std::uint64_t>(seed)};
    const Estimates estimates = simulate(line, plan, experiment, search);
    covered[0] += covers(estimates.cost, formula.costs.total()) ? 1 : 0;
    covered[1] += covers(estimates.workInProcess, formula.workInProcess) ? 1 : 0;
    covered[2] += covers(estimates.flowTime, formula.flowTime) ? 1 : 0;
    covered[3] += covers(estimates.goodOutput, formula.goodOutput) ? 1 : 0;
    covered[4] += covers(estimates.outgoingDefectRate, formula.outgoingDefectRate) ? 1 : 0;
    covered[5] += covers(estimates.rework, formula.rework) ? 1 : 0;
  }
  // 114 are expected, with a standard deviation of 2.4.
  for (const int count : covered) CHECK(count >= 106);
}

TEST_CASE("one machine with random arrivals has the formula's queue, whatever its times and breakdowns") {
  // There Allen and Cunneen's formula is Pollaczek and Khinchine's, which is exact.
  for (const double variation : {0.0, 0.4, 1.0, 1.8}) {
    for (const double timeToRepair : {0.0, 3.0}) {
      CAPTURE(variation);
      CAPTURE(timeToRepair);
      const Line line({{1, {1, 0, 1, 1, variation, 12, timeToRepair}, {}}}, 0);
      const Figures formula = evaluate(line, {false}, 0.5);
      Search search;
      const Estimates estimates =
          simulate(line, {{false}, 0.5}, {.replications = 50, .warmUp = 500, .units = 6000}, search);
      CHECK(covers(estimates.workInProcess, formula.workInProcess, 1.5));
      CHECK(covers(estimates.machines[0].utilisation, formula.utilisation, 1.5));
      CHECK(estimates.workInProcess.halfWidth() < 0.05 * formula.workInProcess);
    }
  }
}

}  // namespace qualopt::serial_line
