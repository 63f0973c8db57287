#include "models/batch_sampling/simulator.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <stdexcept>

#include "models/batch_sampling/small_code.hpp"
#include "models/batch_sampling/steady.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {
namespace {

struct Order {
  Replication run;
  LevelLimits limits;
  double purpose = 0;
};

// Orders and results hold nothing but doubles, so they travel as they lie in memory.
template <class Numbers>
Job pack(const Numbers& numbers) {
  Job job(sizeof numbers / sizeof(double));
  std::memcpy(job.data(), &numbers, sizeof numbers);
  return job;
}

template <class Numbers>
Numbers unpack(const Job& job) {
  Numbers numbers;
  const auto finite = [](double value) { return std::isfinite(value); };
  if (job.size() * sizeof(double) != sizeof numbers || !std::all_of(job.begin(), job.end(), finite)) {
    throw std::invalid_argument("A job or its answer does not have the numbers of a simulation run.");
  }
  std::memcpy(static_cast<void*>(&numbers), job.data(), sizeof numbers);
  return numbers;
}

bool whole(double value, double least, double most) {
  return value >= least && value <= most && value == std::floor(value);
}

bool runnable(const System& system, const Replication& run) {
  const Policy& policy = run.policy;
  return whole(policy.batchSize, 1, kLargestQuantity) && whole(policy.hedgingLevel, 0, kLargestQuantity) &&
         whole(policy.sampleSize, 0, std::min<double>(kLargestSample, policy.batchSize)) &&
         whole(policy.acceptanceNumber, 0, policy.sampleSize) && whole(run.number, 0, 1e9) &&
         run.outgoing >= 0 && system.stable(run.outgoing) && run.warmUp >= 0 &&
         run.warmUp + run.horizon > run.warmUp &&
         (run.warmUp + run.horizon) * eventRate(system, run) <= kMostEvents;
}

}  // namespace

Simulator::Simulator(const System& system, Search& search, std::uint64_t seed)
    : system(system), quality(system, system.costing), search(search), seed(seed), log_(system, seed) {
  if (system.costing != Costing::perLot) allLots_.emplace(system, Costing::perLot);
}

Measures Simulator::measure(const Replication& run, LevelProfile& profile) {
  return profileQuickly(system, run, seed, delays(run.policy), log_, profile);
}

Job Simulator::work(const Job& job) {
  const auto [run, limits, number] = unpack<Order>(job);
  if (!runnable(system, run) || !whole(limits.highest, 0, kLargestQuantity) || limits.leastService < 0 ||
      limits.leastService > 1 || !whole(number, 0, static_cast<int>(Purpose::check))) {
    throw std::invalid_argument("A job is not a run that this case can simulate.");
  }
  const auto purpose = static_cast<Purpose>(static_cast<int>(number));
  if (purpose == Purpose::check) return pack(RunResult{simulate(system, run, seed)});

  RunResult result;
  const Delays lotDelays = delays(run.policy);
  if (isSteady(system, run, lotDelays)) {
    Replication moved = run;
    if (purpose == Purpose::profile)
      result.bestLevel = moved.policy.hedgingLevel = steadyLevel(system, run, lotDelays, limits);
    result.measures = steadyMeasures(system, moved, lotDelays);
    result.serviceMiss = limits.miss(result.measures.serviceLevel);
  } else if (purpose == Purpose::price) {
    result.measures = priceQuickly(system, run, seed, lotDelays, log_, result.sections);
  } else {
    LevelProfile profile(system, run);
    result.measures = measure(run, profile);
    result.bestLevel = profile.bestLevel(limits);
    result.costChange = profile.costChange(result.bestLevel);
    result.serviceMiss = limits.miss(profile.serviceLevel(result.bestLevel));
  }
  return pack(result);
}

std::vector<RunResult> Simulator::run(const std::vector<Replication>& runs, Purpose purpose, double deadline,
                                      std::size_t least, const LevelLimits& limits) {
  std::vector<Job> jobs;
  jobs.reserve(runs.size());
  for (const Replication& run : runs)
    jobs.push_back(pack(Order{run, limits, static_cast<int>(purpose) + 0.0}));
  std::size_t done = 0;
  const auto workInTime = [&](const Job& job) {
    return done++ >= least && search.seconds() >= deadline ? Job() : work(job);
  };
  std::vector<RunResult> results;
  Search here;
  for (const Job& answer : (spreads ? search : here).spread(jobs, workInTime)) {
    if (answer.empty() && results.size() >= least) break;
    results.push_back(unpack<RunResult>(answer));
    lots += results.back().measures.lots;
  }
  return results;
}

Costs costsOf(const System& system, const Policy& policy, const Sorting& sorting, const Measures& measures) {
  Costs costs = lotCosts(system, policy, sorting, measures.lotRate);
  costs.holding = system.holdingCost * measures.inventory;
  costs.backlog = system.backlogCost * measures.backlog;
  return costs;
}

double breakdownsPerLot(const System& system, double batchSize) {
  return system.breakdownRate() * batchSize / system.demandRate;
}

void requireSimulable(const System& system, double batchSize) {
  const double count = breakdownsPerLot(system, batchSize);
  if (count > kMostBreakdownsPerLot) throw Unsimulable{Unsimulable::Cause::breakdowns, count};
}

double settlingTime(const System& system, const Policy& policy, const Sorting& sorting) {
  // Near capacity the shortfall is a reflected Brownian motion, which settles in variance / drift².
  const double spare = system.capacity() - system.drainRate(outgoingRate(policy, sorting));
  return system.outputVariance() / (spare * spare) + meanDelay(system, policy, sorting);
}

double usualHorizon(const System& system, const Replication& run, double breakdowns, double mostEvents) {
  const double forLots = breakdowns / 2 * run.policy.batchSize / system.demandRate;
  const double wanted =
      system.breakdownRate() > 0 ? std::max(forLots, breakdowns / system.breakdownRate()) : kInfinity;
  const double horizon = std::min(wanted, mostEvents / eventRate(system, run));
  const double unit = std::pow(10, std::floor(std::log10(horizon)));
  const double leading = horizon / unit;
  return unit * (leading >= 5 ? 5 : leading >= 2.5 ? 2.5 : leading >= 1.5 ? 1.5 : 1);
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
