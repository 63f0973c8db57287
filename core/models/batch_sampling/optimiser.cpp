#include "models/batch_sampling/optimiser.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "models/batch_sampling/search/exact.hpp"
#include "models/batch_sampling/search/least_squares.hpp"
#include "models/batch_sampling/search/shortlist.hpp"
#include "models/batch_sampling/small_code.hpp"
#include "models/batch_sampling/steady.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {
namespace {

// The usual work of a round of runs, in lots that are followed one by one.
constexpr double kWorkPerRound = 6e5;
// A system that is slow to settle gets runs of this many settling times, for up to so many times the work.
constexpr double kSettlingsPerRun = 300;
constexpr double kMostStretch = 2;
// An enumeration may work out this many bounds for each lot of a round.
constexpr double kBoundsPerLot = 10;
constexpr int kMostRepeats = 4;
// A rival must win by the noise of the comparison to unseat a policy that the formulas favour, or by this
// share of the cost if that is less.
constexpr double kLargestMargin = 1e-3;

using Candidates = std::vector<Candidate>;

// The first of the cheapest that sample, or that do not.
std::optional<Candidate> cheapest(const Candidates& candidates, bool samples) {
  std::optional<Candidate> best;
  for (const Candidate& candidate : candidates) {
    if (candidate.outlook.samples == samples && (!best || candidate.beats(*best))) best = candidate;
  }
  return best;
}

bool sameRun(const Policy& a, const Policy& b) {
  return a.batchSize == b.batchSize && a.sampleSize == b.sampleSize &&
         a.acceptanceNumber == b.acceptanceNumber;
}

// `count` steps of this ratio away, and at least as many units.
double stepped(double value, double ratio, int count) {
  const double far = std::round(value * std::pow(ratio, count));
  return count > 0 ? std::max(far, value + count) : std::min(far, value + count);
}

class Optimiser {
 public:
  Optimiser(Simulator& simulator, PlanTable& table, const System& limits, double scale, Listener listener)
      : simulator_(simulator),
        system_(limits),
        shortlist_(limits, table),
        work_(kWorkPerRound * scale),
        listener_(std::move(listener)) {}

  Optimum solve() {
    survey();
    for (int round = 0; round < kMostRepeats && tell() && fitBatchSizes(); ++round) {
    }
    for (int round = 0; round < kMostRepeats && tell() && challenge(); ++round) {
    }
    if (tell()) refine();
    if (tell()) settleLevels();
    const bool proved = !cutShort_ && enumerateIfConstant();
    Optimum optimum{
        .policy = best_.policy, .proved = proved, .missesService = best_.miss > 0, .cutShort = cutShort_};
    if (unsampled_) optimum.unsampled = unsampled_->policy;
    return optimum;
  }

  std::optional<Policy> solveAt(double batchSize) {
    Candidates list;
    for (const Outlook& outlook : shortlist_.outlooks()) enter(list, shortlist_.best(batchSize, outlook));
    if (batchSize > system_.maxBatchSize || list.empty()) return std::nullopt;
    best_ = list[0];
    if (!race(list, 1)) return std::nullopt;
    best_ = cheapest(list, true).value_or(list[0]);
    settleLevels();
    return best_.policy;
  }

 private:
  // Passes on the best policy so far, and says whether there is time to go on.
  bool tell() {
    cutShort_ = cutShort_ || simulator_.search.seconds() >= deadline();
    if (!cutShort_ && listener_) listener_(best_.policy);
    return !cutShort_;
  }

  double deadline() const { return kSearchShare * simulator_.search.timeLimit(); }

  // Adds a candidate to be run at this level, or at its own first guess.
  void enter(Candidates& list, std::optional<Candidate> entrant, std::optional<double> level = {}) const {
    if (!entrant || breakdownsPerLot(system_, entrant->policy.batchSize) > kMostBreakdownsPerLot) return;
    for (const Candidate& other : list) {
      if (sameRun(other.policy, entrant->policy) && other.outlook.samples == entrant->outlook.samples) return;
    }
    entrant->policy.hedgingLevel = level.value_or(entrant->policy.hedgingLevel);
    list.push_back(*entrant);
  }

