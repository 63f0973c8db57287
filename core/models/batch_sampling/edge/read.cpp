#include <algorithm>
#include <array>
#include <cmath>

#include "common/text.hpp"
#include "models/batch_sampling/edge/problem.hpp"

namespace qualopt::batch_sampling {
namespace {

// The share of the usual work that a point of a sweep gets.
constexpr double kBriefScale = 0.15;

constexpr std::array<std::array<const char*, 2>, 3> kRegionKeys{{{"minBatchSize", "maxBatchSize"},
                                                                 {"minHedgingLevel", "maxHedgingLevel"},
                                                                 {"minSampleSize", "maxSampleSize"}}};

std::optional<RiskPoint> readRisk(const Node& inputs, const char* quality, const char* risk, Errors& errors) {
  if (inputs[quality] && inputs[risk]) return RiskPoint{inputs.number(quality), inputs.number(risk)};
  if (inputs[quality] || inputs[risk]) {
    errors.add(std::string("/inputs/") + (inputs[risk] ? quality : risk),
               "A quality level and its risk go together. Give both, or neither.");
  }
  return std::nullopt;
}

}  // namespace

std::unique_ptr<Problem> read(const Node& inputs, Errors& errors) {
  System system{.maxProductionRate = inputs.number("maxProductionRate"),
                .demandRate = inputs.number("demandRate"),
                .inspectionTime = inputs.number("inspectionTime"),
                .rectificationTime = inputs.number("rectificationTime"),
                .holdingCost = inputs.number("holdingCost"),
                .backlogCost = inputs.number("backlogCost"),
                .transportCost = inputs.number("transportCost"),
                .inspectionCost = inputs.number("inspectionCost"),
                .rectificationCost = inputs.number("rectificationCost"),
                .replacementCost = inputs.number("replacementCost"),
                .maxBatchSize = inputs.optionalNumber("maxBatchSize").value_or(kLargestQuantity),
                .maxHedgingLevel = inputs.optionalNumber("maxHedgingLevel").value_or(kLargestQuantity),
                .maxSampleSize = inputs.optionalNumber("maxSampleSize").value_or(kLargestSample),
                .defectRate = readDefectRate(inputs, errors),
                .timeToFailure = readDistribution(inputs["timeToFailure"], "/inputs/timeToFailure", errors),
                .timeToRepair = readDistribution(inputs["timeToRepair"], "/inputs/timeToRepair", errors),
                .costing = inputs.text("costing") == "meanQuality" ? Costing::meanQuality : Costing::perLot,
                .sampleDefectives = inputs.text("sampleDefectives") == "rectified"
                                        ? SampleDefectives::rectified
                                        : SampleDefectives::free,
                .minServiceLevel = inputs.optionalNumber("minServiceLevel").value_or(0),
                .maxOutgoingDefectRate = inputs.optionalNumber("maxOutgoingDefectRate").value_or(1),
                .producer = readRisk(inputs, "acceptableQuality", "producerRisk", errors),
                .consumer = readRisk(inputs, "rejectableQuality", "consumerRisk", errors)};

  if (system.timeToFailure.mean() < 1e-100 && !errors.anyUnder("/inputs/timeToFailure")) {
    errors.add("/inputs/timeToFailure",
               "The mean time to failure must be above 0, or the machine would never run. For a machine "
               "that never fails, make the time to repair 0.");
  }
  if (inputs.number("rejectableQuality") <= inputs.number("acceptableQuality")) {
    errors.add("/inputs/rejectableQuality", "The rejectable defect rate must be above the acceptable one.");
  }
  return std::make_unique<BatchProblem>(std::move(system));
}

Policy readPolicy(const Node& plan) {
  if (!plan) throw Errors("/plan", "There is no policy to study. Add \"plan\" to the case.");
  const Policy policy{plan.number("batchSize"), plan.number("hedgingLevel"), plan.number("sampleSize"),
                      plan.number("acceptanceNumber")};
  Errors errors;
  if (policy.sampleSize > policy.batchSize) errors.add("/plan/sampleSize", "The sample must fit in the lot.");
  if (policy.acceptanceNumber > policy.sampleSize) {
    errors.add("/plan/acceptanceNumber", "The acceptance number must be at most the sample size.");
  }
  if (errors.any()) throw std::move(errors);
  return policy;
}

Effort readEffort(const Run& run) {
  return {run.options.integer("replications"), run.options.optionalNumber("horizon"),
          run.options.optionalNumber("warmUp"), run.brief ? kBriefScale : 1};
}

bool regionIsComplete(const Node& options) {
  return std::all_of(kRegionKeys.begin(), kRegionKeys.end(), [&](const auto& keys) {
    return options["region"][keys[0]] && options["region"][keys[1]];
  });
}

Region readRegion(const Node& options, const Region& usual) {
  const Node given = options["region"];
  const std::string path = "/options/region/";
  Region region;
  Errors errors;
  for (int factor = 0; factor < 3; ++factor) {
    const auto [lowKey, highKey] = kRegionKeys[factor];
    const double usualHigh = factor == 2 ? std::min(usual.high[2], region.low[0]) : usual.high[factor];
    region.low[factor] = given.optionalNumber(lowKey).value_or(usual.low[factor]);
    region.high[factor] = given.optionalNumber(highKey).value_or(usualHigh);
    if (region.high[factor] >= region.low[factor] + 2) continue;
    errors.add(path + highKey, "The design needs three whole levels, and this range runs from " +
                                   show(region.low[factor], 10) + " to " + show(region.high[factor], 10) +
                                   ". Widen it.");
  }
  if (region.high[2] > region.low[0]) {
    errors.add(path + "maxSampleSize", "The sample must fit in the region's smallest lot.");
  }
  if (errors.any()) throw std::move(errors);
  return region;
}

}  // namespace qualopt::batch_sampling
