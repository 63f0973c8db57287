// What any acceptance sampling plan does to lots of N units with the defect rate p:
//
//   Pa    the chance of accepting a lot; against p, the operating characteristic (OC) curve
//   AOQ   average outgoing quality: the defect rate that goes out      AOQL  its limit, the most over all p
//   ATI   average total inspection: the units inspected for each lot

#pragma once

#include <vector>

#include "common/random.hpp"

namespace qualopt {

/// A rule that accepts or rejects a lot on a sample, as the curves and the simulation see it. A kind of plan
/// (single, double, by variables) answers these questions, and the functions below then work for it.
class AcceptancePlan {
 public:
  explicit AcceptancePlan(double lotSize) : lotSize(lotSize) {}
  virtual ~AcceptancePlan() = default;

  double lotSize;  ///< may be infinite

  /// Pa, which never rises with the defect rate, and 1 − Pa. Each keeps its relative accuracy when tiny.
  virtual double acceptProbability(double defectRate) const = 0;
  virtual double rejectProbability(double defectRate) const = 0;

  /// The mean number of units sampled from a lot, and from a lot that is accepted.
  virtual double averageSample(double defectRate) const = 0;
  virtual double sampleIfAccepted(double defectRate) const = 0;

  /// Whether a lot holds a whole number of defectives, so that only multiples of 1/N are defect rates.
  virtual bool countsWholeDefectives() const = 0;
  /// Whether it counts defects, of which a unit may have several, so that rates may pass 1.
  virtual bool countsDefects() const = 0;
  /// The AOQ is greatest at this rate or below.
  virtual double rateBeyondAoql() const = 0;
  /// Whether the AOQ is known to rise to one peak and then fall. If not, its peaks are scanned for.
  virtual bool hasOnePeak() const { return false; }

  /// Samples one lot by random draws, without the formula for Pa, and roughly how many draws that takes.
  virtual bool acceptsRandomLot(double defectRate, Random& random) const = 0;
  virtual double drawsPerLot(double defectRate) const = 0;
};

/// One point of the OC, AOQ and ATI curves, where rejected lots are screened and defectives found are
/// replaced. Here n is `sampleIfAccepted`.
struct AcceptancePoint {
  double defectRate = 0;
  double acceptProbability = 0;
  double outgoingQuality = 0;  ///< AOQ = p·Pa·(N − n)/N
  double totalInspection = 0;  ///< ATI = n + (1 − Pa)(N − n); the average sample if N is infinite
};

AcceptancePoint acceptanceAt(const AcceptancePlan& plan, double defectRate);

/// The point at which AOQ is greatest: its `outgoingQuality` is the AOQL.
AcceptancePoint worstOutgoingQuality(const AcceptancePlan& plan);

/// The least defect rate at which Pa is at most `probability`, or 1 if there is none. Only where defects
/// are counted can it pass 1.
double defectRateAccepted(const AcceptancePlan& plan, double probability);

/// Points from a rate of 0 to `maxDefectRate`: `count` evenly spaced, as many again where Pa falls, and the
/// AOQL's. A plan that counts whole defectives has them at such rates only.
std::vector<AcceptancePoint> acceptanceCurve(const AcceptancePlan& plan, double maxDefectRate,
                                             int count = 60);

/// How many lots can be simulated in a fraction of a second; 0 if too few to learn anything from.
int affordableLots(double drawsPerLot);

/// Draws a sample from each of `lots` lots, and counts the lots accepted.
int simulateLots(const AcceptancePlan& plan, double defectRate, int lots, Random& random);

}  // namespace qualopt
