#include "sampling/edge/report.hpp"

#include <cmath>

#include "common/statistics.hpp"
#include "common/text.hpp"

namespace qualopt::sampling {
namespace {

constexpr int kCurvePoints = 41;

// Absent if even the worst lots pass more often than this.
std::optional<double> rateAccepted(const AcceptancePlan& plan, double probability) {
  const double rate = defectRateAccepted(plan, probability);
  return plan.acceptProbability(rate) <= probability ? std::optional(rate) : std::nullopt;
}

double goodRate(const AcceptancePlan& plan, const Qualities& qualities) {
  return qualities.good ? *qualities.good : defectRateAccepted(plan, 0.95);
}

std::string missedRisk(const char* lots, double risk, const char* party, double limit) {
  return "This plan " + std::string(lots) + " " + showPercentAgainst(risk, limit) +
         " of the time, above the " + party + "’s risk of " + showPercent(limit, 12) + ".";
}

}  // namespace

Qualities qualitiesOf(const Requirement& requirement) {
  Qualities qualities;
  if (requirement.hasProducer()) qualities.good = requirement.acceptableQuality;
  if (requirement.hasConsumer()) qualities.bad = requirement.rejectableQuality;
  return qualities;
}

Record planRecord(const AttributePlan& plan) {
  Record record;
  record.set("sampleSize", plan.sampleSize).set("acceptanceNumber", plan.acceptanceNumber);
  if (plan.rejectionNumber > plan.acceptanceNumber + 1) record.set("rejectionNumber", plan.rejectionNumber);
  if (!plan.isDouble()) return record;
  record.set("secondSampleSize", plan.secondSampleSize)
      .set("secondAcceptanceNumber", plan.secondAcceptanceNumber);
  if (plan.secondRejectionNumber > plan.secondAcceptanceNumber + 1) {
    record.set("secondRejectionNumber", plan.secondRejectionNumber);
  }
  return record;
}

Result sampleResult(Status status, const AttributePlan& plan, const AcceptancePlan& onLots,
                    const Qualities& qualities) {
  Result result{
      .status = status, .goal = Goal::sampleSize, .objective = plan.sampleSize, .plan = planRecord(plan)};
  result.breakdown.set("sampleSize", plan.sampleSize);
  if (!plan.isDouble()) return result;
  const double average = onLots.averageSample(goodRate(onLots, qualities));
  result.goal = Goal::averageSample;
  result.objective = average;
  result.breakdown.set("secondSample", average - plan.sampleSize);
  return result;
}

Record figuresOf(const AcceptancePlan& plan, const Qualities& qualities) {
  const bool hasLot = std::isfinite(plan.lotSize);
  Record figures;
  figures.set("rateAccepted95", rateAccepted(plan, 0.95))
      .set("rateAccepted50", rateAccepted(plan, 0.5))
      .set("rateAccepted10", rateAccepted(plan, 0.1));
  if (plan.countsDefects()) figures.set("countsDefects", true);
  if (qualities.good) {
    const AcceptancePoint good = acceptanceAt(plan, *qualities.good);
    figures.set("acceptAtAcceptable", good.acceptProbability)
        .set("rejectAtAcceptable", plan.rejectProbability(*qualities.good))
        .set("averageSampleAtAcceptable", plan.averageSample(*qualities.good));
    if (hasLot) figures.set("inspectedAtAcceptable", good.totalInspection);
  }
  if (qualities.bad) {
    const AcceptancePoint bad = acceptanceAt(plan, *qualities.bad);
    figures.set("acceptAtRejectable", bad.acceptProbability)
        .set("averageSampleAtRejectable", plan.averageSample(*qualities.bad));
    if (hasLot) figures.set("inspectedAtRejectable", bad.totalInspection);
  }
  if (!hasLot) return figures;
  const AcceptancePoint worst = worstOutgoingQuality(plan);
  figures.set("aoql", worst.outgoingQuality).set("aoqlDefectRate", worst.defectRate);
  return figures;
}

double usualRange(const AcceptancePlan& plan, const Qualities& qualities) {
  const double good = qualities.good.value_or(0);
  return qualities.bad ? 1.75 * *qualities.bad - good / 2
                       : std::max(1.25 * good, defectRateAccepted(plan, 0.01));
}

std::vector<Record> curveOf(const AcceptancePlan& plan, double maxDefectRate) {
  const double last = plan.countsDefects() ? maxDefectRate : std::min(1.0, maxDefectRate);
  std::vector<Record> rows;
  for (const AcceptancePoint& point : acceptanceCurve(plan, last, kCurvePoints)) {
    rows.emplace_back()
        .set("defectRate", point.defectRate)
        .set("acceptProbability", point.acceptProbability)
        .set("outgoingQuality", point.outgoingQuality)
        .set("averageSample", plan.averageSample(point.defectRate));
    if (std::isfinite(plan.lotSize)) rows.back().set("totalInspection", point.totalInspection);
  }
  return rows;
}

Record curvesOf(const AcceptancePlan& plan, const Node& parameters, double usual) {
  Record answer;
  answer.set("curve", curveOf(plan, parameters.optionalNumber("maxDefectRate").value_or(usual)));
  return answer;
}

std::string missedRisks(const AcceptancePlan& plan, const Requirement& requirement) {
  std::string words;
  if (!requirement.protectsProducer(plan)) {
    words = missedRisk("rejects a good lot", plan.rejectProbability(requirement.acceptableQuality),
                       "producer", requirement.producerRisk);
  }
  if (!requirement.protectsConsumer(plan)) {
    if (!words.empty()) words += " ";
    words += missedRisk("accepts a bad lot", plan.acceptProbability(requirement.rejectableQuality),
                        "consumer", requirement.consumerRisk);
  }
  return words;
}

Result simulateRisks(Result result, const AcceptancePlan& plan, const Qualities& qualities, const Run& run) {
  const double goodQuality = goodRate(plan, qualities);
  const double badQuality = qualities.bad ? *qualities.bad : defectRateAccepted(plan, 0.1);
  const int lots = affordableLots(plan.drawsPerLot(std::max(goodQuality, badQuality)));
  if (lots == 0)
    throw Errors("/plan/sampleSize", "This sample holds too many defectives to simulate one by one.");
  Random goodLots(run.seed, 0);
  Random badLots(run.seed, 1);
  const double good = simulateLots(plan, goodQuality, lots, goodLots);
  const double bad = simulateLots(plan, badQuality, lots, badLots);
  result.status = Status::estimated;
  result.halfWidth = 0;
  result.details.set("lots", lots)
      .set("acceptableQuality", goodQuality)
      .set("acceptAtAcceptable", good / lots)
      .set("acceptAtAcceptableHalfWidth", shareHalfWidth(good, lots))
      .set("rejectableQuality", badQuality)
      .set("acceptAtRejectable", bad / lots)
      .set("acceptAtRejectableHalfWidth", shareHalfWidth(bad, lots));
  return result;
}

Result simulateRisks(const AttributePlan& plan, double lotSize, SampleDistribution distribution,
                     const Qualities& qualities, const Run& run) {
  const std::unique_ptr<AcceptancePlan> onLots = plan.on(lotSize, distribution);
  Result result =
      simulateRisks(sampleResult(Status::estimated, plan, *onLots, qualities), *onLots, qualities, run);
  if (!plan.isDouble()) return result;

  const DoublePlan inspector = plan.asDouble(lotSize, distribution);
  const double rate = goodRate(inspector, qualities);
  const int lots = affordableLots(inspector.drawsPerLot(rate));
  Random random(run.seed, 2);
  double again = 0;
  for (int lot = 0; lot < lots; ++lot)
    again += inspector.draw(rate, random).sampled > plan.sampleSize ? 1 : 0;
  const double second = plan.secondSampleSize * again / lots;
  result.objective = plan.sampleSize + second;
  result.halfWidth = plan.secondSampleSize * shareHalfWidth(again, lots);
  result.breakdown.set("secondSample", second);
  return result;
}

Errors noPlanToStudy() {
  return {"/plan", "No plan meets this case’s limits. Change them, or add \"plan\" to the case."};
}

}  // namespace qualopt::sampling
