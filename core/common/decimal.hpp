#pragma once

#include <optional>

namespace qualopt {

struct Decimal {
  double value;
  const char* end;
};

/// Reads the JSON number that `text` starts with, rounded exactly as strtod rounds it. Gives nothing for the
/// rare ones that double arithmetic cannot settle: over 19 digits, far exponents, and near ties.
std::optional<Decimal> readDecimal(const char* text);

}  // namespace qualopt
