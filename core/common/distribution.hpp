#pragma once

#include <cstdint>
#include <vector>

#include "common/random.hpp"

namespace qualopt {

/// The distribution of a quantity that is never negative: a time or a defect rate.
class Distribution {
 public:
  /// The chance of a value at most x, and the part of the mean that those values make up.
  struct Below {
    double chance = 0;
    double mean = 0;
  };

  /// Always 0.
  Distribution() = default;
  /// Parameters that leave no spread give a constant.
  static Distribution constant(double value);
  static Distribution uniform(double min, double max);
  static Distribution triangular(double min, double mode, double max);
  static Distribution exponential(double mean);
  /// By the mean and standard deviation of the variable itself, not of its logarithm.
  static Distribution lognormal(double mean, double standardDeviation);
  static Distribution gamma(double shape, double scale);
  static Distribution weibull(double shape, double scale);
  static Distribution beta(double alpha, double beta);
  /// Each of the values, of which there must be one at least, is equally likely.
  static Distribution empirical(std::vector<double> values);

  double mean() const { return mean_; }
  double variance() const { return variance_; }
  /// The values of a constant or empirical distribution in rising order; empty for a continuous one.
  const std::vector<double>& values() const { return values_; }

  Below below(double x) const;
  /// Of a continuous distribution, at an x above 0.
  double density(double x) const;
  /// The least value with at least this chance of not being exceeded.
  double quantile(double chance) const;
  double sample(Random& random) const {
    return kind_ == Kind::uniform ? random.uniform(a_, b_) : sampleOther(random);
  }

 private:
  enum class Kind : std::uint8_t { empirical, uniform, triangular, lognormal, gamma, weibull, beta };

  Distribution(Kind kind, double a, double b, double mean, double variance)
      : kind_(kind), a_(a), b_(b), mean_(mean), variance_(variance), values_() {}
  double sampleOther(Random& random) const;

  Kind kind_ = Kind::empirical;
  /// Min and max; shape and scale; alpha and beta; or the mean and standard deviation of the logarithm.
  double a_ = 0;
  double b_ = 0;
  double peak_ = 0;  ///< a triangle's mode, as a share of the way from min to max
  double mean_ = 0;
  double variance_ = 0;
  std::vector<double> values_{0.0};
};

}  // namespace qualopt
