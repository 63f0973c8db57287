#pragma once

#include "models/assembly_network/search/bound_tightening.hpp"

namespace qualopt::assembly_network {

/// Curves do not know of the trade at a stage's cap.
bool suitsCurves(const Network& network);

/// Goes on from `tightenRanges` with the same cutoff. It raises the bound by `CurveBound`, fixes each choice
/// whose opposite would lift that above the ceiling, tightens again, and repeats while that fixes much.
///
/// `plan` should be a good one, and is replaced by any cheaper one that is met.
void tightenByCurves(const Network& network, Cutoff cutoff, const Search& search, Ranges& ranges, Plan& plan);

}  // namespace qualopt::assembly_network
