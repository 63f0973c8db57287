#pragma once

#include <vector>

#include "engine/parameter.hpp"
#include "engine/trial.hpp"

namespace qualopt {

/// The best plan at one value of the parameter.
struct Point {
  double value = 0;
  Outcome best;
};

/// Finds where the best plan changes between solved points. It looks for the value at which the two ends'
/// plans cost the same, by pricing alone, and solves there: either nothing beats them and that is the
/// breakpoint, or a third plan does and both halves are searched (Eisner and Severance's method).
class BreakpointSearch {
 public:
  BreakpointSearch(const Case& theCase, Parameter& parameter, double span);

  Point solveAt(double value);
  /// Adds the breakpoints between two neighbours. A plan that only ties with its neighbour's gives way to it.
  void between(Point& low, Point& high, bool lowIsFirst);
  /// False, and the search is marked incomplete, once the case's time limit has gone on breakpoints.
  bool mayGoOn();

  bool complete() const { return complete_; }
  std::vector<Record> takeBreakpoints() { return std::move(found_); }

 private:
  struct Bracket {
    double low;
    double high;
  };

  Trial at(double value);
  Outcome price(const Trial& trial, const Outcome& plan) const;
  double lossOf(const Trial& trial, const Outcome& plan) const;
  bool adoptIfAsGood(Point& point, const Outcome& plan);
  Bracket crossing(const Point& low, const Point& high);
  void refine(const Point& low, const Point& high);
  void record(const Bracket& bracket, const Outcome& before, const Outcome& after);

  const Case& case_;
  Parameter& parameter_;
  double span_;
  Search clock_;
  bool complete_ = true;
  std::vector<Record> found_;
};

}  // namespace qualopt
