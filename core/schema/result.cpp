#include "schema/result.hpp"

#include <array>
#include <cmath>

#include "common/text.hpp"
#include "schema/node.hpp"

namespace qualopt {

void Result::noteReplications(int finished, int wanted) {
  if (finished >= wanted) return;
  cutShort = true;
  warnings.push_back("The time limit ended the simulation after " + show(finished) + " replications.");
}

void addSentence(std::string& text, const std::string& sentence) {
  if (!text.empty()) text += ' ';
  text += sentence;
}

void setEstimate(Record& record, const std::string& key, const Tally& tally) {
  if (tally.count() == 0) return;
  record.set(key.c_str(), tally.mean()).set((key + "HalfWidth").c_str(), tally.halfWidth());
}

Record toRecord(Result result, double seconds) {
  constexpr std::array kStatuses{"optimal", "feasible", "estimated", "infeasible", "unknown"};
  if (result.hasPlan() && !std::isfinite(result.objective.value_or(NAN))) {
    throw Errors("/inputs",
                 "These numbers are too large or too small to calculate with. Change their units.");
  }

  Record stats;
  stats.set("method", result.method).set("seconds", seconds).set("nodes", result.nodes);
  Record record;
  record.set("status", kStatuses[static_cast<std::size_t>(result.status)])
      .set("goal", traitsOf(result.goal).key)
      .set("objective", result.objective)
      .set("bound", result.bound)
      .set("halfWidth", result.halfWidth)
      .set("warnings", result.warnings)
      .set("stats", std::move(stats));
  if (!result.plan.empty()) record.set("plan", std::move(result.plan));
  if (!result.breakdown.empty()) record.set("breakdown", std::move(result.breakdown));
  if (!result.details.empty()) record.set("details", std::move(result.details));
  if (!result.reason.empty()) record.set("reason", result.reason);
  if (!result.remedies.empty()) {
    std::vector<Record> remedies;
    for (const Remedy& remedy : result.remedies) {
      remedies.emplace_back().set("path", remedy.path).set("value", remedy.value);
    }
    record.set("remedies", std::move(remedies));
  }
  return record;
}

}  // namespace qualopt
