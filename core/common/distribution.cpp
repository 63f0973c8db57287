#include "common/distribution.hpp"

#include <algorithm>
#include <cmath>

#include "common/statistics.hpp"

namespace qualopt {
namespace {

// The regularised lower incomplete gamma function, by its power series (DLMF 8.7.1).
double incompleteGamma(double x, double shape) {
  if (x <= 0) return 0;
  if (x > shape + 9 * std::sqrt(shape) + 40) return 1;  // to the last digit
  double term = 1;
  double sum = 1;
  for (int k = 1; term > 1e-17 * sum; ++k) sum += term *= x / (shape + k);
  return std::min(1.0, sum * std::exp(shape * std::log(x) - x - std::lgamma(shape + 1)));
}

// Γ(1 + x), which gives a Weibull's moments.
double factorial(double x) { return std::exp(std::lgamma(1 + x)); }

// Leva's ratio of uniforms (1992), which takes a logarithm once in a hundred draws. Each lot needs a draw or
// two.
double sampleNormal(Random& random) {
  for (;;) {
    const double u = random.uniform();
    const double v = 1.7156 * (random.uniform() - 0.5);
    const double x = u - 0.449871;
    const double y = std::abs(v) + 0.386595;
    const double q = x * x + y * (0.196 * y - 0.25472 * x);
    if (q < 0.27597 || (q <= 0.27846 && v * v <= -4 * u * u * std::log(u))) return v / u;
  }
}

// A gamma variable of scale 1 and shape at least 1 (Marsaglia and Tsang, 2000).
double sampleGammaFromOne(double shape, Random& random) {
  const double d = shape - 1.0 / 3;
  const double c = 1 / std::sqrt(9 * d);
  for (;;) {
    const double z = sampleNormal(random);
    const double root = 1 + c * z;
    if (root <= 0) continue;
    const double v = root * root * root;
    const double u = random.uniform();
    if (u < 1 - 0.0331 * z * z * z * z || std::log(u) < z * z / 2 + d * (1 - v + std::log(v))) return d * v;
  }
}

// A gamma variable of any shape, as size × exp(exponent): with a small shape the product may underflow, and a
// beta variable needs the ratio of two.
struct GammaDraw {
  double size;
  double exponent;
};

GammaDraw sampleGamma(double shape, Random& random) {
  const double size = sampleGammaFromOne(shape < 1 ? shape + 1 : shape, random);
  return {size, shape < 1 ? std::log(random.uniform()) / shape : 0};
}

double scaled(double size, double exponent) { return exponent == 0 ? size : size * std::exp(exponent); }

}  // namespace

Distribution Distribution::constant(double value) { return empirical({value}); }

Distribution Distribution::uniform(double min, double max) {
  if (min >= max) return constant(min);
  return {Kind::uniform, min, max, (min + max) / 2, (max - min) * (max - min) / 12};
}

Distribution Distribution::triangular(double min, double mode, double max) {
  if (min >= max) return constant(min);
  const double width = max - min;
  const double peak = (mode - min) / width;
  Distribution result(Kind::triangular, min, max, (min + mode + max) / 3,
                      width * width * (1 - peak + peak * peak) / 18);
  result.peak_ = peak;
  return result;
}

Distribution Distribution::exponential(double mean) { return gamma(1, mean); }

Distribution Distribution::lognormal(double mean, double standardDeviation) {
  if (mean <= 0 || standardDeviation <= 1e-12 * mean) return constant(mean);
  const double ratio = standardDeviation / mean;
  const double logVariance = std::log1p(ratio * ratio);
  return {Kind::lognormal, std::log(mean) - logVariance / 2, std::sqrt(logVariance), mean,
          standardDeviation * standardDeviation};
}

Distribution Distribution::gamma(double shape, double scale) {
  if (scale <= 0) return {};
  return {Kind::gamma, shape, scale, shape * scale, shape * scale * scale};
}

Distribution Distribution::weibull(double shape, double scale) {
  if (scale <= 0) return {};
  const double mean = scale * factorial(1 / shape);
  return {Kind::weibull, shape, scale, mean,
          std::max(0.0, scale * scale * factorial(2 / shape) - mean * mean)};
}

Distribution Distribution::beta(double alpha, double beta) {
  const double sum = alpha + beta;
  return {Kind::beta, alpha, beta, alpha / sum, alpha * beta / (sum * sum * (sum + 1))};
}

Distribution Distribution::empirical(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  Tally tally;
  for (const double value : values) tally.add(value);
  Distribution result(Kind::empirical, 0, 0, tally.mean(), tally.variance() * (1 - 1 / tally.count()));
  result.values_ = std::move(values);
  return result;
}

Distribution::Below Distribution::below(double x) const {
  switch (kind_) {
    case Kind::empirical: {
      const auto end = std::upper_bound(values_.begin(), values_.end(), x);
      double sum = 0;
      for (auto value = values_.begin(); value != end; ++value) sum += *value;
      return {static_cast<double>(end - values_.begin()) / values_.size(), sum / values_.size()};
    }
    case Kind::uniform:
    case Kind::triangular: {
      if (x <= a_) return {};
      if (x >= b_) return {1, mean_};
      const double share = (x - a_) / (b_ - a_);
      if (kind_ == Kind::uniform) return {share, share * (a_ + x) / 2};
      // A corner of a triangle has its centre of gravity a third of the way from its base.
      if (share < peak_) return {share * share / peak_, share * share / peak_ * (a_ + 2 * x) / 3};
      const double above = share < 1 ? (1 - share) * (1 - share) / (1 - peak_) : 0;
      return {1 - above, mean_ - above * (b_ + 2 * x) / 3};
    }
    case Kind::lognormal: {
      const double z = (std::log(x) - a_) / b_;
      return {normalCdf(z), mean_ * normalCdf(z - b_)};
    }
    case Kind::gamma:
      return {incompleteGamma(x / b_, a_), mean_ * incompleteGamma(x / b_, a_ + 1)};
    case Kind::weibull: {
      const double hazard = std::pow(x / b_, a_);
      return {-std::expm1(-hazard), mean_ * incompleteGamma(hazard, 1 + 1 / a_)};
    }
    case Kind::beta:
      return {incompleteBeta(x, a_, b_), mean_ * incompleteBeta(x, a_ + 1, b_)};
  }
  return {};
}

double Distribution::density(double x) const {
  switch (kind_) {
    case Kind::empirical:
      return 0;
    case Kind::uniform:
    case Kind::triangular: {
      if (x <= a_ || x >= b_) return 0;
      const double share = (x - a_) / (b_ - a_);
      if (kind_ == Kind::uniform) return 1 / (b_ - a_);
      return 2 * (share <= peak_ ? share / peak_ : (1 - share) / (1 - peak_)) / (b_ - a_);
    }
    case Kind::lognormal:
      return normalDensity((std::log(x) - a_) / b_) / (b_ * x);
    case Kind::gamma:
      return std::exp(a_ * std::log(x / b_) - x / b_ - std::lgamma(a_)) / x;
    case Kind::weibull: {
      const double logHazard = a_ * std::log(x / b_);
      return a_ * std::exp(logHazard - std::exp(logHazard)) / x;
    }
    case Kind::beta: {
      if (x >= 1) return 0;
      const double logBeta = std::lgamma(a_) + std::lgamma(b_) - std::lgamma(a_ + b_);
      return std::exp((a_ - 1) * std::log(x) + (b_ - 1) * std::log1p(-x) - logBeta);
    }
  }
  return 0;
}

double Distribution::quantile(double chance) const {
  // Bisection of the logarithm serves every scale alike.
  double low = 1e-300;
  double high = 1e100;
  if (below(low).chance >= chance) return 0;
  for (int step = 0; step < 62; ++step) {
    const double middle = std::sqrt(low) * std::sqrt(high);
    (below(middle).chance >= chance ? high : low) = middle;
  }
  return high;
}

double Distribution::sampleOther(Random& random) const {
  switch (kind_) {
    case Kind::triangular: {
      const double u = random.uniform();
      return a_ + (b_ - a_) * (u < peak_ ? std::sqrt(u * peak_) : 1 - std::sqrt((1 - u) * (1 - peak_)));
    }
    case Kind::lognormal:
      return std::exp(a_ + b_ * sampleNormal(random));
    case Kind::gamma: {
      if (a_ == 1) return random.exponential(b_);
      const GammaDraw draw = sampleGamma(a_, random);
      return b_ * scaled(draw.size, draw.exponent);
    }
    case Kind::weibull:
      return b_ * std::pow(random.exponential(1), 1 / a_);
    case Kind::beta: {
      const GammaDraw first = sampleGamma(a_, random);
      const GammaDraw second = sampleGamma(b_, random);
      return first.size / (first.size + scaled(second.size, second.exponent - first.exponent));
    }
    default:
      return values_[random.integer(0, static_cast<int>(values_.size()) - 1)];
  }
}

}  // namespace qualopt
