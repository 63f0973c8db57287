#pragma once

#include "engine/case.hpp"

namespace qualopt {

/// Solves the case over a range of one input, and finds the values at which the best plan changes.
Record sweepCase(Case& theCase, Json range);

/// Solves the case under each of `arguments`' scenarios, {changes: [{parameter, value}]}, and prices the
/// case's own plan there too.
Record solveScenarios(Case& theCase, const Node& arguments);

}  // namespace qualopt
