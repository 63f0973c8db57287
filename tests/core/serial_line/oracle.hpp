#pragma once

#include <cmath>
#include <vector>

#include "common/random.hpp"
#include "common/search.hpp"
#include "models/serial_line/line.hpp"

namespace qualopt::serial_line::oracle {

/// Equation 5 up to some point of the line, unit by unit as the paper writes it.
struct PartialSum {
  double flow = 0;
  double goodSinceStation = 1;
  double total = 0;

  void visit(const Server& server) {
    if (server.time > 0 && flow >= 1 / server.time)
      total = kInfinity;
    else
      total +=
          flow * (server.unitCost + (server.time > 0 ? server.holdingCost / (1 / server.time - flow) : 0));
  }
  void process(const Machine& machine) {
    visit(machine.process);
    goodSinceStation *= machine.yield;
  }
  void inspect(const Machine& machine) {
    visit(machine.station);
    total += machine.stationFixedCost;
    flow *= goodSinceStation;
    goodSinceStation = 1;
  }
  double shipped(const Line& line) const {
    return total + flow * (1 - goodSinceStation) * line.escapePenalty;
  }
};

/// Infinite if the plan is overloaded or not allowed.
inline double cost(const Line& line, const Stations& stations, double rate) {
  PartialSum sum{rate};
  for (int i = 0; i < line.size(); ++i) {
    const Machine& machine = line.machines[i];
    if (machine.inspect == (stations[i] ? Choice::never : Choice::always)) return kInfinity;
    sum.process(machine);
    if (stations[i]) sum.inspect(machine);
  }
  return sum.shipped(line);
}

inline std::vector<Stations> allPlans(const Line& line) {
  std::vector<Stations> plans(std::size_t{1} << line.size(), Stations(line.size()));
  for (std::size_t bits = 0; bits < plans.size(); ++bits) {
    for (int i = 0; i < line.size(); ++i) plans[bits][i] = (bits >> i & 1) != 0;
  }
  return plans;
}

/// Tries every allowed plan from machine `i` on. Plans that start alike share the sum over that start.
inline double leastCostFrom(const Line& line, int i, PartialSum sum) {
  if (i == line.size()) return sum.shipped(line);
  const Machine& machine = line.machines[i];
  sum.process(machine);
  const double without = machine.inspect == Choice::always ? kInfinity : leastCostFrom(line, i + 1, sum);
  if (machine.inspect == Choice::never) return without;
  sum.inspect(machine);
  return std::fmin(without, leastCostFrom(line, i + 1, sum));
}

inline double leastCost(const Line& line, double rate) { return leastCostFrom(line, 0, {rate}); }

/// Uses every feature now and then: perfect yields, free holding, slow and instant stations, forced choices.
inline Line randomLine(Random& random, int size) {
  const double worstYield = std::pow(random.uniform(0.02, 0.95), 2.0 / (size + 1));
  const double holding = random.chance(0.25) ? 0 : random.uniform(0, 1.5);
  const double fixed = random.chance(0.3) ? 0 : std::pow(10, random.uniform(-2, 0.5));
  const double slowing = random.chance(0.5) ? random.uniform(0, 2) / size : 0;
  const double forcing = random.chance(0.5) ? 0 : 0.15;
  const auto sometimes = [&](double value) { return random.chance(0.1) ? 0 : value; };
  std::vector<Machine> machines(size);
  for (int i = 0; i < size; ++i) {
    Machine& machine = machines[i];
    machine.yield = 1 - sometimes(random.uniform(0, 1 - worstYield));
    machine.process = {random.uniform(0.6, 1) * (1 + slowing * i), sometimes(random.uniform(0, 2)),
                       sometimes(holding * random.uniform())};
    machine.station = {sometimes(random.uniform(0.1, 1.4)), sometimes(random.uniform()),
                       sometimes(holding * random.uniform())};
    machine.stationFixedCost = sometimes(fixed * random.uniform());
    if (random.chance(forcing)) machine.inspect = random.chance(0.4) ? Choice::always : Choice::never;
  }
  return {machines, sometimes(random.uniform(0, 4 * size))};
}

inline Line equalMachines(int size, const Machine& machine, double penalty) {
  return {std::vector<Machine>(size, machine), penalty};
}

}  // namespace qualopt::serial_line::oracle
