#pragma once

// The functions between these two take a small part of the time, so they are compiled for a small download.
#if defined(__clang__) && defined(__EMSCRIPTEN__)
#define QUALOPT_SMALL_CODE_BEGIN \
  _Pragma("clang attribute push(__attribute__((minsize)), apply_to = function)")
#define QUALOPT_SMALL_CODE_END _Pragma("clang attribute pop")
#else
#define QUALOPT_SMALL_CODE_BEGIN
#define QUALOPT_SMALL_CODE_END
#endif
