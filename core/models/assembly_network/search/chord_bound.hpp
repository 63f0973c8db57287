#pragma once

#include <array>
#include <vector>

#include "models/assembly_network/search/bound_tightening.hpp"

namespace qualopt::assembly_network {

/// A lower bound on the cost of every plan within the ranges. Given a price for its outgoing hazard, a
/// stage's cost is concave in its hazard, so it lies above its chord over the range. The chord's slope prices
/// the hazard of the stage's parts, and the chords' left ends add up to the bound.
class ChordBound {
 public:
  ChordBound(const Network& network, const std::vector<Range>& ranges);

  double bound() const { return bound_; }

  /// Probing: cuts from stage j's range the hazards and choices that would lift the cost above `ceiling`.
  /// Returns the number of stages that it looked at.
  int probe(int j, double ceiling, Range& range);

 private:
  /// A choice at one end of its hazards. Hazards are measured from the low ends of their ranges.
  struct End {
    double hazard = 0;
    double cost = kInfinity;
    double outgoing = 0;

    double at(double price) const { return cost + price * outgoing; }
  };
  struct Line {
    double left = 0;
    double slope = 0;
  };
  struct Piece {
    std::array<End, 2> low;  ///< without a station, and with one
    std::array<End, 2> high;
    double price = 0;
    double capPrice = 0;  ///< if the range reaches a cap, the only slope that holds beyond it
    Line chord;
    double discount = 0;  ///< a probe's pending cut in the price

    Line chordAt(double price) const;
  };

  double lossUpstream(int j, double cut, double negligible, int& visits);

  const Network& network_;
  std::vector<Piece> pieces_;
  std::vector<int> pending_;
  double bound_ = 0;
};

/// Caps the hazards at which defects alone would cost more than `ceiling`. Chords cannot start this, because
/// hazards that multiply along a deep network make them flat.
void capByValue(const Network& network, double ceiling, std::vector<Range>& ranges);

}  // namespace qualopt::assembly_network
