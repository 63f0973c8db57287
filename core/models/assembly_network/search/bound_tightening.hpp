#pragma once

#include <vector>

#include "models/assembly_network/network.hpp"

namespace qualopt::assembly_network {

/// Keeps rounding from excluding a plan that is tied for the best.
inline constexpr double kMargin = 1e-9;

struct Interval {
  double low = 0;
  double high = kInfinity;
};

/// What is known of one stage in every plan that passes the cutoff.
struct Range {
  Choice inspect = Choice::automatic;
  Interval hazard;
  Interval outgoing;
  /// The highest hazard at which the stage can do without a station.
  double mostUninspected = kInfinity;
  /// What more hazard after the operation would cost from here on, per unit.
  Interval price{0, 0};
};

/// Which plans are still wanted. Costs and the cheapest plan are both taken without regard to limits.
struct Cutoff {
  double ceiling = kInfinity;  ///< they cost at most this
  double slack = 0;            ///< and at most this much more than the cheapest plan
  bool withinLimits = false;   ///< whether they also meet the outgoing limits
};

struct Ranges {
  std::vector<Range> stages;
  double bound = 0;  ///< no wanted plan costs less
  double work = 0;
};

/// Narrows the ranges in turn by three arguments, until the bound stops rising or time is up.
///
/// - Hazards add up along the flows.
/// - Later costs are concave in a stage's outgoing hazard, so they lie below their tangent: what adding or
///   removing a station saves at the tangent's price, it saves at least in truth. So a station implies a high
///   price or hazard, and its absence a low one.
/// - A high hazard costs more than the ceiling allows (see `ChordBound`).
///
/// `known` are ranges to start from, which hold for the same plans.
Ranges tightenRanges(const Network& network, const Cutoff& cutoff, const Search& search, Ranges known = {});

int countOpen(const std::vector<Range>& ranges);

}  // namespace qualopt::assembly_network
