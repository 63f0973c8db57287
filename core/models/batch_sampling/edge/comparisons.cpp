#include <algorithm>
#include <array>
#include <cmath>

#include "common/text.hpp"
#include "models/batch_sampling/edge/problem.hpp"
#include "models/batch_sampling/limits.hpp"
#include "models/batch_sampling/textbook.hpp"

namespace qualopt::batch_sampling {
namespace {

struct CapWords {
  const char* path;
  const char* name;
  const char* inSentence;
  const char* freed;
};

// In the order of `kCaps`.
constexpr std::array<CapWords, kCaps.size()> kCapWords{
    {{"/inputs/maxBatchSize", "Largest lot", "largest lot", "lots of "},
     {"/inputs/maxHedgingLevel", "Highest stock target", "highest stock target", "a target of "},
     {"/inputs/maxSampleSize", "Largest sample", "largest sample", "a sample of "}}};

bool keepsLimits(const System& system, const Estimate& estimate) {
  return allowed(system, estimate.policy, estimate.sorting) && serviceMiss(system, estimate) == 0;
}

void compareWithoutSampling(const System& system, const Estimate& best, const Estimate& unsampled,
                            Result& result) {
  const Tally saving = extraCost(unsampled, best);
  const bool pays = saving.mean() > saving.halfWidth();
  result.details.set("costWithoutSampling", unsampled.total().mean()).set("samplingPays", pays);
  setEstimate(result.details, "samplingSaving", saving);
  std::vector<Record> baselines{planRecord(unsampled.policy)};
  const bool meetsLimits = keepsLimits(system, unsampled);
  setParts(baselines[0], unsampled.meanCosts()).set("meetsLimits", meetsLimits);
  result.details.set("baselines", std::move(baselines));

  if (best.policy.sampleSize == 0) {
    if (system.maxSampleSize > 0)
      result.warnings.emplace_back("Sampling does not pay: ship every lot uninspected.");
  } else if (!pays) {
    result.warnings.emplace_back(
        meetsLimits ? "Sampling saves nothing that the simulation can tell from chance."
                    : "Sampling does not pay by itself: only the limits on quality call for it.");
  }
}

void noteFreeReplacement(const System& system, const Estimate& best, Result& result) {
  const Sorting& sorting = best.sorting;
  if (system.sampleDefectives != SampleDefectives::free || best.policy.sampleSize == 0 ||
      sorting.accepted <= 0.999 || sorting.caught >= 0.01 * sorting.passed)
    return;
  result.warnings.emplace_back(
      "This plan hardly ever rejects a lot. Its sample serves only to take defective units out, which the "
      "model replaces at no cost.");
}

// Returns whether any binds. Their warnings come first, as they are what the user can act on.
bool nameBindingCaps(const System& system, const Solution& solution, Result& result) {
  const double cost = solution.best.total().mean();
  std::vector<Record> rows;
  for (std::size_t i = 0; i < kCaps.size(); ++i) {
    const std::optional<Estimate>& freed = solution.uncapped[i];
    if (!freed || serviceMiss(system, *freed) > 0) continue;
    const Tally saving = extraCost(solution.best, *freed);
    if (!(saving.mean() > std::max(saving.halfWidth(), 1e-9 * cost))) continue;
    const CapWords& words = kCapWords[i];
    const double limit = system.*kCaps[i].limit;
    result.warnings.insert(result.warnings.begin() + static_cast<int>(rows.size()),
                           std::string("The ") + words.inSentence + ", " + show(limit, 10) +
                               ", holds the plan back. Without that limit, " + words.freed +
                               show(freed->policy.*kCaps[i].decision, 10) + " would save " +
                               showPercent(saving.mean() / cost, 2) + " of the cost.");
    rows.push_back(planRecord(freed->policy));
    rows.back().set("name", words.name).set("path", words.path).set("limit", limit);
    setEstimate(rows.back(), "saving", saving);
  }
  const bool any = !rows.empty();
  if (any) result.details.set("bindingCaps", std::move(rows));
  return any;
}

void compareWithTextbook(const System& system, const Solution& solution, bool capped, Result& result) {
  constexpr std::array kReasons{"wholeLots", "backlog", "quality", "breakdowns", "limits"};
  const std::optional<double> size = textbookBatchSize(system);
  if (!size) return;
  const Estimate& best = solution.best;
  // A limit on service binds when it asks for more than the costs alone would.
  const bool limited =
      capped || best.policy.batchSize == system.maxBatchSize ||
      system.minServiceLevel * (system.holdingCost + system.backlogCost) > system.backlogCost ||
      outgoingRate(best.policy, best.sorting) > 0.95 * system.maxOutgoingDefectRate;
  std::vector<Record> steps;
  for (const TextbookStep& step : textbookSteps(system, best.policy, best.sorting, limited))
    steps.emplace_back()
        .set("reason", kReasons[static_cast<std::size_t>(step.reason)])
        .set("batchSize", step.batchSize);
  result.details.set("textbookBatchSize", size).set("textbookSteps", std::move(steps));
  if (!solution.textbook) return;

  std::vector<Record> policies{planRecord(solution.textbook->policy)};
  policies[0].set("meetsLimits", keepsLimits(system, *solution.textbook));
  const Tally extra = extraCost(*solution.textbook, best);
  result.details.set("textbookCost", best.total().mean() + extra.mean())
      .set("textbookPolicies", std::move(policies));
  setEstimate(result.details, "textbookExtraCost", extra);
}

}  // namespace

void addComparisons(const System& system, const Solution& solution, bool brief, Result& result) {
  if (solution.unsampled) compareWithoutSampling(system, solution.best, *solution.unsampled, result);
  noteFreeReplacement(system, solution.best, result);
  if (!brief) compareWithTextbook(system, solution, nameBindingCaps(system, solution, result), result);
}

}  // namespace qualopt::batch_sampling
