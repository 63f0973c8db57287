#pragma once

#include <array>
#include <optional>

#include "common/search.hpp"
#include "models/batch_sampling/search/plan_table.hpp"

namespace qualopt::batch_sampling {

/// Prices for the two ways in which a sampling plan bears on stock. Only simulation can tell the right ones,
/// so the search tries several, and each picks its own plan.
struct Outlook {
  double delayPrice = 0;   ///< of keeping a unit under inspection for a unit of time
  double drainWeight = 1;  ///< on the rough cost of breakdowns, which rises with the returns to replace
  bool samples = true;     ///< if not, the plan is no sampling, whatever the quality limits say
};

inline constexpr Outlook kNoSampling{.samples = false};

struct Candidate {
  Policy policy;
  Sorting sorting;
  Outlook outlook;
  double cost = 0;  ///< rough at first, then simulated
  double miss = 0;  ///< how far the highest level allowed falls short of the least service level

  bool beats(const Candidate& other, double margin = 0) const {
    return miss == other.miss ? cost < other.cost - margin : miss < other.miss;
  }
};

/// Chooses among the plans of a table by formula. Some policy must keep the system's limits on quality.
class Shortlist {
 public:
  Shortlist(const System& system, PlanTable& table);

  /// The likeliest comes first.
  const std::array<Outlook, 6>& outlooks() const { return outlooks_; }

  /// The plan that looks cheapest for this lot size within the limits, with a first guess at the level. There
  /// is none if it would cost more than `ceiling`.
  std::optional<Candidate> best(double batchSize, const Outlook& outlook, double ceiling = kInfinity) const;
  /// The same, for the nearest lot size if this one is beyond the range that can keep the limits.
  std::optional<Candidate> nearest(double batchSize, const Outlook& outlook) const;
  /// The same, for the lot size that looks cheapest.
  std::optional<Candidate> overall(const Outlook& outlook) const;

 private:
  double largestLot() const;

  System system_;  // with the backlog cost that the least service level implies
  PlanTable& table_;
  std::array<Outlook, 6> outlooks_;
  double smallestLot_ = 1;
  double leastUnsampledCost_ = 0;  // of a unit outside the sample, if its lot's defect rate were known
};

/// The cost per unit of time of the stock and backlog that breakdowns cause, if the shortfall were
/// exponential: right near capacity, and only a guide elsewhere.
double roughBreakdownCost(const System& system, double outgoing);

}  // namespace qualopt::batch_sampling
