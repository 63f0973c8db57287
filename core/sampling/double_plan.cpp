#include "sampling/double_plan.hpp"

#include <algorithm>
#include <cmath>

namespace qualopt::sampling {

SampleCount DoublePlan::firstCount(double defectRate) const {
  return {distribution, numbers.sampleSize, lotSize, defectRate};
}

SampleCount DoublePlan::secondCount(double defectRate, double foundFirst) const {
  const double rest = lotSize - numbers.sampleSize;
  const double rate =
      countsWholeDefectives() ? (defectivesIn(lotSize, defectRate) - foundFirst) / rest : defectRate;
  return {distribution, numbers.secondSampleSize, rest, rate};
}

// The most that the first sample can hold and the lot still be accepted.
double DoublePlan::lastUndecided() const {
  return std::max(numbers.acceptanceNumber,
                  std::min(numbers.rejectionNumber - 1, numbers.secondAcceptanceNumber));
}

// The chance that the second sample decides the lot, one way or the other. Each further defective in the
// first sample lowers the second's chance to pass by one term, so one tail and a recurrence give them all.
// Only positive terms are added, which keeps tiny risks accurate.
double DoublePlan::decidedLate(const SampleCount& first, double defectRate, bool accepted) const {
  const double low = std::max(numbers.acceptanceNumber + 1, first.least());
  const double high = std::min(lastUndecided(), first.most());
  if (low > high) return 0;
  const double n2 = numbers.secondSampleSize;
  const double rest = lotSize - numbers.sampleSize;
  const double defectives = countsWholeDefectives() ? defectivesIn(lotSize, defectRate) : 0;
  const SampleCount second = secondCount(defectRate, low);

  double mass = first.exactly(low);  // of x in the first sample
  double massBefore = 0;             // of fewer than x, from `low` on
  double edge = 0;                   // of one too many in the second, given x
  double fails = accepted ? 0 : second.above(numbers.secondAcceptanceNumber - low);
  double sum = mass * fails;
  for (int i = 1; i <= high - low; ++i) {
    const double x = low + i;
    const double tooMany = numbers.secondAcceptanceNumber - x + 1;
    const double left = defectives - x;
    massBefore += mass;
    mass = std::isnormal(mass) ? mass * first.ratioToNext(x - 1) : first.exactly(x);
    if (!std::isnormal(edge)) {
      edge = secondCount(defectRate, x).exactly(tooMany);
    } else if (countsWholeDefectives()) {
      edge *= (tooMany + 1) * (rest - left) / ((left + 1) * (n2 - tooMany));
    } else {
      edge /= second.ratioToNext(tooMany);
    }
    // In a finite lot, the defective that the first sample did not take must also miss the second.
    const double step = countsWholeDefectives() ? edge * (rest - left - n2 + tooMany) / (rest - left) : edge;
    fails += step;
    sum += accepted ? step * massBefore : mass * fails;
  }
  if (!accepted) return sum;
  return sum +
         (massBefore + mass) * secondCount(defectRate, high).atMost(numbers.secondAcceptanceNumber - high);
}

double DoublePlan::acceptProbability(double defectRate) const {
  const SampleCount first = firstCount(defectRate);
  return std::min(1.0, first.atMost(numbers.acceptanceNumber) + decidedLate(first, defectRate, true));
}

double DoublePlan::rejectProbability(double defectRate) const {
  const SampleCount first = firstCount(defectRate);
  return std::min(1.0, first.above(lastUndecided()) + decidedLate(first, defectRate, false));
}

double DoublePlan::averageSample(double defectRate) const {
  const SampleCount first = firstCount(defectRate);
  const double undecided = first.above(numbers.acceptanceNumber) - first.above(numbers.rejectionNumber - 1);
  return numbers.sampleSize + numbers.secondSampleSize * std::max(0.0, undecided);
}

double DoublePlan::sampleIfAccepted(double defectRate) const {
  const SampleCount first = firstCount(defectRate);
  const double late = decidedLate(first, defectRate, true);
  if (late == 0) return numbers.sampleSize;
  return numbers.sampleSize +
         numbers.secondSampleSize * (late / (late + first.atMost(numbers.acceptanceNumber)));
}

// The AOQ is a sum of terms p·P(x in the first sample)·P(at most so many in the second), and each of those
// falls once p passes (x + 1)/n.
double DoublePlan::rateBeyondAoql() const { return (lastUndecided() + 1) / numbers.sampleSize; }

DoublePlan::Draw DoublePlan::draw(double defectRate, Random& random) const {
  Draw result;
  const auto take = [&](double units) {
    result.found += countsWholeDefectives()
                        ? drawFromLot(units, lotSize - result.sampled,
                                      defectivesIn(lotSize, defectRate) - result.found, random)
                        : drawFromStream(units, defectRate, distribution, random);
    result.sampled += units;
  };
  take(numbers.sampleSize);
  result.accepted = result.found <= numbers.acceptanceNumber;
  if (result.accepted || result.found >= numbers.rejectionNumber) return result;
  take(numbers.secondSampleSize);
  result.accepted = result.found <= numbers.secondAcceptanceNumber;
  return result;
}

double DoublePlan::drawsPerLot(double defectRate) const {
  const double units = numbers.sampleSize + numbers.secondSampleSize;
  return countsWholeDefectives() ? std::min(units, 2 * defectivesIn(lotSize, defectRate)) / 4
                                 : units * defectRate + 1;
}

}  // namespace qualopt::sampling