  // Simulates the candidates over the same stretch of time, and gives each its best level and its cost there.
  // `share` is of the usual work.
  bool race(Candidates& list, double share) {
    std::vector<Replication> runs;
    std::vector<std::size_t> runOf;
    double workPerTime = 0;
    double longest = kInfinity;
    for (const Candidate& candidate : list) {
      std::size_t run = 0;
      while (run < runs.size() && !sameRun(runs[run].policy, candidate.policy)) ++run;
      runOf.push_back(run);
      if (run < runs.size()) continue;
      runs.push_back({candidate.policy, outgoingRate(candidate.policy, candidate.sorting)});
      workPerTime += quickWorkRate(system_, runs.back(), simulator_.delays(candidate.policy));
      longest = std::min(longest, kMostEvents / 2 / eventRate(system_, runs.back()));
    }
    const double usual = share * work_ / workPerTime;
    const double settled = kSettlingsPerRun * settlingTime(system_, best_.policy, best_.sorting);
    for (Replication& run : runs) {
      run.horizon = std::min(longest, std::clamp(settled, usual, kMostStretch * usual));
      run.warmUp = run.horizon / 20;
      run.number = kSearchRuns + rounds_;
    }
    ++rounds_;
    const std::vector<RunResult> results =
        simulator_.run(runs, Purpose::profile, deadline(), 0, system_.levelLimits());
    cutShort_ = results.size() < runs.size();
    for (std::size_t i = 0; i < list.size() && !cutShort_; ++i) {
      Candidate& candidate = list[i];
      const Replication& run = runs[runOf[i]];
      const RunResult& result = results[runOf[i]];
      candidate.policy.hedgingLevel = result.bestLevel;
      candidate.miss = result.serviceMiss;
      candidate.cost =
          costsOf(system_, run.policy, candidate.sorting, result.measures).total() + result.costChange;
      // A run too short for its backlog to build up would flatter a policy that barely keeps up.
      const double unsettled = settlingTime(system_, run.policy, candidate.sorting) / run.horizon;
      if (unsettled > 0.05)
        candidate.cost += std::min(1.0, unsettled) * roughBreakdownCost(system_, run.outgoing);
    }
    return !cutShort_;
  }

  // Each outlook's plan over a sixteen-fold range of lot sizes.
  void survey() {
    best_ = shortlist_.overall(shortlist_.outlooks()[0]).value();
    requireSimulable(system_, best_.policy.batchSize);
    const std::optional<Candidate> plain = shortlist_.overall(kNoSampling);
    Candidates list;
    for (const int step : {0, -1, 1, -2, 2, -3, 3, -4, 4}) {
      const double size = stepped(best_.policy.batchSize, std::numbers::sqrt2, step);
      for (const Outlook& outlook : shortlist_.outlooks()) enter(list, shortlist_.nearest(size, outlook));
      if (plain)
        enter(list,
              shortlist_.nearest(stepped(plain->policy.batchSize, std::numbers::sqrt2, step), kNoSampling));
    }
    if (!race(list, 0.7)) return;
    best_ = cheapest(list, true).value_or(best_);
    unsampled_ = cheapest(list, false);
  }

  // Tries lot sizes around the best ones. Returns whether they should be tried further out.
  bool fitBatchSizes() {
    Candidates list;
    for (int step = -3; step <= 3; ++step) {
      for (const std::optional<Candidate>& centre : {std::optional(best_), unsampled_}) {
        if (!centre) continue;
        const Policy& policy = centre->policy;
        enter(list, shortlist_.nearest(stepped(policy.batchSize, 1.12, step), centre->outlook),
              policy.hedgingLevel);
      }
    }
    if (!race(list, 1)) return false;
    const double before = best_.policy.batchSize;
    luckiest_ = cheapest(list, true);
    if (unsampled_) unsampled_ = fitted(list, *unsampled_);
    best_ = fitted(list, best_);
    const double after = best_.policy.batchSize;
    return after <= stepped(before, 1.12, -3) || after >= stepped(before, 1.12, 3);
  }

