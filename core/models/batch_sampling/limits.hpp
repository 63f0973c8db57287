#pragma once

#include <optional>

#include "models/batch_sampling/quality.hpp"

namespace qualopt::batch_sampling {

bool meetsProducerRisk(const System& system, const SinglePlan& plan);
bool meetsConsumerRisk(const System& system, const SinglePlan& plan);
/// Allows for the rounding by which two ways of summing the AOQ differ.
bool meetsOutgoingLimit(const System& system, double outgoing);

/// The largest lot whose AOQ is within the limit and lets the machine keep up, for a plan that takes this
/// sample and passes this part of the mean defect rate. Sampling a whole lot leaves an AOQ of 0, so it is
/// never below the sample size. The demand alone must be within capacity.
double largestBatchForQuality(const System& system, double sampleSize, double passed);
/// The same within the cap on the lot size.
double largestBatch(const System& system, double sampleSize, double passed);

/// Whether a policy with c ≤ n ≤ Q keeps every limit but the service level, and lets the machine keep up.
bool allowed(const System& system, const Policy& policy, const Sorting& sorting);

/// The acceptance numbers that meet both risks with a sample size, from `least` to `most`; there may be none.
struct RiskWindow {
  int sampleSize = 0;
  int least = 0;
  int most = 0;

  bool open() const { return least <= most; }
};

RiskWindow riskWindow(const System& system, int sampleSize);
/// The window of `start`'s sample size, from the ends of a smaller sample's: both only rise with the size.
RiskWindow widened(const System& system, RiskWindow start);
/// The smallest sample up to `largest` that can meet both risks.
std::optional<int> smallestSample(const System& system, int largest);

}  // namespace qualopt::batch_sampling
