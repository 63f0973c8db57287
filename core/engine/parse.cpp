#include "engine/parse.hpp"

#include <algorithm>
#include <string>

#include "schema/node.hpp"

namespace qualopt {
namespace {

// Runs before the parser, so that an oversized input is refused before any of it is built.
void checkLimits(std::string_view text) {
  if (text.size() > kMostBytes) {
    throw Errors("", "The input is larger than the limit of " + std::to_string(kMostBytes >> 20) + " MB.");
  }
  int depth = 0;
  std::size_t values = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '"') {
      for (++i; i < text.size() && text[i] != '"'; ++i) i += text[i] == '\\' ? 1 : 0;
    } else if (letter == ']' || letter == '}') {
      --depth;
    } else if (letter == '[' || letter == '{' || letter == ',') {
      if (letter != ',' && ++depth > kDeepestNesting) {
        throw Errors("",
                     "The input is nested deeper than the limit of " + std::to_string(kDeepestNesting) + ".");
      }
      if (++values > kMostValues) {
        throw Errors("", "The input has more values than the limit of " + std::to_string(kMostValues) + ".");
      }
    }
  }
}

}  // namespace

Json parseJson(std::string_view text) {
  checkLimits(text);
  try {
    return Json::parse(text.data(), text.data() + text.size());
  } catch (const Json::parse_error& error) {
    const std::string_view before = text.substr(0, error.byte > 0 ? error.byte - 1 : 0);
    const auto line = 1 + std::count(before.begin(), before.end(), '\n');
    const std::size_t column = before.size() - before.rfind('\n');  // npos + 1 wraps to the start
    throw Errors("", "This is not valid JSON: see line " + std::to_string(line) + ", column " +
                         std::to_string(column) + ".");
  } catch (const Json::out_of_range&) {
    throw Errors("", "A number in the input is too large.");
  }
}

}  // namespace qualopt
