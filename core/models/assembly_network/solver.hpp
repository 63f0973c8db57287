// After which operations of an assembly network should every unit be inspected?
//
// The model is that of Bong Jin Yum, "Optimal Allocation of Screening Inspection Effort for Nonserial
// Production Systems", M.S. thesis, Oregon State University, 1977. Numbers such as (3-5) are its equations.
// Its own two methods are in enumeration.hpp; the one here is not from the thesis.
//
// Notation
//   stage    an operation, in an order that has parts before their uses
//   e, c     its own defect rate and unit cost      u      units of a part in one unit of its use
//   R, s     its volume and cumulative value        v      the salvage value of a reject
//   l        the cost of inspecting a unit          k      the cost of shipping a defective product
//   a, b     the shares of defective units that a station misses, and of good ones that it rejects
//   w, ρ     the share of rejects that are mended, and the cost of each      F   a station's fixed cost
//   r, z     the shares of units that a station rejects and scraps
//   P, P′    the defect rate before and after any station
//   hazard   −ln(1 − P)
//   price    what a little more of something adds to the cost: of a stage's hazard, or of a limit
//
// The idea
//   The hazards of an assembly's parts add up, and whatever the later stations are, all later costs are
//   concave and rising in each hazard. A concave function lies above its chords and below its tangents.
//   Chords give a lower bound. Tangents let us compare partial plans: charge each for the hazard that it
//   hands on, at the prices of the best plan. If one then undercut the best plan's own first part, swapping
//   it in would give a plan that is cheaper still. Those prices are unknown, but they can be boxed in, and a
//   partial plan that is not the cheapest at any prices in the box can be dropped. Few are left, so dynamic
//   programming is practical.
//
// Wide networks
//   Where parts are shared all across a network, tables have too many hazards to tell their rows apart.
//   Concave curves then take the place of chords: each flow gets a charge on its hazard, and passes to and
//   fro share each part's costs among its uses. That bound is nearly exact, so it settles most stations, and
//   the tables can hold the rest.
//
// A tight station limit
//   With few stations, defects multiply until it may be cheapest to let a whole line turn defective and scrap
//   it once. No one price for a station suits both such plans and clean ones, so a bound for them together is
//   poor. They are told apart by the hazard at a few stages, and each kind is searched with prices of its
//   own.
//
// Remade scrap
//   A fixed cost and rework keep the concavity. Scrap that is made again does not: a station that scraps the
//   share z multiplies all that was spent before it by 1/(1 − z). But that is a sum in logarithms, and the
//   cost is convex in those, so it lies above its tangent at any plan. The tangent is a concave network
//   again, and is solved as above, limits and all. It is exact at its plan, as a rule, and close near it. So
//   each branch takes the tangent at its best plan, and is split on the station that the tangent flatters
//   most. As choices are fixed, the ranges on which the tangent rests narrow, and it comes closer still.
//
// Why the answer is right
//   A plan is dropped only if it cannot beat the best one found, or if another can stand in for it. Where a
//   full table must drop more, the most that this can lose is taken off the bound, or off the rows that stand
//   in. Limits are priced by Lagrange multipliers, and any multipliers give a true bound. Branching closes
//   what gap is left, and every plan reported has been priced and checked by `Evaluation`.
//
// From a case to its answer
//   edge/read.cpp fills inputs.hpp, network.hpp arranges those as stages, and `solve` searches them. Then
//   edge/problem.cpp reports the plan by evaluation.hpp and accounts.hpp, or by remedy.hpp why none fits.
//   The formulas of one station are in station.hpp and remaking.hpp, and simulation.hpp checks them.
//
// Which part calls which (all but the first are in search/)
//   solver.cpp                   finds a first plan where limits are tight, and starts the searches
//     saturation                 splits the plans into kinds, with a network for each
//     branch_and_bound           splits on stations, taking turns with larger tables at the root
//       remade_bounder           where scrap is remade, has node_bounder work on a tangent_network
//       node_bounder             bounds one branch, fixes what choices it can, and picks the next to split
//         bound_tightening       ranges for each stage's hazard and price, and the stations that they decide
//           chord_bound          the bound from chords, and probing to cut the ranges
//         curve_tightening       decides more stations where tables are dear
//           curve_bound          the bound from curves, and probing with it
//         lagrangian_dual        finds multipliers for the limits, which lagrangian_relaxation makes costs
//           descent              a quick local search, which supplies most of the cutting planes
//           frontier_dp          solves the priced network; node_bounder calls it too, with limits enforced
//             state_table        the rival partial plans of one part of the network
//             state_pruner       drops those that are never the cheapest
//               lower_envelope   the linear programme that tells whether one ever is
//   All of them share the incumbent (the best plan and the bound) and take their tuning from params.hpp.

#pragma once

#include "models/assembly_network/solution.hpp"

namespace qualopt::assembly_network {

/// Rows in the tables of the first turn at the root, and of every branch.
inline constexpr int kFirstTableCapacity = 12;

/// The cheapest plan within the limits, or the best plan and bound at the time limit.
/// `firstCapacity` changes only the speed.
Solution solve(const Network& network, Search& search, const Listener& listener = {},
               int firstCapacity = kFirstTableCapacity);

/// A cost that no plan within the limits can beat, found in a few passes over the flows.
double quickBound(const Network& network);

}  // namespace qualopt::assembly_network
