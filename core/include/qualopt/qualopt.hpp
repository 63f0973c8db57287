#pragma once

#include <functional>
#include <string>
#include <string_view>

/// The whole public C++ interface. JSON text goes in and out, in the form that docs/case-format.md gives.
/// Bad input returns a result with the status "invalid" and never throws. Calls share no mutable state.
namespace qualopt {

/// Receives the best result so far, about five times a second.
using Progress = std::function<void(const std::string& result)>;

/// Every model with its fields, units, ranges and defaults, and the limits on input.
std::string describe();
/// The best plan.
std::string solve(std::string_view theCase, const Progress& onProgress = {});
/// The price of the case's own plan.
std::string evaluate(std::string_view theCase);
/// The case's own plan, checked by simulation.
std::string simulate(std::string_view theCase);
/// The best plan over a range of one input. `range` is {"parameter", "from", "to", "points"}.
std::string sweep(std::string_view theCase, std::string_view range);

}  // namespace qualopt
