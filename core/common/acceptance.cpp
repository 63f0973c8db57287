#include "common/acceptance.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace qualopt {
namespace {

// Single probabilities use Loader's saddle-point form, since differences of lgamma lose digits for large
// counts.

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

// The number of defectives in a sample.
class SampleCount {
 public:
  SampleCount(const SinglePlan& plan, double defectRate)
      : kind_(plan.distribution), n_(plan.sampleSize), lot_(plan.lotSize), p_(defectRate), most_(n_) {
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
  double tail(double c, bool atMost) const {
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

 private:
  double logMass(double x) const {
    if (kind_ == SampleDistribution::poisson) return logPoisson(x, n_ * p_);
    if (kind_ == SampleDistribution::binomial) return logBinomial(x, n_, p_, 1 - p_);
    const double in = n_ / lot_;
    const double out = (lot_ - n_) / lot_;
    return logBinomial(x, bad_, in, out) + logBinomial(n_ - x, lot_ - bad_, in, out) -
           logBinomial(n_, lot_, in, out);
  }

  double ratioToNext(double x) const {
    if (kind_ == SampleDistribution::poisson) return n_ * p_ / (x + 1);
    if (kind_ == SampleDistribution::binomial) return (n_ - x) * p_ / ((x + 1) * (1 - p_));
    return (n_ - x) * (bad_ - x) / ((x + 1) * (lot_ - bad_ - n_ + x + 1));
  }

  SampleDistribution kind_;
  double n_;
  double lot_;
  double p_;
  double bad_ = 0;
  double least_ = 0;
  double most_;
};

// The nearest rate that a lot can have.
double attainable(const SinglePlan& plan, double defectRate) {
  if (plan.distribution != SampleDistribution::hypergeometric) return defectRate;
  return defectivesIn(plan.lotSize, defectRate) / plan.lotSize;
}

// The least attainable rate up to `high` at which `reached` holds, or `high`. Once true it must stay true.
template <class Test>
double firstRate(const SinglePlan& plan, double high, const Test& reached) {
  double low = 0;
  while (high - low > 1e-13 * high) {
    const double middle = attainable(plan, (low + high) / 2);
    if (middle <= low || middle >= high) break;
    (reached(middle) ? high : low) = middle;
  }
  return high;
}

}  // namespace

double defectivesIn(double lotSize, double defectRate) { return std::round(lotSize * defectRate); }

double acceptProbability(const SinglePlan& plan, double defectRate) {
  return SampleCount(plan, defectRate).tail(plan.acceptanceNumber, true);
}

double rejectProbability(const SinglePlan& plan, double defectRate) {
  return SampleCount(plan, defectRate).tail(plan.acceptanceNumber, false);
}

AcceptancePoint acceptanceAt(const SinglePlan& plan, double defectRate) {
  const double rate = attainable(plan, defectRate);
  const double accepted = acceptProbability(plan, rate);
  if (std::isinf(plan.lotSize)) return {rate, accepted, rate * accepted, plan.sampleSize};
  const double rest = plan.lotSize - plan.sampleSize;
  return {rate, accepted, rate * accepted * rest / plan.lotSize, plan.sampleSize + (1 - accepted) * rest};
}

AcceptancePoint worstOutgoingQuality(const SinglePlan& plan) {
  // p·Pa is log-concave, so it has one peak, and that lies no higher than (c + 1)/n.
  const bool whole = plan.distribution == SampleDistribution::hypergeometric;
  const double step = whole ? 1 / plan.lotSize : 0;
  const double high = std::min(1.0, (plan.acceptanceNumber + 1) / std::max(1.0, plan.sampleSize) + 2 * step);
  const auto falling = [&](double rate) {
    const double before = whole ? rate : rate * (1 - 1e-7);
    const double after = std::min(1.0, whole ? rate + step : rate * (1 + 1e-7));
    return after * acceptProbability(plan, after) <= before * acceptProbability(plan, before);
  };
  return acceptanceAt(plan, firstRate(plan, attainable(plan, high), falling));
}

double defectRateAccepted(const SinglePlan& plan, double probability) {
  return firstRate(plan, 1, [&](double rate) { return acceptProbability(plan, rate) <= probability; });
}

std::vector<AcceptancePoint> acceptanceCurve(const SinglePlan& plan, double maxDefectRate, int count) {
  const double fallStarts = defectRateAccepted(plan, 0.999);
  const double fallEnds = defectRateAccepted(plan, 0.001);
  std::vector<double> rates{worstOutgoingQuality(plan).defectRate};
  for (int i = 0; i < count; ++i) {
    const double share = i / (count - 1.0);
    rates.push_back(attainable(plan, maxDefectRate * share));
    rates.push_back(attainable(plan, fallStarts + (fallEnds - fallStarts) * share));
  }
  std::sort(rates.begin(), rates.end());
  const double last = attainable(plan, maxDefectRate);
  std::vector<AcceptancePoint> points;
  for (const double rate : rates) {
    if (rate > last) break;
    if (points.empty() || rate > points.back().defectRate) points.push_back(acceptanceAt(plan, rate));
  }
  return points;
}

}  // namespace qualopt
