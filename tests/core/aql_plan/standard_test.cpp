#include "models/aql_plan/standard.hpp"

#include <doctest/doctest.h>

#include <cmath>

namespace qualopt::aql_plan {

namespace {

constexpr std::array kSeverities{Severity::normal, Severity::tightened, Severity::reduced};

bool sameCell(const Cell& a, const Cell& b) {
  return a.kind == b.kind && a.acceptanceNumber == b.acceptanceNumber &&
         a.rejectionNumber == b.rejectionNumber;
}

double passes(const sampling::AttributePlan& plan, double rate) {
  return plan.on(1e9, SampleDistribution::poisson)->acceptProbability(rate);
}

}  // namespace

// Sample sizes and AQLs both rise by the fifth root of ten, so n × AQL is the same along a diagonal.
TEST_CASE("the master tables are the same along each diagonal") {
  int compared = 0;
  for (const Severity severity : kSeverities) {
    // The first rows of the reduced table share one sample size, and the edges turn their arrows inwards.
    for (int row = severity == Severity::reduced ? 2 : 1; row < 15; ++row) {
      for (int column = 1; column < kAqls.size(); ++column) {
        const Cell cell = cellAt(severity, row, column);
        const Cell next = cellAt(severity, row + 1, column - 1);
        if (cell.kind != Cell::Kind::plan && next.kind != Cell::Kind::plan) continue;
        CAPTURE(row);
        CAPTURE(column);
        // The two most lenient diagonals stop at letter E.
        if (row == 4 && column >= 21) {
          CHECK(next.kind == Cell::Kind::up);
          continue;
        }
        CHECK(sameCell(cell, next));
        ++compared;
      }
    }
  }
  CHECK(compared > 330);
}

TEST_CASE("tightened is stricter than normal, and a double plan protects like its single one") {
  int doubles = 0;
  for (int row = 0; row < 16; ++row) {
    for (int column = 0; column < kAqls.size(); ++column) {
      CAPTURE(row);
      CAPTURE(column);
      const double aql = kAqls[column];
      const double normal = passes(singlePlanAt(Severity::normal, row, column), aql);
      CHECK(normal > 0.87);
      CHECK(passes(singlePlanAt(Severity::tightened, row, column), aql) <= normal);
      for (const Severity severity : kSeverities) {
        const sampling::AttributePlan single = singlePlanAt(severity, row, column);
        const std::optional<sampling::AttributePlan> inTwo = doublePlanAt(severity, row, column);
        CHECK(inTwo.has_value() ==
              (single.rejectionNumber > 1 && single.sampleSize > 2 && !isDoubtful(severity, row, column)));
        if (!inTwo) continue;
        ++doubles;
        const auto half = [](const sampling::AttributePlan& plan) {
          return defectRateAccepted(*plan.on(1e9, SampleDistribution::poisson), 0.5);
        };
        CHECK(std::abs(half(*inTwo) / half(single) - 1) < 0.2);
      }
    }
  }
  CHECK(doubles > 700);
}

TEST_CASE("code letters rise with the lot and with the level") {
  for (int level = 0; level < kLevels.size(); ++level) {
    for (int range = 0; range <= kLargestLots.size(); ++range) {
      if (range > 0) CHECK(rowOf(level, range) >= rowOf(level, range - 1));
      if (level > 0) CHECK(rowOf(level, range) >= rowOf(level - 1, range));
    }
  }
  CHECK(lotRangeOf(8) == 0);
  CHECK(lotRangeOf(9) == 1);
  CHECK(lotRangeOf(500001) == 14);
}

}  // namespace qualopt::aql_plan
