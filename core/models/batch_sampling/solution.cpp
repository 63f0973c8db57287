#include "models/batch_sampling/solution.hpp"

#include <algorithm>
#include <cmath>

#include "models/batch_sampling/search/shortlist.hpp"
#include "models/batch_sampling/small_code.hpp"
#include "models/batch_sampling/textbook.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {
namespace {

// The share of the search's work for a policy that is only shown beside the answer.
constexpr double kAsideScale = 0.25;
// And the replications that price it, which suffice as it is priced by its difference from the answer.
constexpr int kAsideReplications = 8;
constexpr int kMostRaises = 10;
constexpr int kMostSearches = 3;

// A policy to price, the highest level that it may be raised to, and where its estimate goes.
struct Entry {
  Policy policy;
  double highestLevel = 0;
  std::optional<Estimate>* target = nullptr;
};

// The mean backlog while out of stock is about the rise in Z that cuts the time out of stock e-fold.
double levelToRaise(const System& system, const Estimate& estimate) {
  const double out = 1 - estimate.tally(&Measures::serviceLevel).mean();
  const double wanted = std::max(1 - system.minServiceLevel, out / 20);
  return estimate.tally(&Measures::backlog).mean() / out * std::log(out / wanted);
}

// The search kept the service level on its own random numbers, so these may miss it by chance.
void priceAll(Simulator& simulator, std::vector<Entry> entries, const Effort& effort) {
  for (int round = 0; !entries.empty(); ++round) {
    std::vector<Policy> policies;
    policies.reserve(entries.size());
    for (const Entry& entry : entries) policies.push_back(entry.policy);
    std::vector<Estimate> estimates =
        estimate(simulator, policies, effort, Purpose::price, simulator.search.timeLimit());
    std::vector<Entry> raised;
    for (std::size_t i = 0; i < entries.size(); ++i) {
      Entry entry = entries[i];
      const Estimate& found = entry.target->emplace(std::move(estimates[i]));
      double& level = entry.policy.hedgingLevel;
      if (serviceMiss(simulator.system, found) == 0 || level >= entry.highestLevel) continue;
      const double rise = std::ceil(std::ldexp(1.3, round) * levelToRaise(simulator.system, found));
      level = round < kMostRaises ? std::min(entry.highestLevel, level + std::max(1.0, rise))
                                  : entry.highestLevel;
      raised.push_back(entry);
    }
    entries = std::move(raised);
  }
}

System withoutCap(System system, const Cap& cap) {
  const double before = system.*cap.limit;
  system.*cap.limit = cap.lifted;
  // Without a holding cost the lots would grow past what can be simulated.
  if (cap.limit == &System::maxBatchSize && breakdownsPerLot(system, cap.lifted) > kMostBreakdownsPerLot) {
    const double simulable = std::floor(kMostBreakdownsPerLot / 2 / breakdownsPerLot(system, 1));
    system.maxBatchSize = std::max(before, simulable);
  }
  return system;
}

// A cap can also bind from a distance, when the next good policy lies some way beyond it.
bool mayBind(const System& system, const System& lifted, const Cap& cap, const Policy& best,
             PlanTable& table) {
  if (lifted.*cap.limit == system.*cap.limit) return false;
  if (best.*cap.decision >= 0.95 * system.*cap.limit && best.*cap.decision > 0) return true;
  const Shortlist shortlist(lifted, table);
  const std::optional<Candidate> rough = shortlist.overall(shortlist.outlooks()[0]);
  return rough && rough->policy.*cap.decision > system.*cap.limit;
}

// The textbook's policy and those without a cap. One that cannot be simulated is left out.
void addAsides(Simulator& simulator, PlanTable& table, Effort effort, Solution& solution) {
  const System& system = simulator.system;
  std::vector<Entry> entries;
  const auto add = [&](const System& limits, std::optional<Estimate>& target, const auto& find) {
    try {
      const std::optional<Policy> policy = find();
      if (!policy) return;
      firstRun(system, *policy, simulator.quality.sorting(*policy), effort, effort.replications,
               kBreakdownsPerRun);
      entries.push_back({*policy, limits.maxHedgingLevel, &target});
    } catch (const Unsimulable&) {
      target.reset();
    }
  };
  using Found = std::optional<Policy>;
  const double scale = kAsideScale * effort.scale;
  if (const std::optional<double> size = textbookBatchSize(system)) {
    add(system, solution.textbook,
        [&] { return optimiseAt(simulator, table, withoutCap(system, kCaps[0]), *size, scale); });
  }
  for (std::size_t i = 0; i < kCaps.size(); ++i) {
    const Cap& cap = kCaps[i];
    const System lifted = withoutCap(system, cap);
    if (!mayBind(system, lifted, cap, solution.best.policy, table)) continue;
    add(lifted, solution.uncapped[i], [&] {
      const Optimum freed = optimise(simulator, table, lifted, scale, nullptr);
      solution.cutShort = solution.cutShort || freed.cutShort;
      return freed.policy.*cap.decision > system.*cap.limit ? Found(freed.policy) : Found();
    });
  }
  effort.replications = std::min(effort.replications, kAsideReplications);
  priceAll(simulator, std::move(entries), effort);
}

}  // namespace

double serviceMiss(const System& system, const Estimate& estimate) {
  return system.levelLimits().miss(estimate.tally(&Measures::serviceLevel).mean());
}

Solution findSolution(Simulator& simulator, const Effort& effort, bool brief, const Listener& listener) {
  const System& system = simulator.system;
  PlanTable table(system, simulator.quality);
  System limits = system;
  for (int searches = 1;; ++searches) {
    const Optimum optimum = optimise(simulator, table, limits, effort.scale, listener);
    Solution solution{.proved = optimum.proved, .cutShort = optimum.cutShort};
    std::optional<Estimate> best;
    std::vector<Entry> entries{{optimum.policy, system.maxHedgingLevel, &best}};
    if (!brief && optimum.unsampled && optimum.policy.sampleSize > 0)
      entries.push_back({*optimum.unsampled, system.maxHedgingLevel, &solution.unsampled});
    priceAll(simulator, std::move(entries), effort);
    solution.best = std::move(best).value_or(Estimate{});
    if (optimum.policy.sampleSize == 0) solution.unsampled = solution.best;

    // A level at its cap cannot be raised, so the search must aim higher by other means.
    const double miss = serviceMiss(system, solution.best);
    if (miss == 0 || optimum.missesService || optimum.cutShort || searches == kMostSearches) {
      if (!brief && !optimum.cutShort) addAsides(simulator, table, effort, solution);
      return solution;
    }
    const double noise = solution.best.tally(&Measures::serviceLevel).halfWidth();
    limits.minServiceLevel = std::min(1.0, limits.minServiceLevel + searches * (2 * miss + noise));
  }
}

Solution solutionAt(Simulator& simulator, const Policy& policy, const Effort& effort) {
  std::optional<Estimate> best;
  priceAll(simulator, {{policy, simulator.system.maxHedgingLevel, &best}}, effort);
  return {std::move(best).value_or(Estimate{})};
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
