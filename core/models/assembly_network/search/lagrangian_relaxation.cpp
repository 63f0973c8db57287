#include "models/assembly_network/search/lagrangian_relaxation.hpp"

#include <algorithm>

#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {

void LagrangianRelaxation::restrictTo(const std::vector<Choice>& choices,
                                      const std::vector<Multiplier>& prices) {
  for (int j = 0; j < priced_.size(); ++j) {
    unpriced_.stages[j].inspect = priced_.stages[j].inspect = choices[j];
    unpriced_.stages[j].knee = priced_.stages[j].knee = network_.stages[j].knee;
    unpriced_.stages[j].curve = priced_.stages[j].curve = network_.stages[j].curve;
    unpriced_.stages[j].standingCost = priced_.stages[j].standingCost = network_.stages[j].standingCost;
  }
  unpriced_.rebate = priced_.rebate = network_.rebate;
  multipliers = prices;
  applyPrices();
}

void LagrangianRelaxation::applyRanges(const std::vector<Range>& wanted) {
  for (int j = 0; j < priced_.size(); ++j) {
    Stage& stage = priced_.stages[j];
    const double high = wanted[j].hazard.high * (1 + kMargin);
    unpriced_.stages[j].inspect = stage.inspect = wanted[j].inspect;
    if (high < params::kHighestKnee) unpriced_.stages[j].knee = stage.knee = std::min(stage.knee, high);
  }
}

double LagrangianRelaxation::stationPrice() const {
  for (const Multiplier& multiplier : multipliers) {
    if (multiplier.stage == Multiplier::kStations) return multiplier.price;
  }
  return 0;
}

void LagrangianRelaxation::applyPrices() {
  const double perStation = stationPrice();
  for (int j = 0; j < priced_.size(); ++j) {
    priced_.stages[j].curve.baseCost = unpriced_.stages[j].curve.baseCost + perStation;
    priced_.stages[j].failureCost = unpriced_.stages[j].failureCost;
  }
  for (const Multiplier& multiplier : multipliers) {
    if (multiplier.stage != Multiplier::kStations)
      priced_.stages[multiplier.stage].failureCost += multiplier.price;
  }
}

double LagrangianRelaxation::limitOf(const Multiplier& multiplier) const {
  return multiplier.stage == Multiplier::kStations ? priced_.maxStations
                                                   : rateOf(priced_.stages[multiplier.stage].maxHazard);
}

double LagrangianRelaxation::allowance(bool withStations) const {
  double sum = priced_.rebate;
  for (const Multiplier& multiplier : multipliers) {
    if (withStations || multiplier.stage != Multiplier::kStations)
      sum += multiplier.price * limitOf(multiplier);
  }
  // High prices make the bound a difference of large sums, whose rounding must not raise it.
  return sum * (1 + 1e-13);
}

bool LagrangianRelaxation::hasPriceFor(int stage) const {
  return std::any_of(multipliers.begin(), multipliers.end(),
                     [stage](const Multiplier& multiplier) { return multiplier.stage == stage; });
}

}  // namespace qualopt::assembly_network
