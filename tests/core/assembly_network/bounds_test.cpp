#include <doctest/doctest.h>

#include "models/assembly_network/evaluation.hpp"
#include "models/assembly_network/search/descent.hpp"
#include "models/assembly_network/search/frontier_dp.hpp"
#include "support.hpp"

namespace qualopt::assembly_network {
namespace {

TEST_CASE("the ranges hold every plan that is within the slack of the cheapest") {
  int narrowed = 0;
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Inputs inputs = randomNetwork(random, random.integer(2, 8));
    const Oracle oracle(inputs);
    const Network network = arrange(inputs);
    const double least = oracle.optimum();
    const double slack = seed % 2 == 0 ? 0 : random.uniform(0, 0.2) * least;
    const Ranges ranges = tightenRanges(network, {least + slack, slack}, Search());
    CHECK(ranges.bound <= least * (1 + 1e-11));

    for (int bits = 0; bits < 1 << network.size(); ++bits) {
      const Plan plan = Oracle::planOf(bits, network.size());
      // Ties within rounding may go either way, so this stays a little inside the slack.
      const Oracle::Price price = oracle.price(network, plan);
      if (!price.fits || price.cost > least + 0.999 * slack) continue;
      const Evaluation evaluation(network, plan);
      std::vector<double> prices(network.size());
      for (int j = network.size() - 1; j >= 0; --j) {
        const Stage& stage = network.stages[j];
        const Range& range = ranges.stages[j];
        prices[j] = stage.price(plan[j], evaluation.hazard[j], stage.outgoingPrice(prices));
        CHECK(range.inspect != (plan[j] ? Choice::never : Choice::always));
        CHECK(holds(range.hazard, evaluation.hazard[j]));
        CHECK(holds(range.outgoing, evaluation.outgoing[j]));
        CHECK(holds(range.price, prices[j]));
        narrowed += range.inspect != stage.inspect ? 1 : 0;
      }
    }
  }
  CHECK(narrowed > 1000);
}

TEST_CASE("a stage's price is the derivative of the cost by its hazard, on both sides of a knee") {
  Random random(1);
  Network network = arrange(bandedNetwork(random, 12, 4, 0.5));
  for (int j = 0; j < 12; j += 2) network.stages[j].knee = 0.1;
  const Plan plan = Oracle::planOf(0b100100101000, 12);
  const Evaluation evaluation(network, plan);
  std::vector<double> prices(12);
  for (int j = 11; j >= 0; --j) {
    prices[j] =
        network.stages[j].price(plan[j], evaluation.hazard[j], network.stages[j].outgoingPrice(prices));
    Network nudged = network;
    nudged.stages[j].ownHazard += 1e-7;
    CHECK((Evaluation(nudged, plan).cost - evaluation.cost) / 1e-7 ==
          doctest::Approx(prices[j]).epsilon(1e-5));
  }
}

TEST_CASE("a sweep's bound is true at any capacity, and exact when the tables have room") {
  int lossy = 0;
  for (int seed = 0; seed < seedCount(60); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Inputs inputs = bandedNetwork(random, 11, 5, 0.7);
    const Network network = arrange(inputs);
    const double least = Oracle(inputs).optimum();
    // Wide ranges leave the work to the tables.
    const Ranges ranges = tightenRanges(network, {kInfinity, least}, Search());
    for (const int capacity : {1, 3, 1000}) {
      const SweepResult sweep =
          sweepFrontier(network, network, ranges.stages, {.capacity = capacity}, Search());
      CHECK(sweep.bound <= least * (1 + 1e-12));
      CHECK(Evaluation(network, sweep.plan).cost == doctest::Approx(sweep.bound + sweep.loss).epsilon(1e-12));
      if (capacity == 1000) CHECK(sweep.bound >= least * (1 - 1e-12));
      lossy += sweep.loss > 0 ? 1 : 0;
      const Pruning content{.capacity = capacity, .ample = least * random.uniform(0.5, 1.5)};
      CHECK(sweepFrontier(network, network, ranges.stages, content, Search()).bound <= least * (1 + 1e-12));
    }
  }
  CHECK(lossy > 60);
}

TEST_CASE("descent never adds to a plan's cost") {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Network network = arrange(randomNetwork(random, 20));
    Plan plan = uniformPlan(network, seed % 2 == 0);
    const double before = Evaluation(network, plan).cost;
    CHECK(descend(network, plan) <= before * (1 + 1e-12));
  }
}

TEST_CASE("a plane's dip below an envelope is the deepest on a fine grid, and is met at the witness") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<std::vector<double>> planes(random.integer(2, 20));
    for (auto& plane : planes) {
      const double slope = random.uniform(-1, 1);
      // Proportional slopes are what a shared part gives, and make the programme degenerate.
      plane = {random.uniform(), slope, seed % 2 == 0 ? 2 * slope : random.uniform(-1, 1)};
    }
    const Search search;
    WorkClock clock(search);
    LowerEnvelope envelope(clock);
    envelope.reset(2);
    for (std::size_t i = 1; i < planes.size(); ++i) envelope.add(planes[i].data());
    const auto dipAt = [&](const std::vector<double>& point) {
      double lowest = kInfinity;
      for (std::size_t i = 1; i < planes.size(); ++i)
        lowest = std::min(lowest, heightAt(planes[i].data(), point));
      return lowest - heightAt(planes[0].data(), point);
    };
    const double dip = envelope.dip(planes[0].data(), -kInfinity, kInfinity);
    CHECK(dip == doctest::Approx(dipAt(envelope.witness())).epsilon(1e-10));
    double deepest = -kInfinity;
    for (int x = 0; x <= 20; ++x) {
      for (int y = 0; y <= 20; ++y) deepest = std::max(deepest, dipAt({x / 20.0, y / 20.0}));
    }
    CHECK(deepest <= dip + 1e-12);
  }
}

}  // namespace
}  // namespace qualopt::assembly_network
