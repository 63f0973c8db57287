#include "common/single_plan.hpp"

#include <algorithm>
#include <cmath>

namespace qualopt {

double SinglePlan::acceptProbability(double defectRate) const {
  return SampleCount(distribution, sampleSize, lotSize, defectRate).atMost(acceptanceNumber);
}

double SinglePlan::rejectProbability(double defectRate) const {
  return SampleCount(distribution, sampleSize, lotSize, defectRate).above(acceptanceNumber);
}

// p·Pa is log-concave, so it has one peak, and that lies no higher than (c + 1)/n.
double SinglePlan::rateBeyondAoql() const { return (acceptanceNumber + 1) / std::max(1.0, sampleSize); }

bool SinglePlan::acceptsRandomLot(double defectRate, Random& random) const {
  const double enough = acceptanceNumber + 1;
  const double found =
      countsWholeDefectives()
          ? drawFromLot(sampleSize, lotSize, defectivesIn(lotSize, defectRate), random, enough)
          : drawFromStream(sampleSize, defectRate, distribution, random, enough);
  return found < enough;
}

// A draw from a lot takes no logarithm, and counts as a quarter of one from a stream.
double SinglePlan::drawsPerLot(double defectRate) const {
  return countsWholeDefectives() ? std::min(sampleSize, defectivesIn(lotSize, defectRate)) / 4
                                 : std::min(acceptanceNumber, sampleSize * defectRate);
}

}  // namespace qualopt
