#include "models/batch_sampling/estimate.hpp"

#include <algorithm>

#include "models/batch_sampling/small_code.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {
namespace {

// For all the runs of one policy together: a few seconds of work.
constexpr double kMostEventsInAll = 1e8;
constexpr double kEventsPerBreakdown = 60;
constexpr double kWarmUpShare = 0.1;

}  // namespace

Replication firstRun(const System& system, const Policy& policy, const Sorting& sorting, const Effort& effort,
                     int count, double breakdowns) {
  requireSimulable(system, policy.batchSize);
  Replication run{policy, outgoingRate(policy, sorting)};
  const double mostEvents = std::min(kMostEvents, kMostEventsInAll / count);
  breakdowns *= effort.scale;
  run.horizon = effort.horizon.value_or(
      usualHorizon(system, run, breakdowns, std::min(kEventsPerBreakdown * breakdowns, mostEvents / 2)));
  run.warmUp = effort.warmUp.value_or(kWarmUpShare * run.horizon);
  const double perTime = eventRate(system, run);
  if ((run.warmUp + run.horizon) * perTime > mostEvents) {
    throw Unsimulable{Unsimulable::Cause::length, mostEvents / perTime};
  }
  if (run.warmUp > 1e6 * run.horizon) throw Unsimulable{Unsimulable::Cause::warmUp};
  return run;
}

Tally Estimate::total() const {
  Tally result;
  for (const Costs& run : costs) result.add(run.total());
  return result;
}

Costs Estimate::meanCosts() const {
  Costs mean;
  for (const auto part : {&Costs::holding, &Costs::backlog, &Costs::transport, &Costs::sampling,
                          &Costs::screening, &Costs::rectification, &Costs::replacement}) {
    for (const Costs& run : costs) mean.*part += run.*part / costs.size();
  }
  return mean;
}

Tally Estimate::tally(double Measures::* figure) const {
  Tally result;
  for (const Measures& run : runs) result.add(run.*figure);
  return result;
}

std::vector<Estimate> estimate(Simulator& simulator, const std::vector<Policy>& policies,
                               const Effort& effort, Purpose purpose, double deadline) {
  const std::size_t count = policies.size();
  std::vector<Estimate> estimates;
  std::vector<Replication> runs(count * effort.replications);
  for (const Policy& policy : policies) {
    const Sorting sorting = simulator.quality.sorting(policy);
    Replication run =
        firstRun(simulator.system, policy, sorting, effort, effort.replications, kBreakdownsPerRun);
    for (int i = 0; i < effort.replications; ++i) {
      run.number = (purpose == Purpose::check ? kCheckRuns : kEstimateRuns) + i;
      runs[i * count + estimates.size()] = run;
    }
    estimates.push_back({policy, sorting, run.warmUp, run.horizon});
  }
  const std::vector<RunResult> results = simulator.run(runs, purpose, deadline, 2 * count);
  for (std::size_t first = 0; first < count; ++first) {
    Estimate& target = estimates[first];
    std::vector<Sections> sections;
    for (std::size_t i = first; i < results.size() - results.size() % count; i += count) {
      target.runs.push_back(results[i].measures);
      sections.push_back(results[i].sections);
    }
    if (purpose == Purpose::price) discountLuck(simulator.system, sections, target.runs);
    for (const Measures& run : target.runs)
      target.costs.push_back(costsOf(simulator.system, target.policy, target.sorting, run));
  }
  return estimates;
}

Tally extraCost(const Estimate& dearer, const Estimate& cheaper) {
  Tally extra;
  for (std::size_t i = 0; i < std::min(dearer.costs.size(), cheaper.costs.size()); ++i)
    extra.add(dearer.costs[i].total() - cheaper.costs[i].total());
  return extra;
}

std::optional<Sorting> observedSorting(const Measures& run) {
  if (run.lots == 0) return std::nullopt;
  return Sorting{run.acceptedLots / run.lots, run.passed / run.lots, run.caught / run.lots};
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
