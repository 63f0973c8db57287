#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "common/search.hpp"
#include "schema/field.hpp"
#include "schema/node.hpp"
#include "schema/result.hpp"

namespace qualopt {

/// What one call runs under.
struct Run {
  Search& search;
  /// The case's options: "method", and whatever the model's description adds.
  Node options;
  std::uint64_t seed = 1;
  /// Sweeps want the status, objective, bound and plan alone, so details and remedies may be left out.
  bool brief = false;
  /// Takes the best answer so far, complete enough to stand if the user stops the search.
  /// Past the first few, call it only when `search.reportDue()`.
  std::function<void(Result)> report;
};

/// A valid case's inputs, read into a model's own types. Any call may throw `Errors`.
class Problem {
 public:
  virtual ~Problem() = default;

  virtual Result solve(Run& run) const = 0;
  /// Prices a plan: `feasible` or `estimated`, or `infeasible` if it breaks a limit or a forced choice.
  virtual Result evaluate(const Node& plan, Run& run) const = 0;
  /// Checks a plan by simulation.
  virtual Result simulate(const Node& plan, Run& run) const = 0;
  /// Answers a job that this problem passed to `Search::spread`, on another worker.
  virtual Job work(const Job& job, Run& run) const;
};

/// A computation beyond solving and pricing, such as a curve, a trace or an export.
struct Study {
  /// `plan` is the case's own, and may be absent. Either kind may throw `Errors`.
  using OfCase = Record (*)(const Problem& problem, const Node& parameters, const Node& plan, Run& run);
  /// For a study that needs no case, such as a fit to measurements.
  using WithoutCase = Record (*)(const Node& parameters);

  Field parameters;  ///< a group, whose key names the study
  Field answer;      ///< a group
  std::variant<OfCase, WithoutCase> compute;
};

/// A member function of a model's `Problem`, as a study's computation.
template <class Owner, Record (Owner::*kMember)(const Node&, const Node&, Run&) const>
Record onProblem(const Problem& problem, const Node& parameters, const Node& plan, Run& run) {
  return (static_cast<const Owner&>(problem).*kMember)(parameters, plan, run);
}

/// Everything that the rest of the program knows of a model. Each `Field` here is a group.
struct Model {
  const char* id = "";
  const char* title = "";
  Field inputs;
  Field plan;
  /// Beside those of every model: the choice "method" (with "auto"), and any others of its own.
  Field options;
  /// The parts of the objective, in the order in which they are shown.
  Field breakdown;
  /// The details of `solve` and `evaluate`, and those of `simulate`.
  Field details;
  Field simulation;
  std::vector<Study> studies;
  /// Adds the problems that span fields. If `errors` has any afterwards, the returned value is not used.
  std::unique_ptr<Problem> (*read)(const Node& inputs, Errors& errors) = nullptr;
};

}  // namespace qualopt
