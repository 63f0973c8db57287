#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "common/search.hpp"
#include "common/statistics.hpp"
#include "models/assembly_network/network.hpp"

namespace qualopt::assembly_network {

inline constexpr int kReplications = 25;

/// Each tally has one observation a replication. The lists go by stage.
struct Simulation {
  int replications = 0;
  int batch = 0;  ///< units that each operation passes on in one replication
  /// The stage at which a replication could get no unit past the station, which ends the simulation.
  std::optional<int> blocked;
  Tally cost;
  Tally inspection;
  Tally scrap;
  Tally falseRejects;
  Tally rework;
  Tally fixedCost;
  Tally externalFailure;
  std::vector<Tally> unitsStarted;
  std::vector<Tally> reworkLoad;
  std::vector<Tally> defectRate;
  std::vector<Tally> outgoingDefectRate;
};

/// Makes, assembles, inspects, mends and remakes units one at a time, and counts what happens to them. A
/// large network needs astronomically many parts for one product, so every operation makes a batch of the
/// same size, its users pick their parts from that batch at random, and its counts are scaled to the number
/// that they draw. If time runs out, it makes do with the replications so far, and two at least.
Simulation simulate(const Inputs& inputs, const Network& network, const Plan& plan, std::uint64_t seed,
                    const Search& search = Search());

}  // namespace qualopt::assembly_network