  // The lowest point of a parabola in log Q, which is steadier than the lowest of noisy runs.
  Candidate fitted(const Candidates& list, const Candidate& centre) {
    const Candidate lowest = cheapest(list, centre.outlook.samples).value_or(centre);
    std::vector<double> terms;
    std::vector<double> costs;
    for (const Candidate& candidate : list) {
      if (candidate.outlook.samples != centre.outlook.samples) continue;
      if (candidate.miss > 0) return lowest;
      const double x = std::log(candidate.policy.batchSize / centre.policy.batchSize);
      for (const double term : {1.0, x, x * x}) terms.push_back(term);
      costs.push_back(candidate.cost);
    }
    noise_ = 0;
    if (costs.size() < 4) return lowest;
    const Fit fit = fitLeastSquares(terms, costs);
    noise_ = std::sqrt(fit.residualSquares / (costs.size() - 3));
    const double vertex = -fit.coefficients[1] / (2 * fit.coefficients[2]);
    if (!(fit.coefficients[2] > 0 && vertex > terms[1] && vertex < terms[terms.size() - 2])) return lowest;
    Candidates found;
    enter(found, shortlist_.nearest(std::round(centre.policy.batchSize * std::exp(vertex)), centre.outlook),
          lowest.policy.hedgingLevel);
    return found.empty() ? lowest : found[0];
  }

  std::optional<Candidate> allowedAt(double batchSize, double n, double c, const Outlook& outlook) const {
    if (batchSize < 1 || c < 0 || c > n || n > std::min(batchSize, system_.maxSampleSize))
      return std::nullopt;
    const Policy policy{batchSize, 0, n, c};
    const Sorting sorting = simulator_.quality.sorting(policy);
    if (!allowed(system_, policy, sorting)) return std::nullopt;
    return Candidate{policy, sorting, outlook};
  }

  std::optional<Candidate> neighbour(double batchSize, double n, double c) const {
    const std::optional<Candidate> found = allowedAt(batchSize, n, c, best_.outlook);
    // A plan that sorts lots as the best one does could only win by luck.
    const bool twin = found && n == best_.policy.sampleSize &&
                      std::abs(found->sorting.accepted - best_.sorting.accepted) < 1e-4;
    return twin ? std::nullopt : found;
  }

  // Sets the best policy against its neighbours on new random numbers. Returns whether it lost.
  bool challenge() {
    const auto [size, level, n, c] = best_.policy;
    Candidates list{best_};
    enter(list, std::exchange(luckiest_, std::nullopt));
    for (const Outlook& outlook : shortlist_.outlooks())
      enter(list, shortlist_.nearest(size, outlook), level);
    for (const int step : {-1, 1}) {
      enter(list, neighbour(size, n, c + step), level);
      enter(list, neighbour(size, std::min(stepped(n, 1.2, step), system_.maxSampleSize), c), level);
      enter(list, shortlist_.nearest(stepped(size, 1.06, step), best_.outlook), level);
    }
    enter(list, unsampled_);
    if (!race(list, 1)) return false;

    unsampled_ = cheapest(list, false);
    const Candidate holder = list[0];
    const Candidate rival = cheapest(list, true).value_or(holder);
    const double margin =
        std::clamp(noise_, 1e-9 * std::abs(holder.cost), kLargestMargin * std::abs(holder.cost));
    const bool lost = rival.beats(holder, margin);
    best_ = lost ? rival : holder;
    if (unsampled_ && best_.policy.sampleSize > 0 && !best_.beats(*unsampled_) &&
        allowed(system_, unsampled_->policy, unsampled_->sorting)) {
      best_ = *unsampled_;
      best_.outlook = holder.outlook;
      return false;
    }
    return lost;
  }

