#pragma once

#include <vector>

namespace qualopt::assembly_network {

/// The states of the dynamic programme: rival partial plans for one connected part of the network. All that
/// the rest of the network sees of such a plan is the hazard that it adds to each stage still to come.
struct StateTable {
  /// The columns of a row. `priced` is less any discounts (see `StatePruner`), and `cost` counts the prices
  /// of only those limits that are not enforced. The hazards follow, in the order of `stages`.
  enum Column { priced, cost, stations, hazards };

  /// How a partial plan was made: from two others, or from one and a station.
  struct Origin {
    static constexpr int kNone = -1;
    static constexpr int station(int stage) { return -2 - stage; }

    int first = kNone;
    int second = kNone;
  };

  std::vector<int> stages;
  std::vector<double> values;
  std::vector<Origin> origins;

  int size() const { return static_cast<int>(origins.size()); }
  int width() const { return hazards + static_cast<int>(stages.size()); }
  const double* row(int index) const { return &values[index * width()]; }
  double* row(int index) { return &values[index * width()]; }

  /// The column of a stage's hazard, which is added if it is new. Columns come before rows.
  int column(int stage);
  /// Adds a row of zeros.
  double* add(Origin origin);
  /// Adds a row with this priced cost and the least hazards of any row. Its plan is that of the first.
  void addCleanest(double pricedCost);
  /// Keeps these rows, in this order.
  void keep(const std::vector<int>& rows);
  /// Moves each hazard that is the same in every row to `constants`, which goes by stage. This is what splits
  /// a network at a shared part whose station is settled.
  void shedConstants(std::vector<double>& constants);
};

}  // namespace qualopt::assembly_network
