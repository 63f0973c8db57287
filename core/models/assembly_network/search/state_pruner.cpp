#include "models/assembly_network/search/state_pruner.hpp"

#include <algorithm>
#include <numeric>

#include "models/assembly_network/search/params.hpp"

namespace qualopt::assembly_network {

StatePruner::StatePruner(const std::vector<Range>& ranges, std::vector<double> floors, const Pruning& pruning,
                         const Search& search)
    : ranges_(ranges),
      floors_(std::move(floors)),
      pruning_(pruning),
      clock_(search, params::kWorkPerLook, 0),
      envelope_(clock_) {}

void StatePruner::spend(double work) {
  if (!clock_.spend(work)) throw SweepAbandoned();
}

void StatePruner::makePlanes(const StateTable& table) {
  dimensions_ = static_cast<int>(table.stages.size());
  planes_.resize(table.size() * (dimensions_ + 1));
  keys_.resize(table.size());
  for (int row = 0; row < table.size(); ++row) {
    double* plane = &planes_[row * (dimensions_ + 1)];
    plane[0] = table.row(row)[StateTable::priced];
    for (int i = 0; i < dimensions_; ++i) {
      const Interval price = ranges_[table.stages[i]].price;
      const double hazard = table.row(row)[StateTable::hazards + i];
      plane[0] += price.low * hazard;
      plane[i + 1] = (price.high - price.low) * hazard;
    }
  }
  spend(5.0 * static_cast<double>(table.values.size()));
}

/// The filter: where a row dips below the envelope so far, the row that is lowest there belongs to it.
/// Deep dips go first if the rows may not all fit. Returns the deepest dip of a dropped row, but for those
/// that it leaves in `crowdedOut_`.
double StatePruner::keepEnvelope(std::vector<int>& rows, int capacity) {
  std::vector<int> open = std::move(rows);
  rows.clear();
  const auto take = [&](int i) {
    rows.push_back(open[i]);
    envelope_.add(plane(open[i]));
    open.erase(open.begin() + i);
  };
  const auto takeLowest = [&] {
    int lowest = 0;
    double height = kInfinity;
    for (int i = 0; i < open.size(); ++i) {
      if (const double own = heightAt(plane(open[i]), envelope_.witness()); own < height) {
        height = own;
        lowest = i;
      }
    }
    spend(static_cast<double>(open.size()) * (dimensions_ + 2));
    take(lowest);
  };
  // Pivots that cycle or drown in rounding leave a witness at which the row does not dip. The rows that are
  // lowest there would fill the table without ever covering it, so it is kept itself.
  const auto witnessed = [&](int row, double depth) {
    if (dimensions_ > LowerEnvelope::kMostDimensions) return true;
    spend(static_cast<double>(rows.size()) * (dimensions_ + 2));
    const double own = heightAt(plane(row), envelope_.witness());
    return std::all_of(rows.begin(), rows.end(),
                       [&](int kept) { return heightAt(plane(kept), envelope_.witness()) - own > depth; });
  };
  double threshold = open.size() > capacity ? kInfinity : pruning_.negligible;
  for (const int row : open) keys_[row] = kInfinity;
  if (envelope_.size() == 0) takeLowest();
  double lost = 0;
  while (!open.empty()) {
    std::vector<int> waiting;
    double deepest = 0;
    while (!open.empty()) {
      double& dip = keys_[open.back()];
      if (dip > threshold || dip == kInfinity) {
        dip = envelope_.dip(plane(open.back()), pruning_.negligible, threshold);
        spend(10);
      }
      if (!(dip < kInfinity) || (dip > threshold && rows.size() < 2 * capacity)) {
        if (witnessed(open.back(), threshold)) {
          takeLowest();
        } else {
          take(static_cast<int>(open.size()) - 1);
        }
        continue;
      }
      if (dip > pruning_.negligible) waiting.push_back(open.back());
      double& record = dip > pruning_.negligible ? deepest : lost;
      record = std::max(record, dip);
      open.pop_back();
    }
    if (rows.size() >= capacity) {
      if (pruning_.enforce != Enforce::nothing) return std::max(lost, deepest);
      crowdedOut_ = std::move(waiting);
      return lost;
    }
    threshold = std::max(pruning_.negligible, deepest / params::kDipThresholdFall);
    open = std::move(waiting);
  }
  return lost;
}

/// Discounts the rows that are kept until they can stand in for those that found no room, deepest first.
void StatePruner::coverCrowdedOut(StateTable& table, const std::vector<int>& kept) {
  sortByKey(crowdedOut_);
  for (; !crowdedOut_.empty(); crowdedOut_.pop_back()) {
    envelope_.sinkTo(plane(crowdedOut_.back()), 0);
    spend(10);
  }
  const auto discount = [&](int i) { return plane(kept[i])[0] - envelope_.heightOf(i); };
  for (int i = 0; i < kept.size(); ++i) table.row(kept[i])[StateTable::priced] -= discount(i);
  discounts_ += discount(0);
}

/// Makes the envelope that a wanted row must dip below: that of all rows, raised by the slack.
void StatePruner::makeCeiling(std::vector<int> rows) {
  keepEnvelope(rows, std::min(pruning_.capacity, params::kCeilingCapacity));
  envelope_.lift(pruning_.slack + std::min(loss_, pruning_.slack));
}

void StatePruner::sortByKey(std::vector<int>& rows) {
  // A heap sort is a fraction of the size of std::sort, and as quick on so few rows.
  const auto before = [&](int a, int b) { return keys_[a] < keys_[b] || (keys_[a] == keys_[b] && a < b); };
  std::make_heap(rows.begin(), rows.end(), before);
  std::sort_heap(rows.begin(), rows.end(), before);
  spend(100.0 * static_cast<double>(rows.size()));
}

/// Partial plans with equally many stations can stand in for each other under a station limit. One is needed
/// only where it is both the lowest of its kind and within the slack of the lowest of all.
void StatePruner::keepEnvelopeByStations(const StateTable& table, std::vector<int>& rows) {
  for (const int row : rows) keys_[row] = table.row(row)[StateTable::stations];
  sortByKey(rows);
  std::vector<int> kept;
  const int ceilingPlanes = envelope_.size();
  double lost = 0;
  for (auto first = rows.begin(); first != rows.end();) {
    auto last = first;
    while (last != rows.end() &&
           table.row(*last)[StateTable::stations] == table.row(*first)[StateTable::stations])
      ++last;
    std::vector<int> alike(first, last);
    lost = std::max(lost, keepEnvelope(alike, pruning_.capacity));
    envelope_.truncate(ceilingPlanes);
    kept.insert(kept.end(), alike.begin(), alike.end());
    first = last;
  }
  rows = std::move(kept);
  loss_ += lost;
}

/// Under outgoing limits only a row that is no worse in any respect can stand in for another.
void StatePruner::keepUndominated(const StateTable& table, std::vector<int>& rows) {
  std::erase_if(rows, [&](int row) {
    spend(10);
    return envelope_.dip(plane(row), 0, 0) < 0;
  });
  for (const int row : rows) {
    keys_[row] = table.row(row)[StateTable::cost];
    for (int i = 0; i < dimensions_; ++i) {
      keys_[row] += floors_[table.stages[i]] * table.row(row)[StateTable::hazards + i];
    }
  }
  sortByKey(rows);
  const int width = table.width();
  int kept = 0;
  for (const int row : rows) {
    const double* own = table.row(row);
    int rival = kept - 1;
    for (; rival >= 0; --rival) {
      const double* other = table.row(rows[rival]);
      int column = StateTable::stations;
      while (column < width && other[column] <= own[column]) ++column;
      if (column == width) break;
    }
    spend(6.0 * (kept - rival));
    if (rival < 0) rows[kept++] = row;
    if (kept > params::kDominanceRoom * pruning_.capacity) throw SweepAbandoned();
  }
  rows.resize(kept);
}

void StatePruner::prune(StateTable& table) {
  if (table.size() < 2) return;
  if (loss_ + discounts_ > pruning_.hopeless)
    pruning_.capacity = std::min(pruning_.capacity, params::kHopelessCapacity);
  // A row that is as clean as any and costs the ample amount stands in for all that are dearer.
  if (table.size() > pruning_.capacity && pruning_.ample < kInfinity) table.addCleanest(pruning_.ample);
  makePlanes(table);
  envelope_.reset(dimensions_);
  std::vector<int> rows(table.size());
  std::iota(rows.begin(), rows.end(), 0);
  if (pruning_.enforce == Enforce::nothing) {
    loss_ += keepEnvelope(rows, pruning_.capacity);
    if (!crowdedOut_.empty()) coverCrowdedOut(table, rows);
  } else {
    makeCeiling(rows);
    if (pruning_.enforce == Enforce::stationLimit) {
      keepEnvelopeByStations(table, rows);
    } else {
      keepUndominated(table, rows);
    }
  }
  table.keep(rows);
}

}  // namespace qualopt::assembly_network
