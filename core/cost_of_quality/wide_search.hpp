#pragma once

#include "cost_of_quality/contest.hpp"

namespace qualopt::cost_of_quality {

/// Settles the contest by branching on checkpoints, lowest bound first, until what is left can be eliminated.
void searchWide(Contest& contest, const Choices& choices);

}  // namespace qualopt::cost_of_quality
