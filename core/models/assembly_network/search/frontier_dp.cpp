#include "models/assembly_network/search/frontier_dp.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {
namespace {

using Origin = StateTable::Origin;

/// At this hazard a defect is certain, to the last digit.
constexpr double kSaturated = 40;

std::vector<double> priceFloors(const Network& network, const std::vector<Range>& ranges) {
  std::vector<double> floors(network.size());
  for (int j = network.size() - 1; j >= 0; --j) {
    const Stage& stage = network.stages[j];
    const Range& range = ranges[j];
    const double outgoing = stage.outgoingPrice(floors);
    floors[j] = std::min(
        range.inspect == Choice::never ? kInfinity : stage.price(true, range.hazard.high, outgoing),
        range.inspect == Choice::always ? kInfinity : stage.price(false, range.mostUninspected, outgoing));
    if (stage.capPrice > 0) floors[j] = std::min(floors[j], stage.capPrice);
  }
  return floors;
}

class FrontierDp {
 public:
  FrontierDp(const Network& network, const Network& priced, const std::vector<Range>& ranges,
             const Pruning& pruning, const Search& search)
      : pruner(ranges,
               pruning.enforce == Enforce::allLimits ? priceFloors(network, ranges) : std::vector<double>(),
               pruning, search),
        network_(network),
        priced_(priced),
        ranges_(ranges),
        enforce_(pruning.enforce),
        tables_(network.size()),
        tablesAt_(network.size()),
        constants_(network.size()),
        saturation_(network.size(), kSaturated),
        marks_(network.size()),
        spareStations_(network.maxStations) {
    int open = 0;
    for (int j = network.size() - 1; j >= 0; --j) {
      if (network.stages[j].knee < kInfinity || network.stages[j].capPrice > 0) saturation_[j] = kInfinity;
      for (const Link& use : network.stages[j].uses) {
        saturation_[j] = std::max(saturation_[j], saturation_[use.stage] / use.quantity);
      }
      if (ranges[j].inspect == Choice::always) --spareStations_;
      if (ranges[j].inspect == Choice::automatic) ++open;
    }
    counting_ =
        enforce_ == Enforce::stationLimit || (enforce_ == Enforce::allLimits && open > spareStations_);
    finished_.add({});
  }

  StatePruner pruner;

  /// Returns the complete plans that are left, which may be none.
  const StateTable& run() {
    std::vector<int> partsLeft(network_.size());
    std::vector<int> ready;
    for (int j = network_.size() - 1; j >= 0; --j) {
      partsLeft[j] = static_cast<int>(network_.stages[j].parts.size());
      if (partsLeft[j] == 0) ready.push_back(j);
    }
    while (!ready.empty() && finished_.size() > 0) {
      const int j = takeNarrowest(ready);
      advance(j);
      for (const Link& use : network_.stages[j].uses) {
        if (--partsLeft[use.stage] > 0) continue;
        ready.insert(std::lower_bound(ready.begin(), ready.end(), use.stage, std::greater()), use.stage);
      }
    }
    return finished_;
  }

  Plan planOf(int row) const {
    Plan plan(network_.size());
    std::vector<int> pending{finished_.origins[row].first};
    while (!pending.empty()) {
      const int entry = pending.back();
      pending.pop_back();
      if (entry >= 0) {
        pending.push_back(history_[entry].first);
        pending.push_back(history_[entry].second);
      } else if (entry != Origin::kNone) {
        plan[Origin::station(entry)] = 1;
      }
    }
    return plan;
  }

 private:
  /// The ready stage that leaves the table with the fewest columns. The list has the earliest stage last.
  int takeNarrowest(std::vector<int>& ready) {
    int best = 0;
    int narrowest = network_.size() + 1;
    for (int place = 0; place < params::kLookahead && place < ready.size() && narrowest > 2; ++place) {
      const int j = ready[ready.size() - 1 - place];
      int columns = 0;
      ++mark_;
      const auto count = [&](int stage) { columns += std::exchange(marks_[stage], mark_) != mark_ ? 1 : 0; };
      count(j);
      for (const Link& use : network_.stages[j].uses) count(use.stage);
      for (const int table : tablesAt_[j]) {
        for (const int stage : tables_[table].stages) count(stage);
      }
      pruner.spend(20.0 + columns);
      if (columns < narrowest) {
        narrowest = columns;
        best = place;
      }
    }
    const int j = ready[ready.size() - 1 - best];
    ready.erase(ready.end() - 1 - best);
    return j;
  }

