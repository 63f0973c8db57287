#pragma once

#include <string>
#include <string_view>

#include "qualopt/qualopt.hpp"

namespace qualopt {

/// The one entry point behind the public functions, the WebAssembly binding and the fuzzer.
/// `arguments` is a JSON object, or empty. The operations are listed in call.cpp.
std::string call(std::string_view operation, std::string_view theCase, std::string_view arguments,
                 const Progress& onProgress = {});

}  // namespace qualopt
