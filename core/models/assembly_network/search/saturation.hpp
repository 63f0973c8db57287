// Splits the plans of a deep network into those that let a main line turn wholly defective and those that
// never do.
//
// Once nearly every unit is bad, more defects cost nothing, so a plan can go without stations for as long as
// it likes and scrap everything once. That is dear but needs few stations. Priced stations bound the cost by
// a mixture of such a plan and a clean one with too many stations, which lies far below both. With the two
// kinds apart, each gets its own price and the gap closes.
//
// A few stages along the main line are gates. A plan is saturated at a gate if its hazard there is above a
// cap, and each kind of plan gets a network in which it costs no more than in truth:
//
// - Last saturated at some gate: its hazard is the cap, whatever its parts are like. Later gates are capped.
// - Saturated at none: all gates are capped.
//
// Refusing higher hazards at a capped gate would break the concavity on which the search rests. So a plan may
// trade its hazard for the cap at a fixed price, which it pays if it is above and receives if it is below.
// The lesser of a concave cost and that line is concave. A clean plan gains nothing, since what it would
// receive is much less than the scrap that follows.

#pragma once

#include <vector>

#include "models/assembly_network/network.hpp"

namespace qualopt::assembly_network {

/// The gates, in order. There are none unless defects multiply along a line whose scrap would be much of the
/// best plan's `cost`, and less than a clean plan's `pricedCost`, so that saturation is tempting.
std::vector<int> chooseGates(const Network& network, double cost, double pricedCost);

/// A network for each gate, of the plans that are last saturated there, and then one for the rest. None
/// without gates.
std::vector<Network> kindsOfPlan(const Network& network, const std::vector<int>& gates, double cap);

}  // namespace qualopt::assembly_network
