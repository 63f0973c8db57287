#include "models/least_cost_sampling/simulation.hpp"

#include <algorithm>

namespace qualopt::least_cost_sampling {

SimulatedLots simulateSupply(const Supply& supply, const sampling::AttributePlan& plan, int lots,
                             std::uint64_t seed) {
  const sampling::DoublePlan inspector = plan.asDouble(supply.lotSize(), SampleDistribution::binomial);
  Random rates(seed, 0);
  Random units(seed, 1);
  SimulatedLots result;
  for (int lot = 0; lot < lots; ++lot) {
    const double rate = std::min(1.0, supply.defectRate.sample(rates));
    const sampling::DoublePlan::Draw sample = inspector.draw(rate, units);
    const double rest = supply.lotSize() - sample.sampled;
    const double hidden = drawFromStream(rest, rate, SampleDistribution::binomial, units);
    const double screened = sample.accepted ? 0 : rest;
    const double escaped = sample.accepted ? hidden : 0;
    const double found = sample.found + hidden - escaped;
    result.cost.add((sample.sampled + screened) * supply.inspectionCost + found * supply.correctionCost +
                    escaped * supply.escapeCost);
    result.sampled.add(sample.sampled);
    result.screened.add(screened);
    result.inspected.add(sample.sampled + screened);
    result.found.add(found);
    result.escaped.add(escaped);
    result.accepted += sample.accepted ? 1 : 0;
  }
  return result;
}

}  // namespace qualopt::least_cost_sampling
