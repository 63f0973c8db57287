#pragma once

#include <vector>

#include "models/assembly_network/search/bound_tightening.hpp"

namespace qualopt::assembly_network {

/// The Lagrange multiplier of one limit: the price of a product's outgoing defect rate, or of a station.
struct Multiplier {
  static constexpr int kStations = -1;

  int stage = kStations;
  double price = 0;
  double boxRadius = 0;  ///< how far the search for prices moves this one at a time
};

/// The network with prices in place of its limits. A price on an outgoing rate adds to the cost of a shipped
/// defect, and one on stations to each station's cost, so the result is an ordinary network.
class LagrangianRelaxation {
 public:
  explicit LagrangianRelaxation(const Network& network)
      : network_(network), unpriced_(network), priced_(network) {}

  /// Turns to the plans that follow these choices, with the curves that the network has now.
  void restrictTo(const std::vector<Choice>& choices, const std::vector<Multiplier>& prices);
  /// Takes choices and knees from ranges that hold for every plan that is still wanted. Without the knees,
  /// dear stations would make it pay to let everything turn defective, which is cheap only at such prices.
  void applyRanges(const std::vector<Range>& wanted);
  /// Call after changing `multipliers`.
  void applyPrices();

  const Network& unpriced() const { return unpriced_; }
  const Network& priced() const { return priced_; }
  double limitOf(const Multiplier& multiplier) const;
  /// The rebate, and what the limits are worth at their prices. A plan within them costs at least its priced
  /// cost less this.
  double allowance(bool withStations = true) const;
  bool hasPriceFor(int stage) const;
  double stationPrice() const;

  std::vector<Multiplier> multipliers;

 private:
  const Network& network_;
  Network unpriced_;
  Network priced_;
};

}  // namespace qualopt::assembly_network
