#include "engine/case.hpp"

#include "common/text.hpp"
#include "engine/registry.hpp"
#include "schema/validate.hpp"

namespace qualopt {
namespace {

void checkVersion(double version, Errors& errors) {
  if (version == kCaseVersion) return;
  if (version > kCaseVersion) {
    // Nothing else is checked: a newer format's fields would only bury this message.
    throw Errors("/version", "This case is in format version " + show(version) +
                                 ", and this Qualopt reads up to version " + show(kCaseVersion) +
                                 ". Open it with a newer Qualopt.");
  }
  errors.add("/version", "A case needs \"version\": " + show(kCaseVersion) + ".");
}

std::string unknownModel(const std::string& id) {
  std::vector<std::string> ids;
  for (const Model* model : models()) ids.emplace_back(model->id);
  const std::string near = nearest(id, ids);
  if (!near.empty()) return "There is no model " + quote(id) + ". Did you mean " + quote(near) + "?";
  return "The model must be " + listOf(ids, "or") + ".";
}

// The heading with the keys that are taken out first, so that a slip in one of those gets its suggestion too.
const Field& topLevel() {
  static const Field keys = [] {
    Field all = caseHeading();
    for (const char* key : {"version", "model", "inputs", "plan", "today", "options", "$schema"}) {
      all.fields.push_back(field::text(key, key).count(0, 2000).optional());
    }
    return all;
  }();
  return keys;
}

}  // namespace

Run Case::run(Search& search) const {
  const Node settings(&options);
  search.setLimits(settings.number("timeLimit"), settings.number("relativeGap"));
  return {
      .search = search, .options = settings, .seed = static_cast<std::uint64_t>(settings.integer("seed"))};
}

Case readCase(Json json, PlanUse planUse) {
  if (!json.isObject()) throw Errors("", "A case must be a JSON object with a version, a model and inputs.");
  Errors errors;
  checkVersion(json.take("version").numberOr(0), errors);
  const std::string id = json.take("model").text();

  Case result;
  result.model = findModel(id);
  result.inputs = json.take("inputs");
  result.options = json.take("options");
  result.plan = json.take("plan");
  json.take("today");  // a plan to compare with, which the caller prices as "plan"
  validate(json, topLevel(), "", result.inputs, errors);
  if (result.model == nullptr) {
    errors.add("/model", unknownModel(id));
    throw std::move(errors);
  }

  if (result.inputs.isNull()) errors.add("/inputs", "A case needs inputs.");
  validate(result.inputs, result.model->inputs, "/inputs", result.inputs, errors);
  if (!result.inputs.isNull()) result.problem = result.model->read(Node(&result.inputs), errors);
  if (result.options.isNull()) result.options = Json::object();
  validate(result.options, result.model->options, "/options", result.inputs, errors);

  if (planUse == PlanUse::ignored) result.plan = Json();
  if (!result.plan.isNull()) {
    validate(result.plan, result.model->plan, "/plan", result.inputs, errors);
  } else if (planUse == PlanUse::required) {
    errors.add("/plan", "There is no plan to price. Add \"plan\" to the case.");
  }
  if (errors.any()) throw std::move(errors);
  return result;
}

}  // namespace qualopt
