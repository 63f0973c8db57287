#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace qualopt {

/// A number for a message, to `digits` significant digits.
std::string show(double value, int digits = 6);
/// A fraction as a percentage, such as "0.36%".
std::string showPercent(double fraction, int digits = 3);
/// The same, with enough digits that it does not read like the limit that it misses.
std::string showPercentAgainst(double fraction, double limit);
/// The text in quotation marks, cut short if it is long.
std::string quote(std::string_view text);
/// "a, b and c", or of more than nine items, the first six and a count of the rest.
std::string listOf(const std::vector<std::string>& items, std::string_view conjunction = "and");
/// The same, with each item quoted.
std::string quotedListOf(std::vector<std::string> items, std::string_view conjunction = "and");
/// The candidate that `word` is most likely a slip for, or "" if none is near.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);
/// The number of characters in UTF-8 text.
std::size_t characterCount(std::string_view text);

}  // namespace qualopt
