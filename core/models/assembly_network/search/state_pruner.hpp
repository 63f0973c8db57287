#pragma once

#include <cstdint>
#include <vector>

#include "models/assembly_network/search/bound_tightening.hpp"
#include "models/assembly_network/search/lower_envelope.hpp"
#include "models/assembly_network/search/state_table.hpp"

namespace qualopt::assembly_network {

/// Which limits a sweep enforces. The others are only priced.
enum class Enforce : std::uint8_t { nothing, stationLimit, allLimits };

struct Pruning {
  Enforce enforce = Enforce::nothing;
  /// How far the priced cost of a wanted plan may lie above the least. It is 0 if no limit is enforced.
  double slack = 0;
  /// What one pruning may lose without need.
  double negligible = 0;
  /// Once all prunings have lost this much, the bound is of no use, and only a plan is sought.
  double hopeless = kInfinity;
  /// About the most rows that a table should keep. Fewer lose more.
  int capacity = 0;
  /// Plans with a higher priced cost need not be told apart. Only where no limit is enforced.
  double ample = kInfinity;
};

/// Thrown when a sweep runs out of time or room.
struct SweepAbandoned {};

/// Drops the partial plans that a best plan can do without.
///
/// The cost of finishing a plan is concave in the hazards that its first part hands on. So the first part of
/// a best plan is also the cheapest one when those hazards are charged at that plan's own prices, which lie
/// within the ranges. A partial plan's charged cost is linear in the prices, a plane, so only the plans whose
/// planes are lowest somewhere in that box of prices are needed.
///
/// Where no limit is enforced and the rows do not all fit, those nearest to a dropped row are discounted
/// until they can stand in for it. The bound then loses only what one plan collects on its way, and not the
/// worst of every table.
///
/// Exact solvers of partially observable Markov decision processes prune their value vectors in the same way,
/// and know the method as Lark's filter. See A. R. Cassandra, M. L. Littman and N. L. Zhang, "Incremental
/// Pruning: A Simple, Fast, Exact Method for Partially Observable Markov Decision Processes", UAI 1997,
/// 54–61.
class StatePruner {
 public:
  /// `floors` are lower bounds, by stage, on the prices of hazard without the prices of the limits.
  StatePruner(const std::vector<Range>& ranges, std::vector<double> floors, const Pruning& pruning,
              const Search& search);

  void prune(StateTable& table);

  /// How much dearer than the best plan the best one that is left can be, after its discounts.
  double loss() const { return loss_; }
  double work() const { return clock_.work(); }
  /// Counts work, and throws `SweepAbandoned` once time is up.
  void spend(double work);

 private:
  const double* plane(int row) const { return &planes_[row * (dimensions_ + 1)]; }
  void makePlanes(const StateTable& table);
  double keepEnvelope(std::vector<int>& rows, int capacity);
  void coverCrowdedOut(StateTable& table, const std::vector<int>& kept);
  void makeCeiling(std::vector<int> rows);
  void keepEnvelopeByStations(const StateTable& table, std::vector<int>& rows);
  void keepUndominated(const StateTable& table, std::vector<int>& rows);
  void sortByKey(std::vector<int>& rows);

  const std::vector<Range>& ranges_;
  std::vector<double> floors_;
  Pruning pruning_;
  WorkClock clock_;
  LowerEnvelope envelope_;
  int dimensions_ = 0;
  std::vector<double> planes_;
  std::vector<double> keys_;     ///< by row
  std::vector<int> crowdedOut_;  ///< the rows of the table in hand that found no room
  double loss_ = 0;
  double discounts_ = 0;  ///< the sum of those on each table's most central row
};

}  // namespace qualopt::assembly_network
