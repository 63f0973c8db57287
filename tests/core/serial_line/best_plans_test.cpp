#include "models/serial_line/best_plans.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "models/serial_line/solver.hpp"
#include "plant_oracle.hpp"

namespace qualopt::serial_line {

namespace {

Revenue anyRevenue(Random& random, const Line& line) {
  const double price = random.uniform(0.5, 5) * line.size() / line.yield();
  const int kind = random.integer(0, 2);
  if (kind < 2) return kind == 0 ? Revenue::linear(price) : Revenue::squareRoot(price * line.yield());
  std::vector<Revenue::Point> points(random.integer(1, 4));
  double output = 0;
  for (Revenue::Point& point : points) {
    output += random.uniform(0.05, 0.4) * line.yield();
    point = {output, price * output * random.uniform(0.5, 1.5)};
  }
  return Revenue::table(points);
}

// By turns a fixed rate, a good output and the most profit.
Aim anyAim(Random& random, const Line& line, int seed) {
  Aim aim;
  const double rate = random.chance(0.02) ? 0 : random.uniform(0.2, 1.15);
  if (seed % 3 == 0) aim.rate = rate;
  if (seed % 3 == 1) aim.goodOutput = rate * line.yield();
  if (seed % 3 == 2 || random.chance(0.3)) aim.revenue = anyRevenue(random, line);
  return aim;
}

std::vector<double> lossesInOrder(const Line& line, const Aim& aim) {
  std::vector<double> losses;
  for (const Stations& stations : oracle::allPlans(line)) losses.push_back(oracle::loss(line, aim, stations));
  std::sort(losses.begin(), losses.end());
  return losses;
}

double slackOf(double loss) { return 1e-8 * (1 + std::abs(loss)); }

}  // namespace

TEST_CASE("the general line's best plan is that of enumeration, and no grid of rates beats it") {
  int impossible = 0;
  for (int seed = 0; seed < 4500; ++seed) {
    CAPTURE(seed);
    Random random(seed, 20);
    const Line line = oracle::randomPlant(random, random.integer(1, seed % 3 == 2 ? 6 : 9));
    const Aim aim = anyAim(random, line, seed);
    const double least = lossesInOrder(line, aim)[0];
    Search search(kInfinity, 1e-10);
    const Findings found = bestPlans(line, aim, search);
    REQUIRE(found.proved);
    REQUIRE(found.plans.empty() == (least == kInfinity));
    impossible += found.plans.empty() ? 1 : 0;
    if (found.plans.empty()) continue;
    const auto& [plan, loss, turnover] = found.plans[0];
    CHECK(loss <= least + slackOf(least));
    CHECK(std::abs(oracle::lossAt(line, aim, plan.stations, plan.rate) - loss) <= slackOf(loss));
    CHECK(search.proves(loss, found.bound));
    if (aim.goodOutput)
      CHECK(oracle::outcome(line, plan.stations, plan.rate).good == doctest::Approx(*aim.goodOutput));
  }
  CHECK(impossible > 200);
  CHECK(impossible < 2000);
}

TEST_CASE("the runners-up are those of enumeration") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed, 21);
    Line line = oracle::randomPlant(random, random.integer(2, 7));
    for (Machine& machine : line.machines) machine.station.time += 0.01;  // or an idle one would be left out
    const Aim aim = anyAim(random, line, seed);
    const std::vector<double> losses = lossesInOrder(line, aim);
    Search search(kInfinity, 1e-10);
    const Findings found = bestPlans(line, aim, search, {.plans = 4});
    REQUIRE(found.plans.size() ==
            std::count_if(losses.begin(), losses.begin() + 4, [](double loss) { return loss < kInfinity; }));
    for (std::size_t k = 0; k < found.plans.size(); ++k)
      CHECK(found.plans[k].loss <= losses[k] + slackOf(losses[k]));
  }
}

TEST_CASE("a search that is cut short still has a true bound") {
  int unproved = 0;
  for (int seed = 0; seed < 24; ++seed) {
    CAPTURE(seed);
    Random random(seed, 22);
    const Line line = oracle::randomPlant(random, 60);
    const Aim aim = anyAim(random, line, seed);
    Search none(0);
    Search unlimited;
    const Findings hasty = bestPlans(line, aim, none);
    const Findings better = bestPlans(line, aim, unlimited, {.mostWork = 5e4});
    if (better.plans.empty()) continue;
    unproved += hasty.proved ? 0 : 1;
    CHECK(std::isfinite(hasty.bound));
    CHECK(hasty.bound <= better.plans[0].loss + slackOf(hasty.bound));
  }
  CHECK(unproved > 3);
}

TEST_CASE("on the paper's line the general search agrees with the paper's") {
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed, 23);
    const Line line = oracle::randomLine(random, 18);
    const Aim aim{.revenue = anyRevenue(random, line)};
    Search search(kInfinity, 1e-7);
    const double profit =
        mostProfit(line, aim.revenue->byArrivals(line.yield()), Method::automatic, search).objective;
    CHECK(-bestPlans(line, aim, search).plans.at(0).loss == doctest::Approx(profit).epsilon(1e-6));
  }
}

}  // namespace qualopt::serial_line
