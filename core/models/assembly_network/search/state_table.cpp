#include "models/assembly_network/search/state_table.hpp"

#include <algorithm>

namespace qualopt::assembly_network {

int StateTable::column(int stage) {
  const auto place = static_cast<int>(std::find(stages.begin(), stages.end(), stage) - stages.begin());
  if (place == stages.size()) stages.push_back(stage);
  return hazards + place;
}

double* StateTable::add(Origin origin) {
  origins.push_back(origin);
  values.resize(values.size() + width());
  return &values[values.size() - width()];
}

void StateTable::addCleanest(double pricedCost) {
  double* cleanest = add(origins[0]);
  std::copy_n(row(0), width(), cleanest);
  cleanest[priced] = cleanest[cost] = pricedCost;
  for (int index = 1; index < size(); ++index) {
    for (int i = hazards; i < width(); ++i) cleanest[i] = std::min(cleanest[i], row(index)[i]);
  }
}

void StateTable::keep(const std::vector<int>& rows) {
  StateTable kept{stages};
  kept.values.reserve(rows.size() * width());
  for (const int index : rows) std::copy_n(row(index), width(), kept.add(origins[index]));
  *this = std::move(kept);
}

void StateTable::shedConstants(std::vector<double>& constants) {
  std::vector<int> columns{priced, cost, stations};
  std::vector<int> varying;
  for (int column = hazards; column < width(); ++column) {
    int index = 1;
    while (index < size() && row(index)[column] == values[column]) ++index;
    if (index == size()) {
      constants[stages[column - hazards]] += values[column];
    } else {
      columns.push_back(column);
      varying.push_back(stages[column - hazards]);
    }
  }
  if (columns.size() == width()) return;
  int next = 0;
  for (int index = 0; index < size(); ++index) {
    for (const int column : columns) values[next++] = row(index)[column];
  }
  values.resize(next);
  stages = std::move(varying);
}

}  // namespace qualopt::assembly_network
