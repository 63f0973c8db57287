// After which machines of a line should bad units be screened out, and how fast should the line run?
//
// The model is that of Michal Penn and Tal Raviv, "Optimizing the Quality Control Station Configuration",
// Technion, Haifa, October 2004, revised September 2006. Equations and lemmas have its numbers.
//
// Notation
//   a         the rate at which units arrive        Y      for each machine, whether a station follows it
//   p, x      a machine's yield and mean time       c, h   its cost for each unit, and for holding one
//   f′        a station's fixed cost                r_B    the penalty on a bad unit that leaves
//   q_0i      the share of arrivals still good after i machines
//   C*(a)     the least cost at the rate a          P*(a)  the revenue less that
//
// The idea, on the paper's line
//   Each machine and station is an M/M/1 queue, whose cost depends only on its flow. A station scraps every
//   bad unit, so the flow at any point depends only on the last station before it. At one rate, the best
//   stations are therefore a shortest path. Over all rates, profit has several peaks, so the rates are
//   bisected, the segment with the highest bound first.
//
// Why the answer is right
//   The shortest path drops a state only if a later last station, which means less flow, is cheaper too. Each
//   plan's cost is convex in the rate (Lemma 4.1), so it lies above its tangent at a segment's left end. The
//   least of those tangents is concave, so it lies above its chord, which bounds the segment's profit.
//
// The general line
//   With inspection errors, rework or times that are not exponential, the last station no longer settles what
//   follows. Three numbers do: the flow, its purity (the share that is good) and its variability. No state
//   dominates another, as a busier machine can steady the flow to the next. So this line is solved by branch
//   and bound, over the stations in line order and over slices of the release rates.
//
//   The bound is a table, filled from the line's end, of the least loss still to come from each cell of flows
//   and purities. Within a cell each queue is replaced by a tangent, and each product by a line under it, so
//   the table is never too high, and its error falls with the square of the cells' size. A required output
//   only closes the last cells that miss it, and a limit on defects those that break it. When branching has
//   cost as much as the table, a finer one is laid over the rates that are still open. Every plan that the
//   bound cannot rule out is priced exactly, at its own rate.
//
// Which part calls which
//   least_cost.cpp             `leastCost`, at one rate
//     search/shortest_path     the recursion, on costs or on their tangents
//     search/penn_raviv        the paper's own recursion and bound, for `Method::pennRaviv`
//   most_profit.cpp            `mostProfit`: bisects the rates, and calls both of those too
//     search/best_rate         the best rate for given stations, to polish each better plan
//   best_plans.cpp             `bestPlans`, for the general line
//     search/cost_to_go        the table, on the cells of search/grid and with the lines of search/passage
//     search/shortlist         the best plans so far, each at its rate from search/pricing
//   All price their answer by evaluation.hpp, on the queues of queue.hpp. edge/problem.cpp picks among the
//   three, capacity.hpp says what the line can take, and simulation.hpp and ranking.hpp check the formulas.

#pragma once

#include <functional>
#include <optional>

#include "common/search.hpp"
#include "models/serial_line/revenue.hpp"
#include "models/serial_line/solution.hpp"

namespace qualopt::serial_line {

/// The cheapest stations at a given rate, or nothing if every plan is overloaded there.
std::optional<Solution> leastCost(const Line& line, double rate, Method method, Search& search);

/// One step of the search: a segment of rates is halved.
struct Split {
  double low = 0;
  double high = 0;
  /// No rate in the segment earns more than this.
  double bound = 0;
  double middle = 0;
  /// P*(middle) and the right half's bound are −∞ if every plan is overloaded there.
  double profit = 0;
  double leftBound = 0;
  double rightBound = 0;
};

/// Sees each step, with the best plan and the bound after it. Returns false to end the search.
using SplitObserver = std::function<bool(const Split&, const Solution&)>;

/// The most profitable stations and rate (equation 12), by best-first bisection of the rates. `revenue` is by
/// arrivals. There is always a plan, since the line can be shut down.
Solution mostProfit(const Line& line, const Revenue& revenue, Method method, Search& search,
                    const SplitObserver& observer = {});

}  // namespace qualopt::serial_line
