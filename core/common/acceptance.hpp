#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace qualopt {

/// How the number of defectives in a sample is distributed.
enum class SampleDistribution : std::uint8_t { binomial, hypergeometric, poisson };

/// A single sampling plan: inspect `sampleSize` units of a lot, and accept it if at most `acceptanceNumber`
/// are defective. Counts are whole numbers held as doubles, with sampleSize ≤ lotSize. The hypergeometric
/// distribution needs a finite lot, and takes it to hold `defectivesIn` defectives.
struct SinglePlan {
  double sampleSize = 0;
  double acceptanceNumber = 0;
  double lotSize = std::numeric_limits<double>::infinity();
  SampleDistribution distribution = SampleDistribution::binomial;
};

/// The whole number of defectives nearest to this rate.
double defectivesIn(double lotSize, double defectRate);

/// Pa and 1 − Pa. Each keeps its relative accuracy when tiny. The work grows as √acceptanceNumber.
double acceptProbability(const SinglePlan& plan, double defectRate);
double rejectProbability(const SinglePlan& plan, double defectRate);

/// One point of the OC, AOQ and ATI curves, where rejected lots are screened and defectives found are
/// replaced.
struct AcceptancePoint {
  double defectRate = 0;
  double acceptProbability = 0;
  double outgoingQuality = 0;  ///< AOQ = p·Pa·(N − n)/N
  double totalInspection = 0;  ///< ATI = n + (1 − Pa)(N − n); just n if the lot is unlimited
};

AcceptancePoint acceptanceAt(const SinglePlan& plan, double defectRate);

/// The point at which AOQ is greatest: its `outgoingQuality` is the AOQL.
AcceptancePoint worstOutgoingQuality(const SinglePlan& plan);

/// The least defect rate at which Pa is at most `probability`, or 1 if there is none.
double defectRateAccepted(const SinglePlan& plan, double probability);

/// Points from a rate of 0 to `maxDefectRate`: `count` evenly spaced, as many again where Pa falls, and the
/// AOQL's. A hypergeometric plan has them at whole numbers of defectives only.
std::vector<AcceptancePoint> acceptanceCurve(const SinglePlan& plan, double maxDefectRate, int count = 60);

}  // namespace qualopt