  void advance(int j) {
    StateTable table{{j}};
    table.add({})[StateTable::hazards] = network_.stages[j].ownHazard + constants_[j];
    for (const int index : tablesAt_[j]) {
      const StateTable other = std::exchange(tables_[index], {});
      stored_ -= static_cast<double>(other.values.size());
      if (other.size() > 0) table = join(table, other);
    }
    tablesAt_[j] = std::vector<int>();
    if (network_.stages[j].capPrice > 0) table = tradeForCap(table, network_.stages[j]);
    table = decide(table, j);
    if (table.size() > 0) table.shedConstants(constants_);
    if (table.size() == 0 || table.stages.empty()) {
      finished_ = join(finished_, table);
      return;
    }
    for (const int stage : table.stages) tablesAt_[stage].push_back(j);
    stored_ += static_cast<double>(table.values.size() + table.stages.size());
    tables_[j] = std::move(table);
  }

  /// Every pair of rows.
  StateTable join(const StateTable& left, const StateTable& right) {
    StateTable both{left.stages};
    std::vector<int> columns{StateTable::priced, StateTable::cost, StateTable::stations};
    for (const int stage : right.stages) columns.push_back(both.column(stage));
    pruner.spend(1.0 * left.width() * right.width());
    reserve(both, 1.0 * left.size() * right.size());
    for (int a = 0; a < left.size(); ++a) {
      for (int b = 0; b < right.size(); ++b) {
        if (counting_ &&
            left.row(a)[StateTable::stations] + right.row(b)[StateTable::stations] > spareStations_)
          continue;
        double* row = both.add({left.origins[a].first, right.origins[b].first});
        std::copy_n(left.row(a), left.width(), row);
        for (int i = 0; i < columns.size(); ++i) row[columns[i]] += right.row(b)[i];
      }
      pruner.spend(10.0 * right.size() * both.width());
    }
    if (left.size() > 1 && right.size() > 1) pruner.prune(both);
    remember(both);
    return both;
  }

  /// Each row as it is, if that is within the stage's cap, and with its hazard traded for the cap.
  StateTable tradeForCap(const StateTable& before, const Stage& stage) const {
    StateTable after{before.stages};
    reserve(after, 2.0 * before.size());
    for (int index = 0; index < before.size(); ++index) {
      const double* old = before.row(index);
      const double excess = old[StateTable::hazards] - stage.cap;
      if (excess < 0) std::copy_n(old, before.width(), after.add(before.origins[index]));
      double* row = after.add(before.origins[index]);
      std::copy_n(old, before.width(), row);
      row[StateTable::priced] += stage.capPrice * excess;
      row[StateTable::cost] += stage.capPrice * excess;
      row[StateTable::hazards] = stage.cap;
    }
    return after;
  }

