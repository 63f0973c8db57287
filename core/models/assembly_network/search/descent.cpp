#include "models/assembly_network/search/descent.hpp"

#include "models/assembly_network/evaluation.hpp"
#include "models/assembly_network/search/bound_tightening.hpp"
#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {

double descend(const Network& network, Plan& plan) {
  Evaluation now(network, plan);
  std::vector<double> prices(network.size());
  for (int pass = 0; pass < params::kDescentPasses; ++pass) {
    const Plan before = plan;
    for (int j = network.size() - 1; j >= 0; --j) {
      const Stage& stage = network.stages[j];
      const double price = stage.outgoingPrice(prices);
      const double rate = now.rate[j];
      if (stage.inspect == Choice::automatic) {
        plan[j] = static_cast<char>(stage.cost(true, rate) + price * now.passed[j] <
                                    stage.cost(false, rate) + price * now.hazard[j]);
      }
      prices[j] = stage.atCap(now.hazard[j]) ? stage.capPrice : stage.price(plan[j], now.hazard[j], price);
    }
    if (plan == before) break;
    const double cost = now.cost;
    now.update(network, plan);
    if (now.cost > cost * (1 + kMargin)) {
      plan = before;
      return cost;
    }
  }
  return now.cost;
}

}  // namespace qualopt::assembly_network
