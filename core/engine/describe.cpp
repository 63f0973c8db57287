#include "engine/describe.hpp"

#include <array>

#include "engine/parse.hpp"
#include "engine/registry.hpp"

namespace qualopt {
namespace {

Record describeField(const Field& field) {
  using Kind = Field::Kind;
  constexpr std::array kKinds{"number", "integer", "probability", "flag",  "text",  "name",   "reference",
                              "names",  "choice",  "numbers",     "table", "group", "variant"};
  Record record;
  record.set("key", field.key)
      .set("kind", kKinds[static_cast<std::size_t>(field.kind)])
      .set("label", field.label)
      .set("required", field.required)
      .set("default", field.defaultNumber);
  const auto setText = [&](const char* key, const char* text) {
    if (text != nullptr && *text != '\0') record.set(key, text);
  };
  setText("symbol", field.symbolText);
  setText("unit", field.unitText);
  setText("help", field.helpText);
  setText("source", field.source);
  setText("rowLabel", field.rowLabel);
  setText("intervalOf", field.intervalOfKey);
  setText("sampleOf", field.sampleOfKey);
  setText("switch", field.switchText);
  setText("default", field.defaultChoice);
  if (field.numeric() || field.kind == Kind::numbers) {
    record.set("min", field.min).set("max", field.max);
    if (field.minExcluded) record.set("minExcluded", true);
    if (field.maxExcluded) record.set("maxExcluded", true);
  }
  if (field.maxCount > 0) record.set("minCount", field.minCount).set("maxCount", field.maxCount);
  std::vector<Record> children;
  for (const Field& child : field.fields) children.push_back(describeField(child));
  record.set("fields", std::move(children));
  return record;
}

Record describeModel(const Model& model) {
  std::vector<Record> studies;
  for (const Study& study : model.studies) {
    studies.emplace_back()
        .set("name", study.parameters.key)
        .set("parameters", describeField(study.parameters))
        .set("answer", describeField(study.answer));
  }
  Record record;
  record.set("id", model.id)
      .set("title", model.title)
      .set("inputs", describeField(model.inputs))
      .set("plan", describeField(model.plan))
      .set("options", describeField(model.options))
      .set("breakdown", describeField(model.breakdown))
      .set("details", describeField(model.details))
      .set("simulation", describeField(model.simulation))
      .set("studies", std::move(studies));
  return record;
}

}  // namespace

Record description() {
  std::vector<Record> described;
  for (const Model* model : models()) described.push_back(describeModel(*model));
  Record goals;
  for (const GoalTraits& goal : kGoals) {
    Record traits;
    traits.set("label", goal.label).set("maximised", goal.maximised).set("whole", goal.whole);
    goals.set(goal.key, std::move(traits));
  }
  Record limits;
  limits.set("bytes", kMostBytes)
      .set("nesting", kDeepestNesting)
      .set("values", kMostValues)
      .set("nameLength", kLongestName)
      .set("number", kLargestNumber);
  Record record;
  record.set("version", kCaseVersion)
      .set("heading", describeField(caseHeading()))
      .set("goals", std::move(goals))
      .set("limits", std::move(limits))
      .set("models", std::move(described));
  return record;
}

}  // namespace qualopt
