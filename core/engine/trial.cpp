#include "engine/trial.hpp"

#include <algorithm>
#include <cmath>

namespace qualopt {
namespace {

bool isDecision(const Field& field) { return field.kind == Field::Kind::names; }

Outcome invalidOutcome(const Errors& errors) {
  Outcome outcome;
  outcome.summary.set("status", "invalid").set("reason", errors.list().front().message);
  return outcome;
}

double lossIn(const Result& result) {
  if (!result.hasPlan() || !std::isfinite(result.objective.value_or(kInfinity))) return kInfinity;
  return result.objective.value_or(0) * (traitsOf(result.goal).maximised ? -1 : 1);
}

Record singleFigures(Record details) {
  Record figures;
  for (auto& [key, value] : details.json().members()) {
    if (!value.isList() && !value.isObject()) figures.json().append(key, std::move(value));
  }
  return figures;
}

Outcome outcomeOf(Result result, const Model& model) {
  Outcome outcome;
  outcome.simulated = result.status == Status::estimated;
  // A plan that is looked up, and not searched for, is `feasible` without a bound.
  const bool unproved = result.status == Status::feasible && result.bound;
  outcome.settled = result.status != Status::unknown && !unproved && !result.cutShort;
  outcome.loss = lossIn(result);
  if (result.hasPlan()) {
    outcome.decisions = Json::object();
    for (const Field& field : model.plan.fields) {
      if (isDecision(field)) outcome.decisions[field.key] = result.plan.json()[field.key];
    }
  }
  result.details = singleFigures(std::move(result.details));
  outcome.summary = toRecord(std::move(result), 0);
  for (const char* key : {"stats", "warnings", "remedies", "breakdown"}) outcome.summary.json().take(key);
  return outcome;
}

}  // namespace

Trial::Trial(const Case& theCase)
    : case_(theCase), problem_(theCase.model->read(Node(&theCase.inputs), errors_)) {}

Outcome Trial::solve() const { return attempt(nullptr); }
Outcome Trial::price(const Json& plan) const { return attempt(&plan); }

double Trial::lossOf(const Json& plan) const {
  try {
    return errors_.any() ? kInfinity : lossIn(compute(&plan));
  } catch (const Errors&) {
    return kInfinity;
  }
}

Result Trial::compute(const Json* plan) const {
  Search search;
  Run run = case_.run(search);
  run.brief = true;
  return plan == nullptr ? problem_->solve(run) : problem_->evaluate(Node(plan), run);
}

Outcome Trial::attempt(const Json* plan) const {
  if (errors_.any()) return invalidOutcome(errors_);
  try {
    return outcomeOf(compute(plan), *case_.model);
  } catch (const Errors& errors) {
    return invalidOutcome(errors);
  }
}

bool hasDecisions(const Model& model) {
  return std::any_of(model.plan.fields.begin(), model.plan.fields.end(), isDecision);
}

}  // namespace qualopt
