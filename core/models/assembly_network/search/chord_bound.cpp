#include "models/assembly_network/search/chord_bound.hpp"

#include <algorithm>

#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {

ChordBound::Line ChordBound::Piece::chordAt(double price) const {
  Line line{std::min(low[0].at(price), low[1].at(price)), kInfinity};
  if (capPrice > 0) {
    for (const End& end : high) line.left = std::min(line.left, end.at(price) - capPrice * end.hazard);
    return {line.left, capPrice};
  }
  for (const End& end : high) {
    if (end.hazard > 0) line.slope = std::min(line.slope, (end.at(price) - line.left) / end.hazard);
  }
  // A flatter line is always safe, and keeps the products of prices and hazards finite.
  line.slope = line.slope > 0 && line.slope < kInfinity ? std::min(line.slope, 1e150) : 0;
  return line;
}

ChordBound::ChordBound(const Network& network, const std::vector<Range>& ranges)
    : network_(network), pieces_(network.size()) {
  for (int j = network.size() - 1; j >= 0; --j) {
    const Stage& stage = network.stages[j];
    const Range& range = ranges[j];
    Piece& piece = pieces_[j];
    const auto end = [&](bool station, double hazard) {
      const Stage::Effect effect = stage.at(hazard);
      return End{hazard - range.hazard.low, stage.cost(station, effect.rate),
                 (station ? effect.passed : hazard) - range.outgoing.low};
    };
    for (const bool station : {false, true}) {
      if (range.inspect == (station ? Choice::never : Choice::always)) continue;
      piece.low[station] = end(station, range.hazard.low);
      piece.high[station] = end(station, station ? range.hazard.high : range.mostUninspected);
    }
    for (const Link& use : stage.uses) piece.price += use.quantity * pieces_[use.stage].chord.slope;
    if (stage.atCap(range.hazard.high)) piece.capPrice = stage.capPrice;
    piece.chord = piece.chordAt(piece.price);
    bound_ += piece.chord.left;
  }
}

/// How much the bound falls if stage j's slope is lowered by `cut`. The change fades at upstream stations.
double ChordBound::lossUpstream(int j, double cut, double negligible, int& visits) {
  double loss = 0;
  for (;;) {
    for (const Link& part : network_.stages[j].parts) {
      double& discount = pieces_[part.stage].discount;
      if (!(part.quantity * cut > 0)) continue;
      if (discount == 0) {
        pending_.push_back(part.stage);
        std::push_heap(pending_.begin(), pending_.end());
      }
      discount += part.quantity * cut;
    }
    if (pending_.empty()) return loss;
    std::pop_heap(pending_.begin(), pending_.end());
    j = pending_.back();
    pending_.pop_back();
    ++visits;
    Piece& piece = pieces_[j];
    const double most = piece.discount * std::max(piece.high[0].outgoing, piece.high[1].outgoing);
    if (most < negligible || visits > params::kMostProbeVisits) {
      loss += most;
      cut = 0;
    } else {
      const Line chord = piece.chordAt(std::max(0.0, piece.price - piece.discount));
      loss += piece.chord.left - chord.left;
      cut = piece.chord.slope - chord.slope;
    }
    piece.discount = 0;
  }
}

int ChordBound::probe(int j, double ceiling, Range& range) {
  // A chord meets the cost at both ends, so it cuts nothing. A flatter line leaves a gap at the high end, and
  // costs little, because the prices of a few stages upstream make up for it.
  const Piece& piece = pieces_[j];
  const double gap = ceiling - bound_;
  int visits = 1;
  if (piece.capPrice > 0) return visits;
  for (const double share : params::kProbeSlopes) {
    const double slope = share * piece.chord.slope;
    const auto excess = [&](const End& end) {
      return end.at(piece.price) - piece.chord.left - slope * end.hazard;
    };
    const auto cuts = [&](const End& end) { return end.cost < kInfinity && excess(end) > gap; };
    if (!cuts(piece.high[0]) && !cuts(piece.high[1])) continue;
    const double room =
        gap + lossUpstream(j, piece.chord.slope - slope, params::kNegligibleProbeLoss * gap, visits);
    for (const bool station : {false, true}) {
      const double low = excess(piece.low[station]);
      const double high = excess(piece.high[station]);
      if (low == kInfinity || high <= room) continue;
      if (low > room) {
        if (range.inspect == Choice::automatic) range.inspect = station ? Choice::never : Choice::always;
        continue;
      }
      const double cap = range.hazard.low + piece.high[station].hazard * ((room - low) / (high - low));
      if (station) {
        range.hazard.high = std::min(range.hazard.high, std::max(cap, range.mostUninspected));
      } else {
        range.mostUninspected = std::min(range.mostUninspected, cap);
      }
    }
  }
  return visits;
}

void capByValue(const Network& network, double ceiling, std::vector<Range>& ranges) {
  // An assembly's defect rate is at least any weighted mean of its parts' rates. With value as the weight,
  // a stage's rate keeps a price near that of its own rejects, however far away the next station is.
  std::vector<double> outgoing(network.size());
  for (int j = network.size() - 1; j >= 0; --j) {
    const Stage& stage = network.stages[j];
    const double without = stage.failureCost + outgoing[j];
    const StationCurve& curve = stage.curve;
    const double with =
        curve.firstSlope() - curve.easing + (curve.passRelief > 0 ? 0 : without * curve.passShare);
    const double price = stage.inspect == Choice::automatic ? std::min(with, without)
                         : stage.inspect == Choice::always  ? with
                                                            : without;
    if (price > ceiling) ranges[j].hazard.high = hazardOf(ceiling / price);
    double total = 0;
    for (const Link& part : stage.parts) total += part.quantity * network.stages[part.stage].value;
    if (total == 0) continue;
    const double passedOn = price * rateOf(stage.cap);
    for (const Link& part : stage.parts) {
      outgoing[part.stage] +=
          passedOn * part.quantity * std::min(1.0, network.stages[part.stage].value / total);
    }
  }
}

}  // namespace qualopt::assembly_network
