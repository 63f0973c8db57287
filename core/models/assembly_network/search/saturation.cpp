#include "models/assembly_network/search/saturation.hpp"

#include <algorithm>

#include "models/assembly_network/evaluation.hpp"
#include "models/assembly_network/search/bound_tightening.hpp"
#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {
namespace {

Network saturatedAt(Network network, int gate, double cap) {
  Stage& stage = network.stages[gate];
  for (const Link& part : stage.parts) {
    std::erase_if(network.stages[part.stage].uses, [gate](const Link& use) { return use.stage == gate; });
  }
  stage.parts.clear();
  stage.ownHazard = cap;
  return network;
}

void addCap(Network& network, int gate, double cap) {
  Stage& stage = network.stages[gate];
  stage.cap = cap;
  stage.capPrice = params::kCapWorthShare * stage.curve.marginalCost / cap;
  stage.standingCost += stage.capPrice * cap;
  network.rebate += stage.capPrice * cap;
}

}  // namespace

std::vector<int> chooseGates(const Network& network, double cost, double pricedCost) {
  double dearest = 0;
  for (const Stage& stage : network.stages) dearest = std::max(dearest, stage.curve.marginalCost);
  if (pricedCost <= params::kTemptingPricedCost * dearest) return {};

  // A stage's depth is the logarithm of the hazard that it has without stations, counted from the cap. A
  // stretch of depths that is too long is split at the stage near its middle whose scrap is dearest.
  std::vector<double> depths = Evaluation(network, uniformPlan(network, false)).hazard;
  for (double& depth : depths) depth = std::log(depth / params::kSaturatedHazard);
  const double deepest = *std::max_element(depths.begin(), depths.end());
  const double longest =
      std::max(params::kShortStretch,
               params::kSaturatedShare * (params::kDepthOfOnset + deepest) - params::kDepthOfOnset);
  std::vector<int> gates;
  std::vector<Interval> stretches{{0, deepest}};
  while (!stretches.empty()) {
    const auto [low, high] = stretches.back();
    stretches.pop_back();
    if (high - low <= longest) continue;
    const double margin = params::kStretchMargin * (high - low);
    int gate = -1;
    double worth = params::kLeastGateWorth * cost;
    for (int j = 0; j < network.size(); ++j) {
      const double own = network.stages[j].curve.marginalCost;
      if (depths[j] < low + margin || depths[j] > high - margin || own <= worth) continue;
      gate = j;
      worth = own;
    }
    if (gate < 0) continue;
    gates.insert(std::lower_bound(gates.begin(), gates.end(), gate), gate);
    stretches.push_back({low, depths[gate]});
    stretches.push_back({depths[gate], high});
  }
  return gates;
}

std::vector<Network> kindsOfPlan(const Network& network, const std::vector<int>& gates, double cap) {
  std::vector<Network> kinds;
  if (gates.empty()) return kinds;
  Network capped = network;
  for (auto gate = gates.rbegin(); gate != gates.rend(); ++gate) {
    kinds.push_back(saturatedAt(capped, *gate, cap));
    addCap(capped, *gate, cap);
  }
  kinds.push_back(std::move(capped));
  return kinds;
}

}  // namespace qualopt::assembly_network
