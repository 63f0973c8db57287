// A lower bound for networks that are too wide for tables.
//
// It is the chord bound with curves for lines. Each flow gets a concave curve, a charge on the part's
// outgoing hazard, such that an assembly's later costs are never less than the sum of its parts' charges. A
// part then pays the charges of all its uses, and takes the cheaper choice at each hazard. What is left at
// the first stages adds up to the bound. Curves are straight between the points of a grid, which only lowers
// a concave curve, and a concave cost less such curves is least at a grid point. So checking the points is
// enough.
//
// Any such charges give a true bound. Good ones come from passes to and fro, in which each shared part tells
// its uses what its hazards cost to achieve. That is V. Kolmogorov's sequential reweighted message passing:
// "A New Look at Reweighted Message Passing", IEEE Transactions on Pattern Analysis and Machine Intelligence
// 37(5), 919–930, 2015.

#pragma once

#include <array>
#include <vector>

#include "common/work_clock.hpp"
#include "models/assembly_network/search/bound_tightening.hpp"
#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {

class CurveBound {
 public:
  /// For the plans within the ranges. The grids hold the hazards of `reference`, which should be a good one.
  CurveBound(const Network& network, const std::vector<Range>& ranges, const Plan& reference,
             WorkClock& clock);

  /// One pass each way. Returns the new bound.
  double improve();
  /// The bound, by the present charges, on the plans that make this choice at stage j. Changes to a
  /// charge are not followed upstream once they are `negligible`.
  double probe(int j, bool station, double negligible);
  /// The plan that takes the cheaper choice at each stage, by the present charges.
  Plan cheapest() const;

 private:
  static constexpr int kPoints = params::kGridPoints;
  using Curve = std::array<double, kPoints>;

  /// A value's place on a grid: so far from one point towards the next.
  struct Place {
    int point = 0;
    double share = 0;

    double on(const Curve& curve) const { return curve[point] + share * (curve[point + 1] - curve[point]); }
  };
  /// A node's use of an earlier one.
  struct Inflow {
    int node = 0;
    double quantity = 1;
    Curve charge{};  ///< 0 at the first point
    Curve offer{};   ///< this use's part of what each hazard costs to achieve
  };
  /// A hazard: the sum of two others, or what a stage's choice makes of one. The first node is always 0.
  struct Node {
    std::array<Inflow, 2> inflows;
    double constant = 0;  ///< added to a sum
    int stage = -1;       ///< whose choice it is, or −1 for a sum
    int uses = 0;
    int size = 1;
    bool cutShort = false;  ///< whether wanted hazards may lie beyond the grid
    Curve grid{};
    Curve charge{};   ///< the sum of its uses' charges
    Curve regret{};   ///< how much dearer than the cheapest each hazard makes a plan, for each use
    double left = 0;  ///< its term of the bound

    Place place(double hazard, int from = 0) const;
  };
  /// What each pair of its inflows' points costs, charges included, and the hazard that it gives. For a
  /// choice, the second of the pair is whether there is a station.
  struct Outcome {
    double cost = 0;
    Place place;
  };

  int addNode(Node node, Interval range, double reference);
  int columnsOf(const Node& node) const;
  template <class Visit>
  void forEachOutcome(const Node& node, Visit visit) const;
  void tabulate(const Node& node);
  void passOffers(Node& node);
  void passCharges(Node& node);

  const Network& network_;
  WorkClock& clock_;
  std::vector<Choice> choices_;
  std::vector<Node> nodes_;
  std::vector<int> nodeOfStage_;
  /// By stage, and at each point of its hazard: the effect of a station, and the costs without and with one.
  struct Effects {
    Curve passed;
    std::array<Curve, 2> cost;
  };
  std::vector<Effects> effects_;
  std::array<std::array<Outcome, kPoints>, kPoints> outcomes_;
  double bound_ = 0;
};

}  // namespace qualopt::assembly_network
