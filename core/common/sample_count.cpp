#include "common/sample_count.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace qualopt {
namespace {

// ln n! less Stirling's approximation to it, for n ≥ 1.
double stirlingError(double n) {
  if (n < 16) {
    double factorial = 1;
    for (int k = 2; k <= n; ++k) factorial *= k;
    return std::log(factorial / std::sqrt(2 * std::numbers::pi * n)) - n * std::log(n) + n;
  }
  const double v = 1 / (n * n);
  return (1.0 / 12 - v * (1.0 / 360 - v * (1.0 / 1260 - v * (1.0 / 1680 - v / 1188)))) / n;
}

// x ln(x / mean) + mean − x, by a series where those terms would cancel.
double deviance(double x, double mean) {
  const double v = (x - mean) / (x + mean);
  if (std::abs(v) >= 0.1) return x * std::log(x / mean) + mean - x;
  double sum = (x - mean) * v;
  double term = 2 * x * v;
  for (int odd = 3; odd < 20; odd += 2) sum += (term *= v * v) / odd;
  return sum;
}

double logPoisson(double x, double mean) {
  if (x == 0) return -mean;
  return -stirlingError(x) - deviance(x, mean) - std::log(2 * std::numbers::pi * x) / 2;
}

// Independent Poisson counts of bad and good units are binomial once their sum is given.
double logBinomial(double x, double n, double p, double q) {
  return logPoisson(x, n * p) + logPoisson(n - x, n * q) - logPoisson(n, n);
}

}  // namespace

double defectivesIn(double lotSize, double defectRate) { return std::round(lotSize * defectRate); }

SampleCount::SampleCount(SampleDistribution distribution, double sampleSize, double lotSize,
                         double defectRate)
    : kind_(distribution), n_(sampleSize), lot_(lotSize), p_(defectRate), most_(n_) {
  if (kind_ == SampleDistribution::hypergeometric) {
    bad_ = defectivesIn(lot_, p_);
    p_ = bad_ / lot_;
    least_ = std::max(0.0, n_ + bad_ - lot_);
    most_ = std::min(n_, bad_);
  } else if (n_ * p_ == 0) {
    most_ = 0;
  } else if (kind_ == SampleDistribution::poisson) {
    most_ = std::numeric_limits<double>::infinity();
  } else if (p_ >= 1) {
    least_ = n_;
  }
}

// Only the tail away from the mean is summed: its terms fall quickly, and it is the one that may be tiny.
double SampleCount::tail(double c, bool atMost) const {
  if (c >= most_) return atMost ? 1 : 0;
  if (c < least_) return atMost ? 0 : 1;
  const bool lower = c + 0.5 < n_ * p_;
  double x = lower ? c : c + 1;
  double term = std::exp(logMass(x));
  double sum = term;
  // A subnormal term times a ratio near 1 rounds back to itself, and would never get small.
  while (term > sum * 1e-17 && std::isnormal(term) && (lower ? x > least_ : x < most_)) {
    term *= lower ? 1 / ratioToNext(x - 1) : ratioToNext(x);
    x += lower ? -1 : 1;
    sum += term;
  }
  sum = std::min(sum, 1.0);
  return lower == atMost ? sum : 1 - sum;
}

double SampleCount::exactly(double x) const {
  if (x < least_ || x > most_) return 0;
  return least_ == most_ ? 1 : std::exp(logMass(x));
}

double SampleCount::logMass(double x) const {
  if (kind_ == SampleDistribution::poisson) return logPoisson(x, n_ * p_);
  if (kind_ == SampleDistribution::binomial) return logBinomial(x, n_, p_, 1 - p_);
  const double in = n_ / lot_;
  const double out = (lot_ - n_) / lot_;
  return logBinomial(x, bad_, in, out) + logBinomial(n_ - x, lot_ - bad_, in, out) -
         logBinomial(n_, lot_, in, out);
}

double SampleCount::ratioToNext(double x) const {
  if (kind_ == SampleDistribution::poisson) return n_ * p_ / (x + 1);
  if (kind_ == SampleDistribution::binomial) return (n_ - x) * p_ / ((x + 1) * (1 - p_));
  return (n_ - x) * (bad_ - x) / ((x + 1) * (lot_ - bad_ - n_ + x + 1));
}

// Placing the defectives among the sampled units is the same as placing the sampled units among the
// defectives, so the smaller group is the one drawn.
double drawFromLot(double units, double lotSize, double defectives, Random& random, double enough) {
  const auto draws = static_cast<int>(std::min(units, defectives));
  const double marked = std::max(units, defectives);
  double found = 0;
  for (int drawn = 0; drawn < draws && found < enough; ++drawn) {
    if (random.uniform() * (lotSize - drawn) < marked - found) found += 1;
  }
  return found;
}

// Steps from one defective to the next, so that millions of units at a few ppm are quick.
double drawFromStream(double units, double defectRate, SampleDistribution distribution, Random& random,
                      double enough) {
  if (defectRate <= 0) return 0;
  const bool wholeUnits = distribution != SampleDistribution::poisson;
  if (wholeUnits && defectRate >= 1) return std::min(units, enough);
  const double hazard = wholeUnits ? -std::log1p(-defectRate) : defectRate;
  double position = 0;
  double found = 0;
  while (found < enough) {
    const double gap = random.exponential(1) / hazard;
    position += wholeUnits ? std::floor(gap) + 1 : gap;
    if (position > units) break;
    found += 1;
  }
  return found;
}

}  // namespace qualopt
