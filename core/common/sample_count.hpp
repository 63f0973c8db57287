#pragma once

#include <cstdint>
#include <limits>

#include "common/random.hpp"

namespace qualopt {

/// How the number of defectives in a sample is distributed.
enum class SampleDistribution : std::uint8_t { binomial, hypergeometric, poisson };

/// The whole number of defectives nearest to this rate.
double defectivesIn(double lotSize, double defectRate);

/// The number of defectives in one sample. Counts are whole numbers held as doubles. The hypergeometric
/// distribution needs a finite lot, and takes it to hold `defectivesIn` defectives.
///
/// Single probabilities use the saddle-point form of C. Loader, "Fast and Accurate Computation of Binomial
/// Probabilities" (2000), since differences of lgamma lose digits for large counts.
class SampleCount {
 public:
  SampleCount(SampleDistribution distribution, double sampleSize, double lotSize, double defectRate);

  /// The chance of at most `c` defectives, and of more. Each keeps its relative accuracy when tiny. The work
  /// grows as √c.
  double atMost(double c) const { return tail(c, true); }
  double above(double c) const { return tail(c, false); }
  double exactly(double x) const;
  /// The chance of x + 1 over that of x, where x can occur.
  double ratioToNext(double x) const;

  /// The fewest and the most that can occur.
  double least() const { return least_; }
  double most() const { return most_; }

 private:
  double tail(double c, bool atMost) const;
  double logMass(double x) const;

  SampleDistribution kind_;
  double n_;
  double lot_;
  double p_;
  double bad_ = 0;
  double least_ = 0;
  double most_;
};

/// Draw the defectives among some units of a lot, without replacement, and the defectives or defects among
/// some units of a stream. Both stop counting at `enough`.
double drawFromLot(double units, double lotSize, double defectives, Random& random,
                   double enough = std::numeric_limits<double>::infinity());
double drawFromStream(double units, double defectRate, SampleDistribution distribution, Random& random,
                      double enough = std::numeric_limits<double>::infinity());

}  // namespace qualopt
