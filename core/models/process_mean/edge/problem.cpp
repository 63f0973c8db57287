#include "models/process_mean/edge/problem.hpp"

#include <algorithm>

#include "common/text.hpp"
#include "models/process_mean/edge/sentences.hpp"
#include "models/process_mean/evaluation.hpp"
#include "models/process_mean/simulation.hpp"
#include "models/process_mean/solver.hpp"

namespace qualopt::process_mean {
namespace {

// A product counts as given up when less than this share of it is within limits.
constexpr double kGivenUp = 0.01;

// A simulation is refused if its fewest units would take more attempts than this.
constexpr double kMostAttempts = 2e7;

static_assert(kLargestMean == kLargestNumber);

bool reworks(const Product& product) {
  return product.below.fate != Fate::scrapped || product.above.fate != Fate::scrapped;
}

Result resultOf(Status status, const Process& process, double mean, const Accounts& accounts) {
  Result result{.status = status, .goal = Goal::profit, .objective = accounts.profit()};
  result.plan.set("mean", mean);
  // Subtracted from 0 because negating 0 would give −0.
  result.breakdown.set("revenue", accounts.revenue)
      .set("fixedCost", 0 - accounts.fixedCost)
      .set("variableCost", 0 - accounts.variableCost)
      .set("materialCost", 0 - accounts.materialCost)
      .set("scrap", 0 - accounts.scrapCost)
      .set("qualityLoss", 0 - accounts.qualityLoss);
  if (std::any_of(process.products.begin(), process.products.end(), reworks)) {
    result.breakdown.set("rework", 0 - accounts.reworkCost);
  }
  return result;
}

}  // namespace

Result MeanProblem::priced(double mean, const Allowed& allowed, const Run& run) const {
  Accounts total{.fixedCost = process_.fixedCost};
  double made = 0;
  double shipped = 0;
  std::vector<Record> rows;
  if (!run.brief) rows.reserve(names_.size());
  std::vector<std::string> givenUp;
  for (std::size_t i = 0; i < names_.size(); ++i) {
    const Product& product = process_.products[i];
    const Outcome outcome = outcomeAt(process_, product, mean);
    total.add(outcome.accounts);
    made += product.quantity;
    shipped += product.quantity * outcome.yield;
    if (run.brief) continue;
    rows.emplace_back()
        .set("name", names_[i])
        .set("yield", outcome.yield)
        .set("ppmOutOfLimits", 1e6 * outcome.outOfLimits)
        .set("shareBelow", outcome.shareBelow)
        .set("shareAbove", outcome.shareAbove)
        .set("cpk", capability(process_, product, mean))
        .set("profit", outcome.accounts.profit());
    if (product.remakes()) rows.back().set("remakes", outcome.remakes);
    const double saved = (product.below.fate == Fate::scrapped ? 0 : outcome.shareBelow) +
                         (product.above.fate == Fate::scrapped ? 0 : outcome.shareAbove);
    if (outcome.yield + saved < kGivenUp && product.quantity > 0) givenUp.push_back(names_[i]);
  }

  Result result = resultOf(Status::feasible, process_, mean, total);
  if (made > 0) result.details.set("yield", shipped / made);
  if (run.brief) return result;
  result.details.set("products", std::move(rows));
  if (!allowed.lowest.endless) result.details.set("lowestMeanForShares", allowed.lowest.mean);
  if (!allowed.highest.endless) result.details.set("highestMeanForShares", allowed.highest.mean);
  const std::optional<double> target = targetMean(process_);
  if (target && *target >= allowed.range().low && *target <= allowed.range().high) {
    result.details.set("targetMean", target).set("profitAtTarget", accountsAt(process_, *target).profit());
  }
  if (!givenUp.empty()) {
    result.warnings.push_back(
        "This mean gives up " + quotedListOf(givenUp) + " altogether: less than " + showPercent(kGivenUp) +
        " of " + (givenUp.size() > 1 ? "each" : "it") +
        " is within limits. To supply everything, use separate settings or limit the range of the mean.");
  }
  return result;
}

Result MeanProblem::noMean(const Allowed& allowed, const Run& run) const {
  Result result{.status = Status::infeasible, .goal = Goal::profit};
  result.reason = Sentences{process_, names_, allowed}.conflict();
  if (run.brief) return result;
  if (const std::optional<double> sigma = spreadThatFits(process_, run.search)) {
    result.reason += " A standard deviation of " + show(*sigma) + " would fit.";
    result.remedies.push_back({"/inputs/standardDeviation", *sigma});
  } else if (!run.search.expired()) {
    result.reason += " A smaller standard deviation would not help.";
  }
  return result;
}

Result MeanProblem::solve(Run& run) const {
  const Allowed allowed = allowedMeans(process_);
  if (!allowed.any()) return noMean(allowed, run);
  const Range range = allowed.range();
  const auto resultFor = [&](const Solution& solution) {
    Result result = priced(solution.mean, allowed, run);
    if (run.search.proves(solution.profit, solution.bound)) result.status = Status::optimal;
    result.bound = solution.bound;
    result.nodes = solution.cells;
    if (run.brief) return result;
    for (std::string& warning : Sentences{process_, names_, allowed}.warningsOn(solution)) {
      result.warnings.push_back(std::move(warning));
    }
    return result;
  };
  const auto report = [&](const Solution& solution) { run.report(resultFor(solution)); };
  return resultFor(process_mean::solve(process_, range, run.search, report));
}

Result MeanProblem::evaluate(const Node& plan, Run& run) const {
  const double mean = plan.number("mean");
  const Allowed allowed = allowedMeans(process_);
  Result result = finishes(process_, mean) ? priced(mean, allowed, run) : Result{.goal = Goal::profit};
  if (mean < allowed.lowest.mean || mean > allowed.highest.mean) {
    result.status = Status::infeasible;
    result.reason = Sentences{process_, names_, allowed}.breach(mean);
    return result;
  }
  const Range range = allowed.searched;
  if (range.low <= mean && mean <= range.high) return result;

  const bool low = mean < range.low;
  const bool given = (low ? process_.minMean : process_.maxMean).has_value();
  if (!given && allowed.any()) {
    // The user set no limit here, so the mean stands unless it would contradict the proof of the best one.
    const double bound = process_mean::solve(process_, allowed.range(), run.search).bound;
    if (*result.objective <= bound + run.search.tolerance(bound) / 2) return result;
  }
  const std::string end = low ? "lowest" : "highest";
  result.status = Status::infeasible;
  result.reason = "A mean of " + show(mean, 12) + (low ? " is below the " : " is above the ") + end +
                  (given ? " allowed, " : " searched, ") + show(low ? range.low : range.high, 12) + ".";
  if (!given)
    result.reason += " It earns more than any in that range: if it is possible, enter a " + end + " mean.";
  return result;
}

Result MeanProblem::simulate(const Node& plan, Run& run) const {
  const double mean = plan.number("mean");
  double attempts = 0;
  for (const Product& product : process_.products) {
    if (product.quantity > 0) attempts += kFewestUnits * outcomeAt(process_, product, mean).remakes;
  }
  if (attempts > kMostAttempts)
    throw Errors("/plan/mean", "At this mean units are remade too often to simulate.");
  const Simulation simulation = process_mean::simulate(process_, mean, run.seed);
  Result result = resultOf(Status::estimated, process_, mean, simulation.accounts);
  result.halfWidth = simulation.halfWidth;
  std::vector<Record> rows;
  for (std::size_t i = 0; i < names_.size(); ++i) {
    const SimulatedProduct& product = simulation.products[i];
    rows.emplace_back()
        .set("name", names_[i])
        .set("yield", product.yield)
        .set("yieldHalfWidth", product.yieldHalfWidth)
        .set("profit", product.profit)
        .set("profitHalfWidth", product.profitHalfWidth);
  }
  result.details.set("units", simulation.units).set("products", std::move(rows));
  return result;
}

}  // namespace qualopt::process_mean