  /// Each row with a station at stage j and without one. The stage's hazard is the first.
  StateTable decide(const StateTable& before, int j) {
    const Stage& stage = network_.stages[j];
    const Range& range = ranges_[j];
    StateTable after{{before.stages.begin() + 1, before.stages.end()}};
    std::vector<int> columns;
    for (const Link& use : stage.uses) columns.push_back(after.column(use.stage));
    reserve(after, 2.0 * before.size());
    for (int index = 0; index < before.size(); ++index) {
      const double* old = before.row(index);
      const double hazard = std::min(old[StateTable::hazards], saturation_[j]);
      const auto [rate, passed] = stage.at(hazard);
      for (const bool station : {false, true}) {
        if (range.inspect == (station ? Choice::never : Choice::always)) continue;
        const double outgoing = station ? passed : hazard;
        const double stations =
            old[StateTable::stations] + (counting_ && station && range.inspect == Choice::automatic);
        if (counting_ && stations > spareStations_) continue;
        // The other sweeps follow stand-ins for the best plan, which need not keep to its hazards.
        if (enforce_ == Enforce::allLimits &&
            (outgoing > stage.maxHazard * (1 + 1e-14) || outgoing > range.outgoing.high * (1 + kMargin))) {
          continue;
        }
        double* row = after.add({before.origins[index].first, station ? Origin::station(j) : Origin::kNone});
        const double priced = priced_.stages[j].cost(station, rate);
        row[StateTable::priced] = old[StateTable::priced] + priced;
        row[StateTable::cost] =
            old[StateTable::cost] + (enforce_ == Enforce::nothing ? priced : stage.cost(station, rate));
        if (enforce_ == Enforce::stationLimit) {
          row[StateTable::cost] +=
              (priced_.stages[j].failureCost - stage.failureCost) * stage.outgoingRate(station, rate);
        }
        row[StateTable::stations] = stations;
        std::copy(old + StateTable::hazards + 1, old + before.width(), row + StateTable::hazards);
        for (int i = 0; i < columns.size(); ++i) row[columns[i]] += stage.uses[i].quantity * outgoing;
      }
    }
    pruner.spend(300.0 + 100.0 * before.size() + 1.0 * after.width() * stage.uses.size());
    pruner.prune(after);
    remember(after);
    return after;
  }

  void reserve(StateTable& table, double rows) const {
    if (stored_ + rows * table.width() > params::kMostTableValues) throw SweepAbandoned();
    table.values.reserve(static_cast<std::size_t>(rows) * table.width());
    table.origins.reserve(static_cast<std::size_t>(rows));
  }

  /// Leaves each row one entry that stands for all its stations.
  void remember(StateTable& table) {
    for (Origin& origin : table.origins) {
      if (origin.first == Origin::kNone || origin.second == Origin::kNone) {
        origin = {origin.first == Origin::kNone ? origin.second : origin.first};
      } else {
        if (history_.size() == params::kLongestHistory) throw SweepAbandoned();
        history_.push_back(origin);
        origin = {static_cast<int>(history_.size()) - 1};
      }
    }
  }

  const Network& network_;
  const Network& priced_;
  const std::vector<Range>& ranges_;
  Enforce enforce_;
  std::vector<StateTable> tables_;          ///< by the stage that made them; empty once joined
  std::vector<std::vector<int>> tablesAt_;  ///< by stage, the tables that add to its hazard
  StateTable finished_;                     ///< the parts that hand on no varying hazard
  std::vector<Origin> history_;
  std::vector<double> constants_;
  std::vector<double> saturation_;
  std::vector<int> marks_;
  int mark_ = 0;
  int spareStations_;
  bool counting_ = false;
  double stored_ = 0;
};

}  // namespace

SweepResult sweepFrontier(const Network& network, const Network& priced, const std::vector<Range>& ranges,
                          const Pruning& pruning, const Search& search) {
  FrontierDp frontier(network, priced, ranges, pruning, search);
  SweepResult sweep;
  try {
    const StateTable& plans = frontier.run();
    const int column = pruning.enforce == Enforce::nothing ? StateTable::priced : StateTable::cost;
    int best = 0;
    for (int row = 1; row < plans.size(); ++row) {
      if (plans.row(row)[column] < plans.row(best)[column]) best = row;
    }
    sweep.finished = true;
    sweep.loss = frontier.pruner.loss();
    if (plans.size() > 0) {
      sweep.plan = frontier.planOf(best);
      sweep.bound = plans.row(best)[column] - sweep.loss;
      sweep.loss += plans.row(best)[StateTable::cost] - plans.row(best)[column];
    }
    if (pruning.enforce != Enforce::nothing && sweep.loss > pruning.slack) sweep.bound = 0;
  } catch (const SweepAbandoned&) {
    sweep.bound = 0;
  }
  sweep.work = frontier.pruner.work();
  return sweep;
}

}  // namespace qualopt::assembly_network
