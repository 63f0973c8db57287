#include "models/assembly_network/search/curve_bound.hpp"

#include <algorithm>
#include <utility>

#include "models/assembly_network/evaluation.hpp"

namespace qualopt::assembly_network {
namespace {

/// Grids end here. Beyond it a curve is taken to be level, which is safe since none falls.
constexpr double kHighestPoint = 40;
/// Inner points keep this share of their value apart, so that rounding cannot bend a curve the wrong way.
constexpr double kLeastSpacing = 1e-4;
/// Curves level off at this cost, and this many pieces past their grid, which keeps all sums finite.
constexpr double kHighestCost = 1e280;
constexpr double kFurthestShare = 1e9;
/// Each term of the bound gives up this share for rounding.
constexpr double kRounding = 1e-11;

/// Lowers a curve where rounding has made it fall.
template <class Curve>
void keepRising(Curve& curve, int size) {
  for (int i = size - 2; i >= 0; --i) curve[i] = std::min(curve[i], curve[i + 1]);
}

}  // namespace

CurveBound::Place CurveBound::Node::place(double hazard, int from) const {
  if (size == 1) return {};
  while (from < size - 2 && hazard > grid[from + 1]) ++from;
  const double share = (hazard - grid[from]) / (grid[from + 1] - grid[from]);
  return {from, std::clamp(share, -kFurthestShare, cutShort ? 1 : kFurthestShare)};
}

CurveBound::CurveBound(const Network& network, const std::vector<Range>& ranges, const Plan& reference,
                       WorkClock& clock)
    : network_(network), clock_(clock), nodes_(1), effects_(network.size()) {
  const Evaluation typical(network, reference);
  std::size_t mostNodes = 1;
  for (const Stage& stage : network.stages) mostNodes += std::max<std::size_t>(2, stage.parts.size());
  nodes_.reserve(mostNodes);
  for (int j = 0; j < network.size(); ++j) {
    const Stage& stage = network.stages[j];
    const Range& range = ranges[j];
    choices_.push_back(range.inspect);
    // The parts are added one at a time. One whose hazard is settled only adds to the constant.
    double constant = stage.ownHazard;
    std::vector<Link> varying;
    for (const Link& part : stage.parts) {
      const Node& node = nodes_[nodeOfStage_[part.stage]];
      if (node.size > 1) {
        varying.push_back(part);
      } else {
        constant += part.quantity * node.grid[0];
      }
    }
    Interval sum{constant, constant};
    double usual = constant;
    Node next{{}, constant};
    const auto include = [&](int side, const Link& part) {
      next.inflows[side] = {nodeOfStage_[part.stage], part.quantity};
      sum.low += part.quantity * ranges[part.stage].outgoing.low;
      sum.high = std::min(sum.high + part.quantity * ranges[part.stage].outgoing.high, range.hazard.high);
      usual += part.quantity * typical.outgoing[part.stage];
    };
    if (!varying.empty()) include(0, varying[0]);
    for (int i = 1; i < std::max<int>(2, varying.size()); ++i) {
      if (i < varying.size()) include(1, varying[i]);
      next = {{Inflow{addNode(next, sum, usual)}}};
    }
    const Node& hazard = nodes_.back();
    for (int i = 0; i < hazard.size; ++i) {
      const Stage::Effect effect = stage.at(hazard.grid[i]);
      effects_[j].passed[i] = effect.passed;
      for (const bool station : {false, true})
        effects_[j].cost[station][i] = stage.cost(station, effect.rate);
    }
    next.stage = j;
    nodeOfStage_.push_back(addNode(next, range.outgoing, typical.outgoing[j]));
  }
  for (int index = static_cast<int>(nodes_.size()) - 1; index > 0; --index) passCharges(nodes_[index]);
}

/// Calls `visit(row, column, hazard, cost)`, with hazards that rise along each column.
template <class Visit>
void CurveBound::forEachOutcome(const Node& node, Visit visit) const {
  const auto& [first, second] = node.inflows;
  const Node& from = nodes_[first.node];
  for (int column = 0; column < columnsOf(node); ++column) {
    if (node.stage < 0) {
      const double rest = node.constant + second.quantity * nodes_[second.node].grid[column];
      for (int row = 0; row < from.size; ++row)
        visit(row, column, rest + first.quantity * from.grid[row], 0.0);
      continue;
    }
    const Choice choice = choices_[node.stage];
    const bool station = choice == Choice::automatic ? column == 1 : choice == Choice::always;
    const Effects& effects = effects_[node.stage];
    for (int row = 0; row < from.size; ++row)
      visit(row, column, station ? effects.passed[row] : from.grid[row], effects.cost[station][row]);
  }
}

int CurveBound::columnsOf(const Node& node) const {
  if (node.stage < 0) return nodes_[node.inflows[1].node].size;
  return choices_[node.stage] == Choice::automatic ? 2 : 1;
}

/// The grid has the ends of the range, and between them hazards that can really occur, about evenly spaced in
/// the logarithm of the hazard plus the reference's.
int CurveBound::addNode(Node node, Interval range, double reference) {
  const double low = std::min(range.low, kHighestPoint);
  const double high = std::min(range.high, kHighestPoint);
  node.cutShort = range.high > kHighestPoint;
  node.grid[0] = low;
  if (high > low * (1 + kMargin) + 1e-100) {
    const double shift = std::max(std::min(reference, high), 1e-6 * high);
    const double scale = (kPoints - 2) / std::log((high + shift) / (low + shift));
    Curve inner{};
    const auto admit = [&](int, int, double hazard, double) {
      if (!(hazard > low * (1 + kLeastSpacing) && hazard * (1 + kLeastSpacing) < high)) return;
      inner[std::min(kPoints - 3, static_cast<int>(scale * std::log((hazard + shift) / (low + shift))))] =
          hazard;
    };
    forEachOutcome(node, admit);
    admit(0, 0, reference, 0);
    for (const double hazard : inner) {
      if (hazard > node.grid[node.size - 1] * (1 + kLeastSpacing) + 1e-100) node.grid[node.size++] = hazard;
    }
    node.grid[node.size++] = high;
  }
  for (const Inflow& inflow : node.inflows) ++nodes_[inflow.node].uses;
  nodes_.push_back(node);
  return static_cast<int>(nodes_.size()) - 1;
}

void CurveBound::tabulate(const Node& node) {
  int point = 0;
  forEachOutcome(node, [&](int row, int column, double hazard, double cost) {
    const Place place = node.place(hazard, row == 0 ? 0 : point);
    point = place.point;
    outcomes_[column][row] = {std::min(kHighestCost, cost + place.on(node.charge)), place};
  });
  clock_.count(params::kWorkOfOutcome * (4 + nodes_[node.inflows[0].node].size * columnsOf(node)));
}

/// Forwards: takes a share of each inflow's regret, and finds the node's own.
void CurveBound::passOffers(Node& node) {
  for (Inflow& inflow : node.inflows) {
    const Node& from = nodes_[inflow.node];
    for (int i = 0; i < from.size; ++i) inflow.offer[i] = from.regret[i] - inflow.charge[i];
  }
  if (node.size == 1) return;
  tabulate(node);
  const int rows = nodes_[node.inflows[0].node].size;
  const int columns = columnsOf(node);
  Curve& regret = node.regret;
  regret.fill(kInfinity);
  Interval all{kInfinity, -kInfinity};
  for (int column = 0; column < columns; ++column) {
    for (int row = 0; row < rows; ++row) {
      const auto [cost, place] = outcomes_[column][row];
      const double total = cost + node.inflows[0].offer[row] + node.inflows[1].offer[column];
      // An outcome between two points speaks for both.
      if (place.share < 1 - kMargin) regret[place.point] = std::min(regret[place.point], total);
      if (place.share > kMargin) regret[place.point + 1] = std::min(regret[place.point + 1], total);
      all = {std::min(all.low, total), std::max(all.high, total)};
    }
  }
  for (int i = 0; i < node.size; ++i)
    regret[i] = (std::min(regret[i], all.high) - all.low) / std::max(1, node.uses);
}

/// Backwards: splits the node's costs into charges on its inflows, and what is left.
void CurveBound::passCharges(Node& node) {
  tabulate(node);
  auto& [first, second] = node.inflows;
  const int rows = nodes_[first.node].size;
  const int columns = columnsOf(node);
  Curve ofRows;
  Curve ofColumns{};
  // Each is the most that one inflow can be charged, given the charges on the other.
  const auto chargeRows = [&] {
    ofRows.fill(kInfinity);
    for (int column = 0; column < columns; ++column) {
      for (int row = 0; row < rows; ++row)
        ofRows[row] = std::min(ofRows[row], outcomes_[column][row].cost - ofColumns[column]);
    }
  };
  if (second.node > 0) {
    for (int column = 0; column < columns; ++column) ofColumns[column] = -second.offer[column];
    chargeRows();
    for (int row = 0; row < rows; ++row) ofRows[row] = (ofRows[row] - first.offer[row]) / 2;
    for (int column = 0; column < columns; ++column) {
      ofColumns[column] = kInfinity;
      for (int row = 0; row < rows; ++row)
        ofColumns[column] = std::min(ofColumns[column], outcomes_[column][row].cost - ofRows[row]);
    }
    keepRising(ofColumns, columns);
    for (int column = columns - 1; column >= 0; --column) ofColumns[column] -= ofColumns[0];
  }
  chargeRows();
  keepRising(ofRows, rows);
  const double left = ofRows[0] - kRounding * std::abs(ofRows[0]);
  bound_ += left - std::exchange(node.left, left);
  const auto setCharge = [&](Inflow& inflow, const Curve& charge) {
    Node& from = nodes_[inflow.node];
    for (int i = 1; i < from.size; ++i) {
      from.charge[i] += charge[i] - charge[0] - inflow.charge[i];
      inflow.charge[i] = charge[i] - charge[0];
    }
  };
  setCharge(first, ofRows);
  setCharge(second, ofColumns);
}

double CurveBound::improve() {
  for (int index = 1; index < nodes_.size(); ++index) passOffers(nodes_[index]);
  // Sums start afresh, so that rounding does not pile up.
  bound_ = 0;
  for (Node& node : nodes_) {
    node.left = 0;
    node.charge = node.inflows[0].charge = node.inflows[1].charge = {};
  }
  for (int index = static_cast<int>(nodes_.size()) - 1; index > 0; --index) passCharges(nodes_[index]);
  return bound_;
}

double CurveBound::probe(int j, bool station, double negligible) {
  const Choice choice = std::exchange(choices_[j], station ? Choice::always : Choice::never);
  const double before = bound_;
  // The nodes that are touched, as they were. Those not yet done are pending, the latest first.
  std::vector<std::pair<int, Node>> saved;
  std::vector<std::pair<int, int>> pending;
  const auto touch = [&](int index) {
    if (nodes_[index].size == 1 && !saved.empty()) return;
    if (std::any_of(pending.begin(), pending.end(),
                    [index](const auto& other) { return other.first == index; }))
      return;
    pending.emplace_back(index, saved.size());
    saved.emplace_back(index, nodes_[index]);
  };
  touch(nodeOfStage_[j]);
  for (int visits = 0; !pending.empty(); ++visits) {
    const auto latest = std::max_element(pending.begin(), pending.end());
    Node& node = nodes_[latest->first];
    const Curve old = saved[latest->second].second.charge;
    pending.erase(latest);
    Interval change{0, 0};
    for (int i = 1; i < node.size; ++i) {
      change = {std::min(change.low, node.charge[i] - old[i]),
                std::max(change.high, node.charge[i] - old[i])};
    }
    if (visits > 0 && (visits > params::kMostCurveProbeVisits || change.high - change.low <= negligible)) {
      bound_ += change.low;
      continue;
    }
    for (const Inflow& inflow : node.inflows) touch(inflow.node);
    passCharges(node);
  }
  for (const auto& [index, node] : saved) nodes_[index] = node;
  choices_[j] = choice;
  return std::exchange(bound_, before);
}

Plan CurveBound::cheapest() const {
  Plan plan(network_.size());
  std::vector<double> outgoing(network_.size());
  for (int j = 0; j < network_.size(); ++j) {
    const Stage& stage = network_.stages[j];
    const Node& node = nodes_[nodeOfStage_[j]];
    double hazard = stage.ownHazard;
    for (const Link& part : stage.parts) hazard += part.quantity * outgoing[part.stage];
    const auto [rate, passed] = stage.at(hazard);
    const bool pays = stage.cost(true, rate) + node.place(passed).on(node.charge) <
                      stage.cost(false, rate) + node.place(hazard).on(node.charge);
    plan[j] = static_cast<char>(choices_[j] == Choice::automatic ? pays : choices_[j] == Choice::always);
    outgoing[j] = plan[j] ? passed : hazard;
  }
  return plan;
}

}  // namespace qualopt::assembly_network
