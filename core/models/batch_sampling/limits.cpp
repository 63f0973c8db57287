#include "models/batch_sampling/limits.hpp"

#include <algorithm>
#include <cmath>

#include "models/batch_sampling/search/first_whole.hpp"

namespace qualopt::batch_sampling {

bool meetsProducerRisk(const System& system, const SinglePlan& plan) {
  return !system.producer || plan.rejectProbability(system.producer->defectRate) <= system.producer->risk;
}

bool meetsConsumerRisk(const System& system, const SinglePlan& plan) {
  return !system.consumer || plan.acceptProbability(system.consumer->defectRate) <= system.consumer->risk;
}

bool meetsOutgoingLimit(const System& system, double outgoing) {
  return outgoing <= system.maxOutgoingDefectRate * (1 + 1e-9) + 1e-18;
}

double largestBatchForQuality(const System& system, double sampleSize, double passed) {
  const double sustainable = std::max(0.0, 1 - (1 + 1e-9) * system.demandRate / system.capacity());
  const double limit = std::min(system.maxOutgoingDefectRate, sustainable);
  // The slack lets through a limit that equals the mean defect rate.
  if (passed <= limit * (1 + 1e-11)) return kLargestQuantity;
  return std::floor(sampleSize / (1 - limit / passed));
}

double largestBatch(const System& system, double sampleSize, double passed) {
  return std::min(system.maxBatchSize, largestBatchForQuality(system, sampleSize, passed));
}

bool allowed(const System& system, const Policy& policy, const Sorting& sorting) {
  return policy.sampleSize <= system.maxSampleSize && policy.hedgingLevel <= system.maxHedgingLevel &&
         system.stable(outgoingRate(policy, sorting)) &&
         policy.batchSize <= largestBatch(system, policy.sampleSize, sorting.passed) &&
         meetsProducerRisk(system, policy.samplingPlan()) && meetsConsumerRisk(system, policy.samplingPlan());
}

RiskWindow riskWindow(const System& system, int sampleSize) {
  const double n = sampleSize;
  const double least = firstWhole(0, n, [&](double c) { return meetsProducerRisk(system, {n, c}); });
  const double tooMany = firstWhole(0, n + 1, [&](double c) { return !meetsConsumerRisk(system, {n, c}); });
  return {sampleSize, static_cast<int>(least), static_cast<int>(tooMany) - 1};
}

RiskWindow widened(const System& system, RiskWindow start) {
  const double n = start.sampleSize;
  while (!meetsProducerRisk(system, {n, start.least + 0.0})) ++start.least;
  while (start.most < n && meetsConsumerRisk(system, {n, start.most + 1.0})) ++start.most;
  return start;
}

std::optional<int> smallestSample(const System& system, int largest) {
  for (RiskWindow window{0, 0, -1}; window.sampleSize <= largest; ++window.sampleSize) {
    window = widened(system, window);
    if (window.open()) return window.sampleSize;
  }
  return std::nullopt;
}

}  // namespace qualopt::batch_sampling
