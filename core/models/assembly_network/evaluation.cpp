#include "models/assembly_network/evaluation.hpp"

#include <algorithm>

namespace qualopt::assembly_network {

void Evaluation::update(const Network& network, const Plan& plan) {
  for (auto* list : {&hazard, &rate, &passed, &outgoing}) list->resize(network.size());
  cost = 0;
  endless = false;
  if (network.scrap == Scrap::remade) {
    followRemade(network, plan);
  } else {
    followReplaced(network, plan);
  }
  stations = 0;
  meetsOutgoingLimits = true;
  for (int j = 0; j < network.size(); ++j) {
    stations += plan[j];
    if (outgoing[j] > network.stages[j].maxHazard) meetsOutgoingLimits = false;
  }
  meetsLimits = meetsOutgoingLimits && stations <= network.maxStations && !endless;
}

void Evaluation::followReplaced(const Network& network, const Plan& plan) {
  for (int j = 0; j < network.size(); ++j) {
    const Stage& stage = network.stages[j];
    hazard[j] = stage.ownHazard;
    for (const Link& part : stage.parts) hazard[j] += part.quantity * outgoing[part.stage];  // (3-5)
    if (stage.atCap(hazard[j])) {
      cost += stage.capPrice * (hazard[j] - stage.cap);
      hazard[j] = stage.cap;
    }
    const Stage::Effect effect = stage.at(hazard[j]);
    rate[j] = effect.rate;
    passed[j] = effect.passed;
    outgoing[j] = plan[j] ? effect.passed : hazard[j];
    cost += stage.cost(plan[j], rate[j]);
  }
}

void Evaluation::followRemade(const Network& network, const Plan& plan) {
  units.resize(network.size());
  attempts.resize(network.size());
  for (int j = 0; j < network.size(); ++j) {
    const Stage& stage = network.stages[j];
    const Unit made = assemble(stage, units);
    const Remaking remaking = remake(stage.station.unit, made);
    hazard[j] = made.hazard;
    rate[j] = remaking.rate;
    passed[j] = remaking.passed.hazard;
    units[j] = plan[j] ? remaking.passed : made;
    attempts[j] = plan[j] ? remaking.attempts : 1;
    outgoing[j] = units[j].hazard;
    endless |= units[j].endless();
    if (plan[j]) cost += stage.station.fixedCost;
    if (stage.sold > 0) cost += stage.sold * units[j].excess;
    if (stage.failureCost > 0) cost += stage.failureCost * rateOf(outgoing[j]);
  }
}

double worstOutgoingRate(const Inputs& inputs, const Network& network, const Evaluation& evaluation) {
  double worst = 0;
  for (const Product& product : inputs.products) {
    worst = std::max(worst, evaluation.outgoing[network.stageOfRow[product.operation]]);
  }
  return rateOf(worst);
}

Plan uniformPlan(const Network& network, bool station) {
  Plan plan(network.size());
  for (int j = 0; j < network.size(); ++j) {
    const Choice choice = network.stages[j].inspect;
    plan[j] = static_cast<char>(choice == Choice::automatic ? station : choice == Choice::always);
  }
  return plan;
}

}  // namespace qualopt::assembly_network