  // Where a parabola cannot find the best lot size.
  void refine() {
    const double size = best_.policy.batchSize;
    if (system_.breakdownRate() == 0) {
      // Without noise, the whole numbers themselves can be told apart.
      scan(0.25 * size, 16, 1, 3);
    } else if (system_.timeToFailure.variance() + system_.timeToRepair.variance() == 0) {
      // The cost dips wherever the lots fall in step with the breakdowns.
      scan(0.4 * size, 150, 1, 16);
    } else if (system_.minServiceLevel > 0 && best_.policy.hedgingLevel >= 0.98 * system_.maxHedgingLevel) {
      // The best lot size is then the last that keeps the service level.
      scan(0.12 * size, 4, 0.008 * size, 2);
    }
  }

  // The plan of `centre` at another lot size, or one that the limits allow there.
  std::optional<Candidate> resized(const Candidate& centre, double batchSize) const {
    const auto [size, level, n, c] = centre.policy;
    if (batchSize < 1 || batchSize > system_.maxBatchSize) return std::nullopt;
    const std::optional<Candidate> same =
        n < size ? allowedAt(batchSize, n, c, centre.outlook) : std::nullopt;
    return same ? same : shortlist_.best(batchSize, centre.outlook);
  }

  // Tries `count` lot sizes on each side of the best, and then ever closer ones around the cheapest
  // `survivors`.
  void scan(double reach, int count, double finest, std::size_t survivors) {
    Candidates centres{best_};
    double step = std::ceil(reach / count);
    for (;;) {
      Candidates list = centres;
      for (const Candidate& centre : centres) {
        for (int i = -count; i <= count; ++i)
          enter(list, resized(centre, centre.policy.batchSize + i * step), centre.policy.hedgingLevel);
      }
      if (!race(list, 1)) return;
      centres.clear();
      while (centres.size() < survivors && !list.empty()) {
        const auto first = std::min_element(
            list.begin(), list.end(), [](const Candidate& a, const Candidate& b) { return a.beats(b); });
        centres.push_back(*first);
        list.erase(first);
      }
      best_ = centres[0];
      if (count == 0) return;
      count = step > std::max(1.0, finest) ? 2 : 0;
      step = std::ceil(step / 4);
    }
  }

  // Returns whether the best policy is proved.
  bool enumerateIfConstant() {
    const Replication run{best_.policy, outgoingRate(best_.policy, best_.sorting)};
    const std::vector<double>& rates = system_.defectRate.values();
    if (rates.empty() || rates.front() < rates.back() ||
        !isSteady(system_, run, simulator_.delays(run.policy)))
      return false;
    const Enumerated found =
        enumerate(system_, best_.policy, best_.miss > 0 ? kInfinity : best_.cost, kBoundsPerLot * work_);
    if (!sameRun(found.policy, best_.policy))
      best_ = {found.policy, simulator_.quality.sorting(found.policy)};
    return found.proved;
  }

  // Z hangs on the rarest stock-outs, so the winners get a round to themselves.
  void settleLevels() {
    Candidates list{best_};
    enter(list, unsampled_);
    if (!race(list, 0.7)) return;
    best_ = list[0];
    unsampled_ = cheapest(list, false);
  }

  Simulator& simulator_;
  const System& system_;
  const Shortlist shortlist_;
  const double work_;
  const Listener listener_;
  Candidate best_;
  std::optional<Candidate> unsampled_;
  std::optional<Candidate> luckiest_;  // the lowest run of the last fit, in case the cost is no parabola
  double noise_ = 0;
  int rounds_ = 0;
  bool cutShort_ = false;
};

}  // namespace

Optimum optimise(Simulator& simulator, PlanTable& table, const System& limits, double scale,
                 const Listener& listener) {
  if (const std::optional<Policy> proved = bestUnsampled(limits, table.unsampled))
    return {.policy = *proved, .unsampled = proved, .proved = true};
  return Optimiser(simulator, table, limits, scale, listener).solve();
}

std::optional<Policy> optimiseAt(Simulator& simulator, PlanTable& table, const System& limits,
                                 double batchSize, double scale) {
  return Optimiser(simulator, table, limits, scale, nullptr).solveAt(batchSize);
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
