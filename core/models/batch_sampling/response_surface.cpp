#include "models/batch_sampling/response_surface.hpp"

#include <algorithm>
#include <cmath>

#include "models/batch_sampling/limits.hpp"
#include "models/batch_sampling/small_code.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {
namespace {

using Ending = Procedure::Ending;

constexpr int kReplications = 4;
// For the paper's machine this gives its 500,000 time units.
constexpr double kBreakdownsPerDesignRun = 10000;
constexpr std::size_t kMostStages = 40;

Policy policyAt(const Point& point, int c) {
  return {point[0], point[1], point[2], std::min<double>(c, point[2])};
}

double twoDigits(double value) {
  const double unit = std::max(1.0, std::pow(10, std::floor(std::log10(value)) - 1));
  return unit * std::round(value / unit);
}

// For each sample size of the region that can keep the limits with this c, the Q and Z that do. The limit on
// the sample size is left to the stopping rule, as in the paper.
std::vector<Region> admissible(const Simulator& simulator, const Region& region, int c) {
  const System& system = simulator.system;
  const bool anyPlanWillDo = largestBatch(system, 0, system.defectRate.mean()) > 0;
  const double span = region.high[2] - region.low[2];
  const int steps = static_cast<int>(std::min(span, 200.0));
  std::vector<Region> slices;
  for (int step = 0; step <= steps; ++step) {
    Region slice = region;
    slice.low[2] = slice.high[2] = region.low[2] + std::round(span * step / steps);
    const Policy policy = policyAt(slice.low, c);
    if (!meetsProducerRisk(system, policy.samplingPlan()) ||
        !meetsConsumerRisk(system, policy.samplingPlan()))
      continue;
    const double passed = anyPlanWillDo ? 0 : simulator.quality.sorting(policy).passed;
    slice.high[0] = std::min(slice.high[0], largestBatch(system, policy.sampleSize, passed));
    slice.high[1] = std::min(slice.high[1], system.maxHedgingLevel);
    if (slice.low[0] <= slice.high[0] && slice.low[1] <= slice.high[1]) slices.push_back(slice);
  }
  return slices;
}

Stage stageOf(int c, const Surface& surface, const std::vector<Region>& slices) {
  Stage stage{c, surface, policyAt(slices[0].low, c), kInfinity};
  for (const Region& slice : slices) {
    const Point point = surface.lowest(slice);
    if (!(surface.at(point) < stage.cost)) continue;
    stage.policy = policyAt(point, c);
    stage.cost = surface.at(point);
  }
  return stage;
}

// Step 1 for one acceptance number, and steps 2 and 3 after it. Returns why to stop, if it is time to.
std::optional<Ending> addStage(Simulator& simulator, const Region& region, const Effort& effort, int c,
                               Procedure& procedure) {
  const System& system = simulator.system;
  const std::vector<Region> slices = admissible(simulator, region, c);
  if (slices.empty()) {
    // A larger c can only help with the producer's risk.
    return meetsProducerRisk(system, {region.low[2], c + 0.0}) ? std::optional(Ending::nothingLeft)
                                                               : std::nullopt;
  }

  // Every run has random numbers of its own, as the analysis of variance assumes, and the same for each c.
  std::vector<Replication> runs;
  std::vector<Point> points;
  std::vector<Sorting> sortings;
  double leastAccepted = 1;
  for (const Point& point : boxBehnken(region)) {
    const Policy policy = policyAt(point, c);
    const Sorting sorting = simulator.quality.sorting(policy);
    if (!system.stable(outgoingRate(policy, sorting))) return Ending::unstable;
    leastAccepted = std::min(leastAccepted, sorting.accepted);
    Replication run = firstRun(system, policy, sorting, effort, 15 * kReplications, kBreakdownsPerDesignRun);
    for (int i = 0; i < kReplications; ++i) {
      run.number = kDesignRuns + static_cast<double>(runs.size());
      runs.push_back(run);
      points.push_back(point);
      sortings.push_back(sorting);
    }
  }
  const double deadline = kSearchShare * simulator.search.timeLimit();
  const std::vector<RunResult> results = simulator.run(runs, Purpose::price, deadline);
  if (results.size() < runs.size()) return Ending::timeLimit;
  std::vector<double> costs(runs.size());
  for (std::size_t i = 0; i < runs.size(); ++i) {
    costs[i] = costsOf(system, runs[i].policy, sortings[i], results[i].measures).total();
  }

  procedure.stages.push_back(stageOf(c, Surface(region, points, costs), slices));
  const Stage& stage = procedure.stages.back();
  if (stage.policy.sampleSize > system.maxSampleSize) return Ending::sampleTooLarge;
  if (procedure.chosen && stage.cost > procedure.stages[*procedure.chosen].cost) return Ending::costRose;
  procedure.chosen = procedure.stages.size() - 1;
  // The paper's rule would go on for ever once the plans accept every lot.
  if (leastAccepted > 0.999) return Ending::nothingLeft;
  if (procedure.stages.size() == kMostStages) return Ending::mostStages;
  return std::nullopt;
}

}  // namespace

Region regionAround(const System& system, const Policy& policy) {
  const Point most{system.maxBatchSize, system.maxHedgingLevel};
  const Point centre{policy.batchSize, policy.hedgingLevel};
  const Point reach{0.3 * policy.batchSize, 0.3 * std::max(policy.hedgingLevel, policy.batchSize)};
  Region region;
  for (int factor = 0; factor < 2; ++factor) {
    region.low[factor] = std::max(1.0 - factor, twoDigits(std::max(0.0, centre[factor] - reach[factor] - 1)));
    region.high[factor] = std::min(most[factor], twoDigits(centre[factor] + reach[factor] + 1));
  }
  const bool capped = system.maxSampleSize < kLargestSample;
  const double usualSample =
      std::min(system.maxSampleSize, twoDigits(std::max(100.0, 2 * policy.sampleSize)));
  region.high[2] = std::min(capped ? system.maxSampleSize : usualSample, region.low[0]);
  region.low[2] = std::floor(region.high[2] / 10);
  return region;
}

Procedure fitSurfaces(Simulator& simulator, const Region& region, const Effort& effort,
                      const Listener& listener) {
  Procedure procedure;
  for (int c = 0; c <= region.high[2]; ++c) {
    const bool late = !procedure.stages.empty() &&
                      simulator.search.seconds() >= kSearchShare * simulator.search.timeLimit();
    if (const auto ending = late ? Ending::timeLimit : addStage(simulator, region, effort, c, procedure)) {
      procedure.ending = *ending;
      break;
    }
    if (procedure.chosen && listener) listener(procedure.stages[*procedure.chosen].policy);
  }
  return procedure;
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
