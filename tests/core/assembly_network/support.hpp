#pragma once

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numeric>
#include <vector>

#include "common/random.hpp"
#include "models/assembly_network/search/bound_tightening.hpp"

namespace qualopt::assembly_network {

/// The manual's formulas, in defect rates and straight from the inputs. It shares nothing with the solvers.
class Oracle {
 public:
  struct Price {
    double cost = 0;
    int stations = 0;
    bool fits = true;
    std::vector<double> outgoing;  ///< by row
    std::vector<double> started;   ///< by row
  };

  explicit Oracle(const Inputs& inputs) : inputs_(inputs), value_(size()), inflows_(size()), rows_(size()) {
    for (const Flow& flow : inputs.flows) inflows_[flow.to].push_back(flow);
    std::vector<char> placed(size());
    while (order_.size() < size()) {
      for (int j = 0; j < size(); ++j) {
        const auto waits = [&](const Flow& flow) { return !placed[flow.from]; };
        if (placed[j] || std::any_of(inflows_[j].begin(), inflows_[j].end(), waits)) continue;
        placed[j] = 1;
        order_.push_back(j);
        value_[j] = inputs.operations[j].unitCost;
        for (const Flow& flow : inflows_[j]) value_[j] += flow.quantity * value_[flow.from];
      }
    }
  }

  int size() const { return static_cast<int>(inputs_.operations.size()); }
  double value(int row) const { return value_[row]; }

  /// `stations` goes by row. `nudge` is added to the outgoing defect rate of row `nudged`.
  Price price(const std::vector<char>& stations, int nudged = -1, double nudge = 0) const {
    for (const int j : order_) make(j, stations[j], j == nudged ? std::optional(nudge) : std::nullopt);
    Price result = total();
    for (const Row& row : rows_) {
      result.outgoing.push_back(row.outgoing);
      result.started.push_back(row.started);
    }
    return result;
  }

  Price price(const Network& network, const Plan& plan) const {
    std::vector<char> stations(size());
    for (int row = 0; row < size(); ++row) stations[row] = plan[network.stageOfRow[row]];
    return price(stations);
  }

  /// The least cost of any plan that fits, which is infinite if none does.
  double optimum() const { return leastFrom(0, inputs_.maxStations.value_or(size())); }

  static Plan planOf(int bits, int size) {
    Plan plan(size);
    for (int j = 0; j < size; ++j) plan[j] = static_cast<char>(bits >> j & 1);
    return plan;
  }

 private:
  /// What the plan in hand does at one operation.
  struct Row {
    bool station = false;
    double logGood = 0;
    double outgoing = 0;
    double kept = 1;
    double leastKept = 1;
    double perUnit = 0;
    double started = 0;
  };

  /// Needs the rows of its parts.
  void make(int j, bool station, std::optional<double> nudge = std::nullopt) const {
    const Operation& operation = inputs_.operations[j];
    Row row{station, std::log1p(-operation.defectRate)};
    for (const Flow& flow : inflows_[j]) {
      row.logGood += flow.quantity * rows_[flow.from].logGood;
      row.leastKept = std::min(row.leastKept, rows_[flow.from].leastKept);
    }
    const double rate = -std::expm1(row.logGood);
    row.outgoing = rate;
    if (station) {
      const double rejected = rate * (1 - operation.falseAccept) + (1 - rate) * operation.falseReject;
      const double mended = rejected * operation.reworkShare;
      const double salvage = operation.salvageValue.value_or(inputs_.salvageFraction * value_[j]);
      const double good = std::exp(row.logGood) * (1 - operation.falseReject) + mended;
      if (inputs_.scrap == Scrap::remade) row.kept = good + operation.falseAccept * rate;
      row.leastKept *= row.kept;
      row.outgoing = operation.falseAccept * rate / row.kept;
      row.logGood = row.outgoing < 0.9 ? std::log1p(-row.outgoing) : std::log(good / row.kept);
      row.perUnit = operation.inspectionCost + mended * operation.reworkCost +
                    (rejected - mended) * (value_[j] - salvage);
    }
    if (nudge) row.logGood = std::log1p(-(row.outgoing += *nudge));
    rows_[j] = row;
  }

