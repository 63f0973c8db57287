#include "engine/registry.hpp"

#include <algorithm>
#include <array>

namespace qualopt {

// CMake writes models.inc from its list of model folders.
#define QUALOPT_MODEL(folder) \
  namespace folder {          \
  Model model();              \
  }
#include "models.inc"
#undef QUALOPT_MODEL

using namespace field;

namespace {

Model withSharedOptions(Model model) {
  std::move(model.options)
      .with(number("timeLimit", "Time limit")
                .unit("s")
                .above(0)
                .atMost(3600)
                .orElse(10)
                .help("The search stops here with its best plan and how far from the best it can be."))
      .with(probability("relativeGap", "Accuracy")
                .atLeast(1e-12)
                .atMost(0.5)
                .orElse(1e-6)
                .help("A plan counts as proved best when no other can beat it by more than this share."))
      .with(integer("seed", "Random seed")
                .orElse(1)
                .help("The same seed gives the same simulated figures on every computer."));
  return model;
}

template <Model (*kDescribe)()>
const Model& described() {
  static const Model model = withSharedOptions(kDescribe());
  return model;
}

struct Entry {
  std::string_view folder;
  const Model& (*model)();
};

constexpr std::array kEntries{
#define QUALOPT_MODEL(folder) Entry{#folder, described<folder::model>},
#include "models.inc"
#undef QUALOPT_MODEL
};

}  // namespace

std::vector<const Model*> models() {
  std::vector<const Model*> all;
  all.reserve(kEntries.size());
  for (const Entry& entry : kEntries) all.push_back(&entry.model());
  return all;
}

const Model* findModel(std::string_view id) {
  const auto spells = [](char inId, char inFolder) { return inId == (inFolder == '_' ? '-' : inFolder); };
  for (const auto& [folder, model] : kEntries) {
    if (std::equal(id.begin(), id.end(), folder.begin(), folder.end(), spells)) return &model();
  }
  return nullptr;
}

const Field& caseHeading() {
  const auto unit = [](const char* key, const char* label, const char* help) {
    return text(key, label).count(0, 20).optional().help(help);
  };
  const auto span = [](const char* key, const char* label, double usual, double most) {
    return number(key, label).above(0).atMost(most).orElse(usual);
  };
  static const Field heading =
      group("case", "The case")
          .with(text("title", "Title").optional())
          .with(text("notes", "Notes").count(0, 20000).optional())
          .with(
              group("units", "Units")
                  .optional()
                  .with(unit("currency", "Currency", "Such as €, $ or CHF."))
                  .with(unit("time", "Time unit", "Such as min, h or day."))
                  .with(unit("measure", "Unit of measure", "Such as g or µm."))
                  .with(unit("period", "Period", "What volumes and savings are for, such as year or month."))
                  .with(unit("showTimesIn", "Show times in", "For the page. The case keeps its time unit."))
                  .with(unit("showRatesPer", "Show rates per", "For the page. The case keeps its time unit."))
                  .with(unit("showCostsPer", "Show costs per", "For the page. The case keeps its time unit."))
                  .with(span("hoursPerShift", "Hours in a shift", 8, 24))
                  .with(span("hoursPerDay", "Working hours in a day", 24, 24))
                  .with(span("daysPerWeek", "Working days in a week", 7, 7))
                  .with(span("daysPerYear", "Working days in a year", 365, 366)));
  return heading;
}

}  // namespace qualopt
