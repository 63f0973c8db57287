#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "common/statistics.hpp"
#include "schema/record.hpp"

namespace qualopt {

enum class Status : std::uint8_t { optimal, feasible, estimated, infeasible, unknown };

/// What the objective measures.
enum class Goal : std::uint8_t { cost, profit, sampleSize, averageSample };

struct GoalTraits {
  const char* key;
  const char* label;
  bool maximised;
  /// A whole number, so that a plan either ties with the best or is plainly worse.
  bool whole;
};

/// In the order of `Goal`.
inline constexpr std::array<GoalTraits, 4> kGoals{{{"cost", "Cost", false, false},
                                                   {"profit", "Profit", true, false},
                                                   {"sampleSize", "Sample size", false, true},
                                                   {"averageSample", "Average sample", false, false}}};

constexpr const GoalTraits& traitsOf(Goal goal) { return kGoals[static_cast<std::size_t>(goal)]; }

/// The nearest value of one input at which a plan would fit. A result's remedies are applied together.
struct Remedy {
  std::string path;
  double value = 0;
};

/// The answer to `solve`, `evaluate` or `simulate`.
struct Result {
  Status status = Status::unknown;
  Goal goal = Goal::cost;
  /// Set whenever there is a plan that can be priced, even one that breaks a limit.
  std::optional<double> objective;
  std::optional<double> bound;
  std::optional<double> halfWidth;
  Record plan;
  /// Signed parts that add up to the objective.
  Record breakdown;
  Record details;
  std::vector<std::string> warnings;
  /// For `infeasible`: the limit and the nearest attainable value.
  std::string reason;
  std::vector<Remedy> remedies;
  /// Left empty, the method of the case's options is reported.
  std::string method;
  double nodes = 0;
  /// The time limit ended a simulation or a search by simulation. Other searches show that by their bound.
  bool cutShort = false;

  bool hasPlan() const { return status != Status::infeasible && status != Status::unknown; }
  /// Marks the result, with a warning, if a simulation had time for fewer replications than were wanted.
  void noteReplications(int finished, int wanted);
};

/// Adds to a reason, after a space if it has a sentence already.
void addSentence(std::string& text, const std::string& sentence);

/// Sets `key` to the tally's mean and `key`HalfWidth to its interval, unless it has no observations.
void setEstimate(Record& record, const std::string& key, const Tally& tally);

Record toRecord(Result result, double seconds);

}  // namespace qualopt
