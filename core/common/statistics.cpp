#include "common/statistics.hpp"

#include <cmath>
#include <numbers>

namespace qualopt {

// By Lentz's method on its continued fraction (DLMF 8.17.22).
double incompleteBeta(double x, double a, double b) {
  if (x <= 0) return 0;
  if (x >= 1) return 1;
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(1 - x, b, a);
  const auto awayFromZero = [](double value) { return std::abs(value) < 1e-300 ? 1e-300 : value; };
  double fraction = 1;
  double upper = 1;
  double lower = 0;
  for (int term = 1; term < 10000; ++term) {
    const double m = std::floor(term / 2.0);
    const double numerator = term % 2 == 0 ? m * (b - m) * x / ((a + 2 * m - 1) * (a + 2 * m))
                                           : -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1));
    lower = 1 / awayFromZero(1 + numerator * lower);
    upper = awayFromZero(1 + numerator / upper);
    fraction *= upper * lower;
    if (std::abs(upper * lower - 1) < 1e-15) break;
  }
  const double logBeta = std::lgamma(a) + std::lgamma(b) - std::lgamma(a + b);
  return std::exp(a * std::log(x) + b * std::log1p(-x) - logBeta) / (a * fraction);
}

double normalDensity(double z) {
  return std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

double normalCdf(double z) { return std::erfc(-z / std::numbers::sqrt2) / 2; }

// Halley's method, from the approximation of Abramowitz and Stegun 26.2.23.
double upperNormalQuantile(double chance) {
  if (chance > 0.5) return -upperNormalQuantile(1 - chance);
  const double t = std::sqrt(-2 * std::log(chance));
  double z =
      t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  // The last few subnormal numbers have too few digits to improve on it.
  for (int round = 0; round < 3 && chance > 1e-320; ++round) {
    const double newton = (normalCdf(-z) - chance) / normalDensity(z);
    z += newton / (1 - z * newton / 2);
  }
  return z;
}

double fTail(double f, double numeratorDegrees, double denominatorDegrees) {
  return incompleteBeta(denominatorDegrees / (denominatorDegrees + numeratorDegrees * f),
                        denominatorDegrees / 2, numeratorDegrees / 2);
}

double studentT95(double degrees) {
  if (degrees >= 30) {
    // The Cornish–Fisher expansion (Abramowitz and Stegun 26.7.5) at z = 1.959964, good to 1e-7 here.
    const double v = 1 / degrees;
    return 1.959963984540054 + v * (2.372271230 + v * (2.822498616 + v * (2.555849680 + v * 1.589534053)));
  }
  double low = 1.9;
  double high = 13;
  while (high - low > 1e-9) {
    const double middle = (low + high) / 2;
    (fTail(middle * middle, 1, degrees) > 0.05 ? low : high) = middle;
  }
  return high;
}

double shareHalfWidth(double hits, double trials) {
  const double share = (hits + 2) / (trials + 4);
  return 1.96 * std::sqrt(share * (1 - share) / (trials + 4));
}

double Tally::halfWidth() const {
  return count_ > 1 ? studentT95(count_ - 1) * std::sqrt(variance() / count_) : 0;
}

}  // namespace qualopt
