#include <algorithm>
#include <cmath>

#include "common/text.hpp"
#include "models/batch_sampling/edge/problem.hpp"
#include "models/batch_sampling/limits.hpp"

// A lot that is sampled whole has an AOQ of 0. So wherever some sample size meets the risks, and demand alone
// is within capacity, some policy keeps every limit. That makes each `refusal` a proof.

namespace qualopt::batch_sampling {
namespace {

// Right at capacity the backlog has no bound, so a remedy stays this far inside it.
constexpr double kUsableCapacity = 0.98;

double threeDigits(double value, bool up) {
  const double scale = std::pow(10, 2 - std::floor(std::log10(value)));
  if (!std::isfinite(scale)) return up ? 1e-300 : 0;
  const double rounded = up ? std::ceil(value * scale) : std::floor(value * scale);
  return scale < 1 ? rounded * std::round(1 / scale) : rounded / scale;
}

std::string overload(const System& system, double outgoing) {
  const std::string returns = outgoing <= 0   ? ""
                              : outgoing >= 1 ? ", and every unit shipped comes back"
                                              : ", or " + show(system.drainRate(outgoing)) + " with returns";
  return "The machine cannot keep up, so the backlog grows for ever. It is up " +
         showPercent(system.availability(), 4) + " of the time and makes at most " + show(system.capacity()) +
         " on average, but demand is " + show(system.demandRate) + returns + ".";
}

// Returns whether lots may be sampled once the remedies are applied.
bool checkRisks(const System& system, Result& result) {
  const int largest = static_cast<int>(std::min(system.maxSampleSize, system.maxBatchSize));
  if (!system.consumer || smallestSample(system, largest)) return largest > 0;

  double least = 1;
  for (RiskWindow window{0, 0, -1}; window.sampleSize <= largest; ++window.sampleSize) {
    window = widened(system, window);
    least = std::min(least, SinglePlan{window.sampleSize + 0.0, window.least + 0.0}.acceptProbability(
                                system.consumer->defectRate));
  }
  addSentence(result.reason, "No sample of up to " + show(largest) + " units holds the consumer’s risk to " +
                                 showPercent(system.consumer->risk) +
                                 (system.producer ? " within the producer’s risk" : "") + ". The least is " +
                                 showPercent(least) + ".");
  const std::optional<int> first = smallestSample(system, kLargestSample);
  if (!first) {
    result.remedies.push_back({"/inputs/consumerRisk", std::min(1.0, threeDigits(least * (1 + 1e-9), true))});
    return largest > 0;
  }
  const double needed = *first;
  addSentence(result.reason, "It takes a sample of " + show(needed) + ".");
  if (needed > system.maxSampleSize) result.remedies.push_back({"/inputs/maxSampleSize", needed});
  if (needed > system.maxBatchSize) result.remedies.push_back({"/inputs/maxBatchSize", needed});
  return true;
}

}  // namespace

std::optional<Result> refusal(const Simulator& simulator) {
  const System& system = simulator.system;
  Result result{.status = Status::infeasible};
  double outgoing = checkRisks(system, result) ? 0 : simulator.quality.sorting({}).passed;
  if (outgoing > system.maxOutgoingDefectRate * (1 + 1e-11)) {
    addSentence(result.reason, "Without sampling, the outgoing defect rate is " + showPercent(outgoing) +
                                   ", above the limit of " + showPercent(system.maxOutgoingDefectRate) + ".");
    result.remedies.push_back(
        {"/inputs/maxOutgoingDefectRate", std::min(1.0, threeDigits(outgoing * (1 - 1e-12), true))});
  }
  if (system.demandRate * (1 + 2e-9) >= system.capacity() * (1 - outgoing)) {
    const bool hopeless = outgoing > 1 - 1e-6;
    addSentence(result.reason, overload(system, outgoing));
    if (hopeless) result.remedies.push_back({"/inputs/maxSampleSize", 1});
    const double most =
        threeDigits(kUsableCapacity * system.capacity() * (hopeless ? 1 : 1 - outgoing), false);
    if (most < system.demandRate) result.remedies.push_back({"/inputs/demandRate", most});
    if (most < kLeastRate) result.remedies.clear();
  }
  if (result.reason.empty()) return std::nullopt;
  return result;
}

Result serviceRefusal(const System& system, const Solution& solution) {
  const double reached = solution.best.tally(&Measures::serviceLevel).mean();
  Result result{.status = Status::infeasible};
  result.reason = "The search found no policy with stock on hand " + showPercent(system.minServiceLevel, 6) +
                  " of the time and a stock target of at most " + show(system.maxHedgingLevel, 10) +
                  ". The nearest reaches " + showPercent(reached, 6) + ".";
  const std::optional<Estimate>& freed = solution.uncapped[1];
  if (freed && serviceMiss(system, *freed) == 0) {
    const double level = std::ceil(threeDigits(1.02 * freed->policy.hedgingLevel, true));
    result.remedies.push_back({"/inputs/maxHedgingLevel", std::min(level, kLargestQuantity)});
  } else {
    result.remedies.push_back(
        {"/inputs/minServiceLevel", std::max(0.0, std::floor(100 * reached - 0.5) / 100)});
  }
  return result;
}

std::string breaches(const System& system, const Policy& policy, const Sorting& sorting,
                     const Estimate* estimate) {
  std::string reasons;
  const auto over = [&](const char* what, const std::string& value, const std::string& limit) {
    addSentence(reasons, std::string("The ") + what + " is " + value + ", above the limit of " + limit + ".");
  };
  const auto capped = [&](const char* what, double value, double limit) {
    if (value > limit) over(what, show(value, 10), show(limit, 10));
  };
  const double outgoing = outgoingRate(policy, sorting);
  const SinglePlan plan = policy.samplingPlan();
  if (!system.stable(outgoing)) reasons = overload(system, outgoing);
  capped("lot size", policy.batchSize, system.maxBatchSize);
  capped("stock target", policy.hedgingLevel, system.maxHedgingLevel);
  capped("sample size", policy.sampleSize, system.maxSampleSize);
  if (!meetsOutgoingLimit(system, outgoing)) {
    over("outgoing defect rate", showPercent(outgoing, 4), showPercent(system.maxOutgoingDefectRate, 4));
  }
  if (system.producer && !meetsProducerRisk(system, plan)) {
    over("producer’s risk", showPercent(plan.rejectProbability(system.producer->defectRate), 4),
         showPercent(system.producer->risk, 4));
  }
  if (system.consumer && !meetsConsumerRisk(system, plan)) {
    over("consumer’s risk", showPercent(plan.acceptProbability(system.consumer->defectRate), 4),
         showPercent(system.consumer->risk, 4));
  }
  if (estimate != nullptr) {
    const Tally service = estimate->tally(&Measures::serviceLevel);
    if (system.levelLimits().miss(service.mean() + service.halfWidth()) > 0) {
      addSentence(reasons, "The service level is " + showPercent(service.mean(), 4) +
                               ", below the limit of " + showPercent(system.minServiceLevel, 4) + ".");
    }
  }
  return reasons;
}

}  // namespace qualopt::batch_sampling
