#include <emscripten/bind.h>
#include <emscripten/heap.h>

#include <string>

#include "common/decimal.hpp"
#include "engine/call.hpp"

namespace {

using emscripten::val;

val viewOf(const std::string& text) {
  return val(emscripten::typed_memory_view(text.size(), reinterpret_cast<const unsigned char*>(text.data())));
}

// Embind converts text a character at a time, which takes longer than solving a large case.
std::string fromJavaScript(const val& text) {
  const val bytes = val::global("TextEncoder").new_().call<val>("encode", text);
  std::string result(bytes["length"].as<unsigned>(), '\0');
  viewOf(result).call<void>("set", bytes);
  return result;
}

val toJavaScript(const std::string& text) {
  return val::global("TextDecoder").new_().call<val>("decode", viewOf(text));
}

val call(const std::string& operation, const val& theCase, const val& arguments, const val& onProgress) {
  qualopt::Progress report;
  if (!onProgress.isUndefined())
    report = [&](const std::string& result) { onProgress(toJavaScript(result)); };
  return toJavaScript(qualopt::call(operation, fromJavaScript(theCase), fromJavaScript(arguments), report));
}

double heapBytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

// The C library's strtod works in 128-bit floats, which WebAssembly emulates. The linker sends calls here.
extern "C" double __real_strtod(const char* text, char** end);
extern "C" [[gnu::used]] double __wrap_strtod(const char* text, char** end) {
  const auto decimal = qualopt::readDecimal(text);
  if (!decimal) return __real_strtod(text, end);
  if (end != nullptr) *end = const_cast<char*>(decimal->end);
  return decimal->value;
}

EMSCRIPTEN_BINDINGS(qualopt) {
  emscripten::function("call", &call);
  emscripten::function("heapBytes", &heapBytes);
}
