#include "engine/rivals.hpp"

#include <algorithm>
#include <set>

#include "engine/trial.hpp"

namespace qualopt {
namespace {

constexpr int kMostChanges = 8;
// Plans priced times the decisions in each: about half a second for every step.
constexpr double kWorkPerStep = 3e5;
constexpr double kWorkPerPlan = 10;  // what a pricing costs beside its decisions
constexpr std::size_t kBeamWidth = 8;

struct Decision {
  const char* key;
  std::string name;
  bool today = false;
  bool best = false;
};

/// The decisions that differ from today's, in rising order.
using Changes = std::vector<int>;

struct Rival {
  double loss = kInfinity;
  /// Changes that the best plan does not make. Among plans that break a limit, few of these is the only
  /// guide.
  int detours = 0;
  Changes changes;

  bool operator<(const Rival& other) const {
    return std::tie(loss, detours, changes) < std::tie(other.loss, other.detours, other.changes);
  }
};

std::vector<Decision> decisionsBetween(const Case& theCase, const Json& best) {
  std::vector<Decision> decisions;
  for (const Field& field : theCase.model->plan.fields) {
    if (field.kind != Field::Kind::names) continue;
    const Names names(Node(&theCase.inputs).rows(field.source));
    const std::vector<bool> today = names.flags(Node(&theCase.plan).texts(field.key));
    const std::vector<bool> inBest = names.flags(Node(&best).texts(field.key));
    for (std::size_t row = 0; row < names.size(); ++row)
      decisions.push_back({field.key, names[row], today[row], inBest[row]});
  }
  return decisions;
}

Json planWith(const std::vector<Decision>& decisions, const Changes& changes) {
  Json plan = Json::object();
  for (int i = 0; i < decisions.size(); ++i) {
    Json& chosen = plan[decisions[i].key];
    if (chosen.isNull()) chosen = Json::list();
    if (decisions[i].today != std::binary_search(changes.begin(), changes.end(), i))
      chosen.append(Json(decisions[i].name));
  }
  return plan;
}

std::set<Changes> oneMoreThan(const std::vector<Rival>& rivals, const std::vector<int>& among) {
  std::set<Changes> grown;
  for (const Rival& rival : rivals) {
    for (const int decision : among) {
      Changes changes = rival.changes;
      const auto place = std::lower_bound(changes.begin(), changes.end(), decision);
      if (place != changes.end() && *place == decision) continue;
      changes.insert(place, decision);
      grown.insert(std::move(changes));
    }
  }
  return grown;
}

}  // namespace

Record findRivals(const Case& theCase) {
  Search clock;
  theCase.run(clock);
  const Trial trial(theCase);
  const Outcome best = trial.solve();
  const std::vector<Decision> decisions =
      best.decisions.isNull() ? std::vector<Decision>() : decisionsBetween(theCase, best.decisions);
  std::vector<int> all;
  std::vector<int> towardsBest;
  for (int i = 0; i < decisions.size(); ++i) {
    all.push_back(i);
    if (decisions[i].today != decisions[i].best) towardsBest.push_back(i);
  }
  const auto count = static_cast<double>(all.size());
  const double mostPlans = kWorkPerStep / (count + kWorkPerPlan);

  std::vector<Record> steps;
  std::vector<Rival> rivals(1);
  bool proved = true;
  for (int size = 1; size < towardsBest.size() && size <= kMostChanges && !clock.expired(); ++size) {
    proved = proved && static_cast<double>(rivals.size()) * (count - size + 1) / size <= mostPlans;
    if (!proved) rivals.resize(std::min(rivals.size(), kBeamWidth));
    const bool triesAll = proved || kBeamWidth * count <= mostPlans;
    const std::set<Changes> candidates = oneMoreThan(rivals, triesAll ? all : towardsBest);
    rivals.clear();
    for (const Changes& changes : candidates) {
      if (!rivals.empty() && clock.expired()) break;
      const auto detours = std::count_if(changes.begin(), changes.end(),
                                         [&](int i) { return decisions[i].today == decisions[i].best; });
      rivals.push_back({trial.lossOf(planWith(decisions, changes)), static_cast<int>(detours), changes});
    }
    proved = proved && rivals.size() == candidates.size();
    std::sort(rivals.begin(), rivals.end());
    if (rivals.front().loss == kInfinity) continue;
    steps.push_back(trial.price(planWith(decisions, rivals.front().changes)).summary);
    steps.back().set("changes", size).set("proved", proved);
  }
  Record record;
  record.set("rivals", std::move(steps));
  return record;
}

}  // namespace qualopt
