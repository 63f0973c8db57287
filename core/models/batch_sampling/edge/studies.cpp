#include <algorithm>
#include <array>
#include <cmath>

#include "models/batch_sampling/edge/problem.hpp"
#include "models/batch_sampling/trace.hpp"

namespace qualopt::batch_sampling {
namespace {

constexpr int kMapSizes = 15;
constexpr int kMapLevels = 41;
constexpr double kMapEvents = 4e6;
constexpr double kCurveEvents = 4e5;

Record traceOf(const System& system, Replication run, const Node& parameters, std::uint64_t seed) {
  run.number = kEstimateRuns + parameters.number("run") - 1;
  const Trace trace(system, run, seed, parameters.integer("breakdowns"));
  std::vector<Record> stretches;
  for (const Stretch& stretch : trace.stretches) {
    stretches.emplace_back()
        .set("time", stretch.time)
        .set("duration", stretch.duration)
        .set("stock", stretch.stock)
        .set("position", stretch.position)
        .set("inProcess", stretch.inProcess)
        .set("drainRate", stretch.drainRate)
        .set("productionRate", stretch.productionRate)
        .set("up", stretch.up);
  }
  std::vector<Record> lots;
  for (const Trace::Lot& lot : trace.lots) {
    lots.emplace_back()
        .set("finished", lot.finished)
        .set("arrives", lot.arrives)
        .set("defectRate", lot.defectRate)
        .set("accepted", lot.accepted);
  }
  Record record;
  record.set("stretches", std::move(stretches)).set("lots", std::move(lots));
  return record;
}

// Whole numbers from 0.6 of `reach` below `centre` to 0.8 of it above, within the limits and without repeats.
std::vector<double> axisAround(double centre, double reach, double least, double most, int count) {
  const double low = std::max(least, centre - 0.6 * reach);
  const double high = std::min(std::max(most, centre), centre + 0.8 * reach + 2);
  std::vector<double> values(count);
  for (int i = 0; i < count; ++i) values[i] = std::round(low + (high - low) * i / (count - 1));
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

// All runs meet the same breakdowns. A run prices distant levels up to 1% too high where stock often runs
// out, so each lot size has one at the plan's level and one at the lowest, and the levels between blend the
// two.
Record costMapOf(const System& system, const Policy& policy, const Run& call) {
  Simulator simulator(system, call.search, call.seed);
  const Sorting sorting = simulator.quality.sorting(policy);
  const std::vector<double> levels =
      axisAround(policy.hedgingLevel, std::max(policy.hedgingLevel, policy.batchSize), 0,
                 system.maxHedgingLevel, kMapLevels);
  std::vector<Replication> runs;
  double eventsPerTime = 0;
  for (const double size : axisAround(policy.batchSize, policy.batchSize, std::max(1.0, policy.sampleSize),
                                      system.maxBatchSize, kMapSizes)) {
    Replication run{.policy = policy, .number = kEstimateRuns};
    run.policy.batchSize = size;
    run.outgoing = outgoingRate(run.policy, sorting);
    if (!system.stable(run.outgoing)) break;
    eventsPerTime += eventRate(system, run);
    runs.push_back(run);
  }
  std::vector<Record> columns;
  for (Replication& run : runs) {
    if (call.search.expired()) break;
    run.horizon = kMapEvents / eventsPerTime;
    run.warmUp = run.horizon / 20;
    std::vector<double> costs(levels.size());
    for (const bool isLow : {false, true}) {
      run.policy.hedgingLevel = isLow ? levels[0] : policy.hedgingLevel;
      LevelProfile profile(system, run);
      const double cost = costsOf(system, run.policy, sorting, simulator.measure(run, profile)).total();
      for (std::size_t i = 0; i < levels.size(); ++i) {
        const double lowness =
            std::max(0.0, policy.hedgingLevel - levels[i]) / std::max(1.0, policy.hedgingLevel - levels[0]);
        costs[i] += (isLow ? lowness : 1 - lowness) * std::max(0.0, cost + profile.costChange(levels[i]));
      }
    }
    columns.emplace_back().set("batchSize", run.policy.batchSize).set("costs", costs);
  }
  Record record;
  record.set("hedgingLevels", levels).set("columns", std::move(columns));
  return record;
}

// Counts the verdicts on simulated lots by their defect rate: the check of the paper's section 5.3.
class Verdicts final : public Observer {
 public:
  struct Band {
    double lots = 0;
    double accepted = 0;
    double defectRates = 0;
  };

  explicit Verdicts(double highest) : highest_(highest) {}

  void lot(double /*finished*/, double /*arrives*/, double defectRate, bool accepted) override {
    if (defectRate >= highest_) return;
    Band& band = bands[static_cast<std::size_t>(defectRate / highest_ * (bands.size() - 1))];
    band.lots += 1;
    band.accepted += accepted ? 1 : 0;
    band.defectRates += defectRate;
  }

  std::array<Band, 41> bands;

 private:
  double highest_;
};

Record curvesOf(const System& system, Replication run, std::uint64_t seed) {
  const SinglePlan plan = run.policy.samplingPlan();
  const bool rejects = plan.acceptanceNumber < plan.sampleSize;
  const double needed =
      std::max({rejects ? defectRateAccepted(plan, 0.01) : 0, system.defectRate.quantile(0.99),
                system.consumer ? 1.1 * system.consumer->defectRate : 0, 1e-9});
  const double step = std::pow(10, std::floor(std::log10(needed)));
  const double highest = std::min(1.0, step * std::ceil(needed / step));
  std::vector<Record> points;
  for (const AcceptancePoint& point : acceptanceCurve(plan, highest)) {
    points.emplace_back()
        .set("defectRate", point.defectRate)
        .set("acceptProbability", point.acceptProbability)
        .set("outgoingQuality", point.outgoingQuality)
        .set("totalInspection", point.totalInspection);
  }
  Verdicts verdicts(highest * (1 + 1e-9));
  run.horizon = kCurveEvents / eventRate(system, run);
  simulate(system, run, seed, &verdicts);
  std::vector<Record> simulated;
  for (const Verdicts::Band& band : verdicts.bands) {
    if (band.lots < 100) continue;
    simulated.emplace_back()
        .set("defectRate", band.defectRates / band.lots)
        .set("acceptedShare", band.accepted / band.lots)
        .set("lots", band.lots);
  }
  Record record;
  record.set("points", std::move(points)).set("simulated", std::move(simulated));
  return record;
}

}  // namespace

Replication BatchProblem::firstRun(const Node& plan) const {
  const Policy policy = readPolicy(plan);
  const Sorting sorting = LotQuality(system_, system_.costing).sorting(policy);
  const Replication first{
      .policy = policy, .outgoing = outgoingRate(policy, sorting), .number = kEstimateRuns};
  if (!system_.stable(first.outgoing)) throw Errors("/plan", breaches(system_, policy, sorting));
  return first;
}

Record BatchProblem::traceStudy(const Node& parameters, const Node& plan, Run& run) const {
  return traceOf(system_, firstRun(plan), parameters, run.seed);
}

Record BatchProblem::curvesStudy(const Node& /*parameters*/, const Node& plan, Run& run) const {
  return curvesOf(system_, firstRun(plan), run.seed);
}

Record BatchProblem::costMapStudy(const Node& /*parameters*/, const Node& plan, Run& run) const {
  return costMapOf(system_, firstRun(plan).policy, run);
}

}  // namespace qualopt::batch_sampling