  /// The price of the plan in hand, without its lists.
  Price total() const {
    Price result;
    for (Row& row : rows_) row.started = 0;
    for (const Product& product : inputs_.products) {
      Row& row = rows_[product.operation];
      row.started = product.volume;
      result.cost += product.volume * product.externalFailureCost * row.outgoing;
      result.fits &= row.outgoing <= product.maxOutgoingDefectRate.value_or(1) * (1 + 1e-12);
    }
    // Costs are charged on the units started, from the products back, where the solver carries them forward.
    for (auto j = order_.rbegin(); j != order_.rend(); ++j) {
      const Operation& operation = inputs_.operations[*j];
      Row& row = rows_[*j];
      row.started /= row.kept;
      result.cost += row.started * row.perUnit;
      for (const Flow& flow : inflows_[*j]) rows_[flow.from].started += flow.quantity * row.started;
      result.fits &= operation.inspect != (row.station ? Choice::never : Choice::always);
      if (!row.station) continue;
      result.cost += operation.inspectionFixedCost;
      result.fits &= row.leastKept > 1e-60;
      ++result.stations;
    }
    result.fits &= result.stations <= inputs_.maxStations.value_or(size());
    return result;
  }

  /// Tries every way to finish the plan in hand, which has reached this place in the order.
  double leastFrom(int place, int spareStations) const {
    if (place == size()) {
      const Price plan = total();
      return plan.fits ? plan.cost : kInfinity;
    }
    const int j = order_[place];
    double least = kInfinity;
    for (int station = 0; station <= std::min(1, spareStations); ++station) {
      if (inputs_.operations[j].inspect == (station ? Choice::never : Choice::always)) continue;
      make(j, station);
      least = std::min(least, leastFrom(place + 1, spareStations - station));
    }
    return least;
  }

