#pragma once

#include <vector>

#include "models/least_cost_sampling/supply.hpp"
#include "sampling/measuring_plan.hpp"

namespace qualopt::least_cost_sampling {

/// Lots with one defect rate, and their share of all lots.
struct LotKind {
  double rate = 0;
  double share = 0;
};

/// Finitely many kinds of lot that stand for a distribution, in rising order of rate. An average over them is
/// exact for a constant or observed values, and otherwise good to about eight digits, or as many as the
/// distribution's own sums have.
using LotMix = std::vector<LotKind>;

/// Fine enough for the OC curve of any plan that counts defectives in these lots.
LotMix mixForCounting(const Supply& supply);
/// Fine enough for this plan's OC curve, which at low rates is steeper than any count's.
LotMix mixForMeasuring(const Supply& supply, const sampling::MeasuringPlan& plan);

}  // namespace qualopt::least_cost_sampling
