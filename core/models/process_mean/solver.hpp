// At which mean should one process be set, when several products with their own limits come from it?
//
// The model is that of Jirarat Teeravaraprug, "Multi-Product Process Mean with Customer's Loss
// Consideration", Industrial Engineering Department, Thammasat University. The method here is not from the
// paper.
//
// Notation
//   μ, σ      the mean to choose, and the known standard deviation of the process
//   L, U, t   a product's limits and target      k   its coefficient of quadratic (Taguchi) loss
//   attempt   one pass of a unit through the process; a remade unit takes several
//   cell      a range of means
//   turnover  the sum of the sizes of the profit's terms, against which rounding is measured
//
// The idea
//   Profit is a piecewise quadratic smoothed by the normal density: peaks as narrow as σ between long flat
//   stretches, so a local search can end on the wrong one. The range is bisected instead. Far from every
//   limit the profit is a parabola, however wide the cell. Any other cell is split until it is at most 2σ
//   wide, where a Taylor polynomial matches the profit to rounding and is cheap to maximise.
//
//   That needs a normal process in which nothing is remade. A skewed density has an end, past which no
//   polynomial follows it, and remaking makes a product's profit a ratio. Such cases are bisected too, with
//   a bound from each cell's chord and curvature. Share limits only narrow the range: see allowed.hpp.
//
// Why the answer is right
//   The cells cover the range, and one is closed only when a bound on it cannot beat the best mean. The
//   polynomial's error is bounded by Cramér's inequality for the Hermite functions, and is added to that
//   bound.
//
// Which part calls which
//   solver.cpp            depth-first bisection, the half with the higher bound first
//     search/expansion    a cell with its bound, and the polynomial with its error
//       search/parabola   the profit of the products whose limits are out of reach
//     search/chord_search best-first bisection, for skewness, remaking, and costs of rejects alone
//       search/chord_bound  its bound, and why that holds
//     search/polish       follows the slope from the best mean, where profits agree to the last digit
//   The answer is priced by evaluation.hpp.

#pragma once

#include <functional>

#include "common/search.hpp"
#include "models/process_mean/process.hpp"

namespace qualopt::process_mean {

struct Solution {
  double mean = 0;
  double profit = 0;
  /// No mean in the range earns more.
  double bound = 0;
  double cells = 0;
  /// Other means earn the same, and this one is the nearest to `naturalMean`. The search by polynomials never
  /// sets this: it ends in the middle of a flat stretch.
  bool flat = false;
};

/// Prices a search's mean, given the highest bound of its cells.
Solution priced(const Process& process, double mean, double bound, double cells, const Search& search);

/// The most profitable mean of a range in which every remade unit comes to an end. The search goes on to near
/// the limit of rounding, whatever gap is asked for: that costs little, and a large fixed cost then cannot
/// hide which of two peaks is higher.
Solution solve(const Process& process, Range range, Search& search,
               const std::function<void(const Solution&)>& report = {});

}  // namespace qualopt::process_mean
