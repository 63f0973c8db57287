#include "models/batch_sampling/luck.hpp"

#include <cmath>

#include "common/statistics.hpp"

namespace qualopt::batch_sampling {
namespace {

// The ladder's step, as a share of the mean time to failure.
constexpr double kRungStep = 1.0 / 32;
constexpr std::size_t kLeastRuns = 6;
constexpr double kLeastBreakdownsPerSection = 10;
// Luck whose mean over the runs is this many variances from 0 hangs on events too rare to have been met.
constexpr double kMostSurprise = 12;

constexpr int kLucks = std::tuple_size_v<Luck>;
constexpr int kTerms = kLucks + 1;
constexpr std::array kFigures{&Measures::inventory, &Measures::backlog, &Measures::serviceLevel,
                              &Measures::lotRate};
constexpr int kColumns = kTerms + kFigures.size();

// The normal equations: a row for each kind of luck and for the constant, and further columns for the
// figures.
using Equations = std::array<std::array<double, kColumns>, kTerms>;

void addSections(Equations& equations, const Sections& sections, double weight) {
  for (const Section& section : sections) {
    std::array<double, kColumns> row{};
    std::copy(section.luck.begin(), section.luck.end(), row.begin());
    int column = kLucks;
    for (const double value :
         {1.0, section.inventory, section.backlog, section.serviceLevel, section.lotRate})
      row[column++] = value;
    for (int i = 0; i < kTerms; ++i) {
      for (int j = 0; j < kColumns; ++j) equations[i][j] += weight * row[i] * row[j];
    }
  }
}

// Gauss–Jordan elimination, which leaves the coefficients in the figures' columns. A kind of luck gets none
// if those before it already say as much, or if what it adds to them does not average 0.
void solveFor(Equations& equations, const Equations& all) {
  for (int k = 0; k < kTerms; ++k) {
    auto& pivotRow = equations[k];
    const double pivot = pivotRow[k];
    const bool surprising = k < kLucks && pivotRow[kLucks] * pivotRow[kLucks] > kMostSurprise * pivot;
    if (!(pivot > 1e-8 * all[k][k]) || surprising) {
      pivotRow = {};
      continue;
    }
    for (double& value : pivotRow) value /= pivot;
    for (int i = 0; i < kTerms; ++i) {
      const double factor = i == k ? 0 : equations[i][k];
      for (int j = 0; j < kColumns; ++j) equations[i][j] -= factor * pivotRow[j];
    }
  }
}

double stockCostVariance(const System& system, const std::vector<Measures>& runs) {
  Tally tally;
  for (const Measures& run : runs)
    tally.add(system.holdingCost * run.inventory + system.backlogCost * run.backlog);
  return tally.variance();
}

// E[(x − X)⁺].
double meanLack(const Distribution& distribution, double x) {
  const Distribution::Below below = distribution.below(x);
  return x * below.chance - below.mean;
}

}  // namespace

LuckMeter::LuckMeter(const System& system, const Replication& run)
    : meanRepair_(system.timeToRepair.mean()),
      repairVariance_(system.timeToRepair.variance()),
      meanUptime_(system.timeToFailure.mean()) {
  if (system.breakdownRate() == 0) return;
  const double drain = system.drainRate(run.outgoing);
  covered_ = std::clamp((run.policy.hedgingLevel - run.policy.batchSize) / drain, meanRepair_,
                        meanRepair_ + 3 * std::sqrt(repairVariance_));
  meanUncovered_ = meanRepair_ - covered_ + meanLack(system.timeToRepair, covered_);
  const double step = kRungStep * meanUptime_;
  recoveryPerUnit_ = 1 / ((system.maxProductionRate - drain) * step);
  for (int rung = 0; rung < kRungs; ++rung) {
    const double recovery = step * (std::ldexp(rung % 2 == 0 ? 1.25 : 1.75, rung / 2) - 1);
    rungs_[rung] = {recovery, meanLack(system.timeToFailure, recovery)};
  }
}

[[gnu::cold]] void discountLuck(const System& system, const std::vector<Sections>& sections,
                                std::vector<Measures>& runs) {
  constexpr double kParts = std::tuple_size_v<Sections>;
  Measures mean;
  for (const Measures& run : runs) mean.breakdowns += run.breakdowns / runs.size();
  if (runs.size() < kLeastRuns || mean.breakdowns < kLeastBreakdownsPerSection * kParts) return;

  Equations all{};
  for (const Sections& run : sections) addSections(all, run, 1);
  std::vector<Measures> steadied = runs;
  for (std::size_t run = 0; run < runs.size(); ++run) {
    Equations others = all;
    addSections(others, sections[run], -1);
    solveFor(others, all);
    for (std::size_t figure = 0; figure < kFigures.size(); ++figure) {
      double& value = steadied[run].*kFigures[figure];
      for (const Section& section : sections[run]) {
        for (int k = 0; k < kLucks; ++k) value -= others[k][kTerms + figure] * section.luck[k] / kParts;
      }
      mean.*kFigures[figure] += value / runs.size();
    }
  }
  const bool possible = mean.inventory >= 0 && mean.backlog >= 0 && mean.lotRate >= 0 &&
                        mean.serviceLevel >= 0 && mean.serviceLevel <= 1 + 1e-13;
  if (possible && stockCostVariance(system, steadied) < stockCostVariance(system, runs)) runs = steadied;
}

}  // namespace qualopt::batch_sampling
