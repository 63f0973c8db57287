#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "common/search.hpp"
#include "models/assembly_network/inputs.hpp"
#include "models/assembly_network/station.hpp"

namespace qualopt::assembly_network {

/// The hazard −ln(1 − P) of a defect rate P. The hazards of an assembly's parts add up, by (3-5).
/// Certainty gets a finite hazard, so that differences of hazards stay defined.
inline double hazardOf(double rate) { return rate < 1 ? -std::log1p(-rate) : 1e30; }
inline double rateOf(double hazard) { return -std::expm1(-hazard); }

/// One end of a flow, as seen from the other.
struct Link {
  int stage = 0;
  double quantity = 1;
};

/// An operation in its place in the network, with its costs scaled by its volume.
struct Stage {
  int row = 0;
  Choice inspect = Choice::automatic;
  std::vector<Link> parts;  ///< earlier stages
  std::vector<Link> uses;   ///< later stages
  double volume = 0;        ///< R
  double sold = 0;          ///< the part of that which goes to customers
  double value = 0;         ///< s
  double ownHazard = 0;
  Station station;               ///< in use only if the plan says so
  StationCurve curve;            ///< the same, for the search
  double standingCost = 0;       ///< paid in every plan, and given back by the network's `rebate`
  double failureCost = 0;        ///< a product's volume × k
  double maxHazard = kInfinity;  ///< a product's outgoing limit

  /// Beyond this hazard the stage's curves go on along their tangents instead of levelling off. That
  /// overprices only the plans with higher hazards, so a search that has ruled those out can set it: see
  /// `LagrangianRelaxation`.
  double knee = kInfinity;
  /// Where only plans with hazards up to `cap` are wanted here, a plan may trade its hazard for the cap at
  /// `capPrice` a unit, paid or received, and one above the cap must. See saturation.hpp.
  double cap = kInfinity;
  double capPrice = 0;

  /// Whether a hazard may come from such a trade.
  bool atCap(double hazard) const { return capPrice > 0 && hazard >= cap; }

  void equip(const Station& with) {
    station = with;
    curve = with.curve(volume);
  }

  /// The defect rate P, and the hazard that a station would let through by (3-8). Both are concave.
  struct Effect {
    double rate = 0;
    double passed = 0;
  };
  Effect at(double hazard) const;
  /// The stage's cost at the defect rate P, with its station or without.
  double cost(bool inspected, double rate) const {
    if (!inspected) return standingCost + failureCost * rate;
    return standingCost + curve.baseCost + curve.marginalCostAt(failureCost) * rate -
           (curve.eased(rate) + failureCost * curve.passRelief) +
           (curve.remakingCost > 0 ? remaking(rate) : 0);
  }
  /// The part of that which is the curve's `remakingCost`.
  double remaking(double rate) const;
  /// P′
  double outgoingRate(bool inspected, double rate) const { return inspected ? curve.passedRate(rate) : rate; }
  /// The price of hazard is what a little more of it costs from here on. That of outgoing hazard follows from
  /// the later stages' prices, and gives this stage's own.
  double outgoingPrice(const std::vector<double>& prices) const;
  double price(bool inspected, double hazard, double outgoingPrice) const;
};

/// The operations in an order in which parts come before their uses: the input order, if that is one.
struct Network {
  std::vector<Stage> stages;
  std::vector<int> stageOfRow;
  int maxStations = 0;  ///< the number of stages, if there is no limit
  /// The stages' curves always describe replaced scrap, which costs no more than remade and passes on no
  /// more.
  Scrap scrap = Scrap::replaced;
  /// To be taken off the sum of the stages' costs, so that none of those need be negative.
  double rebate = 0;

  int size() const { return static_cast<int>(stages.size()); }
};

/// For each stage, whether a station follows it.
using Plan = std::vector<char>;

/// The forced choices, by stage.
std::vector<Choice> choicesOf(const Network& network);

/// Changes a plan where it goes against the choices.
void follow(const std::vector<Choice>& choices, Plan& plan);

/// The rows of the flows around one cycle, in their order, or none.
std::vector<int> findCycle(const Inputs& inputs);

/// Needs flows and products that refer to rows of `operations`, and no cycle.
Network arrange(const Inputs& inputs);

/// The largest hazard that meets an outgoing limit. It forgives rounding, so that 1% meets a limit of 1%.
double hazardLimit(std::optional<double> maxDefectRate);

}  // namespace qualopt::assembly_network
