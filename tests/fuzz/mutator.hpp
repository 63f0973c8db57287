#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

namespace qualopt::fuzz {

/// One call, which the fuzzer keeps as three lines of text.
struct Request {
  std::string operation;
  std::string theCase;
  std::string arguments;

  static Request from(std::string_view text);
  std::string text() const { return operation + '\n' + theCase + '\n' + arguments; }
};

/// Changes a few values, mostly within their described ranges so that the solvers are reached, and draws an
/// operation with its arguments. False if the request holds no case of a known model.
bool mutate(Request& request, unsigned seed);

}  // namespace qualopt::fuzz
