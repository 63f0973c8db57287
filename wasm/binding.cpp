#include <emscripten/bind.h>
#include <emscripten/heap.h>

#include <string>

#include "engine/call.hpp"

namespace {

std::string call(const std::string& operation, const std::string& theCase, const std::string& arguments,
                 const emscripten::val& onProgress) {
  if (onProgress.isUndefined()) return qualopt::call(operation, theCase, arguments);
  return qualopt::call(operation, theCase, arguments, [&](const std::string& result) { onProgress(result); });
}

double heapBytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(qualopt) {
  emscripten::function("call", &call);
  emscripten::function("heapBytes", &heapBytes);
}
