#pragma once

namespace qualopt {

double normalDensity(double z);
/// Keeps its relative accuracy far into the lower tail; for the upper tail pass −z.
double normalCdf(double z);
/// The z that a standard normal variable exceeds with this chance, which must lie strictly between 0 and 1.
double upperNormalQuantile(double chance);

/// The regularised incomplete beta function: the chance that a Beta(a, b) variable is at most `x`.
double incompleteBeta(double x, double a, double b);
/// The chance that an F variable with these degrees of freedom exceeds `f`.
double fTail(double f, double numeratorDegrees, double denominatorDegrees);
/// The value that Student's |t| exceeds with a chance of 5%.
double studentT95(double degrees);
/// Half the width of a 95% interval for the share `hits`/`trials` (Agresti and Coull): never 0, even with no
/// hits.
double shareHalfWidth(double hits, double trials);

/// A running mean and variance of independent observations (Welford's method).
class Tally {
 public:
  void add(double value) {
    count_ += 1;
    const double step = value - mean_;
    mean_ += step / count_;
    squares_ += step * (value - mean_);
  }
  double count() const { return count_; }
  double mean() const { return mean_; }
  double variance() const { return count_ > 1 ? squares_ / (count_ - 1) : 0; }
  /// Half the width of the mean's 95% confidence interval; 0 until there are two observations.
  double halfWidth() const;

 private:
  double count_ = 0;
  double mean_ = 0;
  double squares_ = 0;
};

}  // namespace qualopt