  Inputs inputs_;
  std::vector<int> order_;
  std::vector<double> value_;
  std::vector<std::vector<Flow>> inflows_;
  mutable std::vector<Row> rows_;
};

/// A network that uses the thesis's inputs but the limits. One in five has many ties, and one in five extreme
/// values.
inline Inputs randomNetwork(Random& random, int size) {
  const int style = random.integer(0, 4);
  const auto draw = [&](double low, double high, double most) {
    if (style == 0) return random.chance(0.15) ? 0 : random.chance(0.5) ? high : high / 2;
    if (style != 1 || random.chance(0.7)) return random.uniform(low, high);
    return random.chance(0.3) ? 0 : random.chance(0.3) ? most : high * std::pow(10, random.uniform(-12, 0));
  };
  std::vector<int> rows(size);
  std::iota(rows.begin(), rows.end(), 0);
  for (int j = 1; j < size; ++j) std::swap(rows[j], rows[random.integer(0, j)]);

  Inputs inputs;
  inputs.operations.resize(size);
  inputs.salvageFraction = draw(0, 0.9, 1);
  const double defects = std::pow(10, random.uniform(-2.5, -0.5));
  const double sharing = random.chance(0.25) ? 0 : random.uniform(0.2, 0.7);
  const int reach = random.integer(2, size + 1);
  for (int j = 0; j < size; ++j) {
    const Choice forced = random.chance(0.5) ? Choice::always : Choice::never;
    inputs.operations[rows[j]] = {draw(0, defects, 1),
                                  draw(1, 10, 1e9),
                                  draw(0, 1, 1e9),
                                  draw(0, 0.25, 0.8),
                                  draw(0, defects / 2, 0.19),
                                  std::nullopt,
                                  random.chance(0.1) ? forced : Choice::automatic};
    const bool last = j == size - 1 || random.chance(0.08);
    for (int to = j; !last && to < size - 1 && (to == j || random.chance(sharing));) {
      to = random.integer(to + 1, std::min(size - 1, to + reach));
      const double quantity = random.chance(0.7) ? 1 : 0.25 + draw(0, 3.5, 1000);
      inputs.flows.push_back({rows[j], rows[to], quantity});
    }
    if (last || random.chance(0.1)) inputs.products.push_back({rows[j], 0, std::nullopt, draw(0.5, 5, 1e6)});
  }
  const Oracle oracle(inputs);
  for (Product& product : inputs.products) {
    product.externalFailureCost = draw(0, 3, 1e4) * oracle.value(product.operation);
  }
  for (int row = 0; row < size; ++row) {
    if (random.chance(0.2)) inputs.operations[row].salvageValue = draw(0, 1, 1) * oracle.value(row);
  }
  return inputs;
}

/// Adds rework and fixed costs, with zeros and ties among them. One case in six has parts per million.
inline Inputs asPlant(Inputs inputs, Scrap scrap, Random& random) {
  inputs.scrap = scrap;
  const bool round = random.chance(0.3);
  const double rarity = random.chance(1.0 / 6) ? 1e-4 : 1;
  const double reworked = random.chance(0.25) ? 0 : 0.6;
  const double fixed = random.chance(0.3) ? 0 : 0.5;
  const auto draw = [&](double high) {
    return high * (round ? random.integer(0, 2) / 2.0 : random.uniform());
  };
  for (Operation& operation : inputs.operations) {
    operation.defectRate *= rarity;
    operation.falseReject *= rarity;
    operation.inspectionCost *= rarity;
    if (random.chance(fixed)) operation.inspectionFixedCost = rarity * draw(3);
    if (!random.chance(reworked)) continue;
    operation.reworkShare = draw(1);
    operation.reworkCost = draw(12);
  }
  return inputs;
}

/// Sets limits near what a random plan achieves, so that most of them bind and some cannot be met.
inline Inputs withRandomLimits(Inputs inputs, Random& random) {
  const int size = static_cast<int>(inputs.operations.size());
  std::vector<char> stations(size);
  for (int row = 0; row < size; ++row) {
    const Choice choice = inputs.operations[row].inspect;
    stations[row] =
        static_cast<char>(choice == Choice::automatic ? random.chance(0.6) : choice == Choice::always);
  }
  const Oracle::Price price = Oracle(inputs).price(stations);
  const double limited = random.chance(0.25) ? 0 : 0.85;
  for (Product& product : inputs.products) {
    const double factor = random.chance(0.2) ? 1 : random.uniform(0.8, 1.3);
    if (random.chance(limited)) {
      product.maxOutgoingDefectRate = std::min(0.99, factor * price.outgoing[product.operation]);
    }
  }
  if (limited == 0 || random.chance(0.5))
    inputs.maxStations = random.integer(price.stations / 3, price.stations);
  return inputs;
}

/// A network like those of the benchmarks: each part feeds one or two of the next `reach` operations.
inline Inputs bandedNetwork(Random& random, int size, int reach, double sharing) {
  Inputs inputs;
  inputs.salvageFraction = 0.6;
  for (int j = 0; j < size; ++j) {
    inputs.operations.push_back({random.uniform(0.05, 1) * 1.5 / size, random.uniform(1, 10),
                                 random.uniform(0.05, 1), random.uniform(0.01, 0.1),
                                 random.uniform(0.05, 1) * 0.75 / size});
    if (j == size - 1) break;
    const int first = random.integer(j + 1, std::min(size - 1, j + reach));
    const int second = random.integer(j + 1, std::min(size - 1, j + reach));
    inputs.flows.push_back({j, first, random.chance(0.15) ? 2.0 : 1.0});
    if (random.chance(sharing) && second != first) inputs.flows.push_back({j, second, 1});
  }
  inputs.products.push_back({size - 1, 0.6 * Oracle(inputs).value(size - 1)});
  return inputs;
}

/// A narrow network whose quantities make defects multiply, held to few stations. Its best plan may let the
/// whole line turn defective.
inline Inputs deepNetwork(Random& random, int size) {
  Inputs inputs = bandedNetwork(random, size, random.integer(1, 3), 0.6);
  for (Flow& flow : inputs.flows) flow.quantity = random.integer(1, 6);
  const double rarity = std::pow(10, random.uniform(-1.5, 0));
  for (Operation& operation : inputs.operations) {
    operation.defectRate *= rarity;
    operation.falseReject *= rarity;
  }
  inputs.products[0].externalFailureCost = random.uniform(0.3, 2) * Oracle(inputs).value(size - 1);
  if (random.chance(0.5)) inputs.products[0].maxOutgoingDefectRate = random.uniform(0.005, 0.1);
  inputs.maxStations = random.integer(2, size / 2);
  return inputs;
}

/// How many seeds a test of the search's bounds tries: the usual number, or as many times that as the
/// variable `QUALOPT_THOROUGH` says.
inline int seedCount(int usual) {
  const char* factor = std::getenv("QUALOPT_THOROUGH");
  return factor == nullptr ? usual : usual * static_cast<int>(std::strtol(factor, nullptr, 10));
}

inline bool holds(Interval range, double value) {
  return value >= range.low * (1 - 1e-8) && value <= range.high * (1 + 1e-8) + 1e-300;
}

}  // namespace qualopt::assembly_network
