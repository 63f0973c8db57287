#include "common/decimal.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "common/random.hpp"

using namespace qualopt;

namespace {

// False if the number was left to strtod.
bool agreesWithStrtod(const char* text) {
  const auto decimal = readDecimal(text);
  if (!decimal) return false;
  char* end = nullptr;
  const double expected = std::strtod(text, &end);
  if (decimal->value != expected || std::signbit(decimal->value) != std::signbit(expected) ||
      decimal->end != end) {
    FAIL(std::string(text));
  }
  return true;
}

}  // namespace

TEST_CASE("everyday numbers are read without strtod, and to the same bit") {
  for (const char* text : {"0.1", "-0.0", "12.5,", "1E+3", "2.5e-7]", "0.30000000000000004", "1e22"}) {
    CHECK(agreesWithStrtod(text));
  }
  Random random(1);
  int read = 0;
  for (int i = 0; i < 200000; ++i) {
    char text[40];
    std::snprintf(text, sizeof text, "%.*g", random.integer(1, 19), std::pow(10, random.uniform(-3, 12)));
    read += agreesWithStrtod(text) ? 1 : 0;
  }
  CHECK(read > 199900);
}

TEST_CASE("ties, long numbers and far exponents are left to strtod") {
  for (const char* text : {"9007199254740993.0", "4503599627370496.5", "0.12345678901234567890123", "1e23",
                           "1e-300", "1e99999999999999999999", "1e", "nan", ""}) {
    CHECK(!readDecimal(text));
  }
}
