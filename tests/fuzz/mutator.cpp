#include "mutator.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <random>
#include <vector>

#include "engine/registry.hpp"

namespace qualopt::fuzz {
namespace {

using Tree = nlohmann::json;
using Kind = Field::Kind;

class Mutator {
 public:
  Mutator(unsigned seed, Tree& theCase, const Model& model) : random_(seed), case_(theCase), model_(model) {}

  void changeCase() {
    do {
      const std::size_t part = below(10);
      if (part < 7) change(case_["inputs"], model_.inputs);
      if (part == 7 || part == 8) change(case_["plan"], model_.plan);
      if (part == 9) change(case_["options"], model_.options);
    } while (oneIn(2));
  }

  /// Simulations and studies are slow, so they are drawn seldom.
  std::pair<const char*, Tree> drawCall() {
    const std::size_t draw = below(100);
    if (draw < 65) return {"solve", Tree::object()};
    if (draw < 90) {
      if (!case_["plan"].is_object()) case_["plan"] = fresh(model_.plan);
      return {draw < 89 ? "evaluate" : "simulate", Tree::object()};
    }
    if (draw < 94 && !model_.studies.empty()) {
      const Field& parameters = pick(model_.studies).parameters;
      return {"study", {{"name", parameters.key}, {"parameters", fresh(parameters)}}};
    }
    std::string pointer = "/inputs";
    const Field& field = anyInput(model_.inputs, case_["inputs"], pointer);
    const auto [from, to] = std::minmax({number(field, 1), number(field, 1)});
    if (draw < 97) return {"sweep", {{"parameter", pointer}, {"from", from}, {"to", to}, {"points", 3}}};
    const Tree changes = Tree::array({{{"parameter", pointer}, {"value", to}}});
    if (draw < 99) return {"scenarios", {{"scenarios", Tree::array({{{"changes", changes}}})}}};
    return {"solve", {{"rounds", Tree::array()}}};
  }

 private:
  std::size_t below(std::size_t count) { return random_() % count; }
  bool oneIn(std::size_t count) { return below(count) == 0; }
  double uniform() { return std::uniform_real_distribution<>()(random_); }
  template <class List>
  const typename List::value_type& pick(const List& list) {
    return list[below(list.size())];
  }

  double number(const Field& field, double old) {
    const double least = field.minExcluded ? std::nextafter(field.min, field.max) : field.min;
    const double most = field.maxExcluded ? std::nextafter(field.max, field.min) : field.max;
    const double scale = std::pow(10, uniform() * 30 - 15);
    const std::array choices{least,
                             most,
                             0.0,
                             1.0,
                             1e-300,
                             1 - 1e-12,
                             -old,
                             old + 1,
                             scale,
                             uniform(),
                             old * 2 * uniform(),
                             old * 4 * uniform(),
                             old * scale,
                             uniform() * 100};
    const double value = std::clamp(pick(choices), least, most);
    return field.kind == Kind::integer ? std::round(value) : value;
  }

  Tree nameIn(const char* table) {
    const Tree& inputs = case_["inputs"];
    if (!inputs.contains(table) || !inputs[table].is_array() || inputs[table].empty()) return "";
    const Tree& row = pick(inputs[table]);
    return row.contains("name") ? row["name"] : Tree("");
  }

  static Field itemOf(const Field& list) {
    Field item(list);
    item.kind = list.kind == Kind::table   ? Kind::group
                : list.kind == Kind::names ? Kind::reference
                                           : Kind::number;
    return item;
  }

  Tree fresh(const Field& field) {
    if (field.numeric()) return number(field, field.defaultNumber.value_or(1));
    if (field.kind == Kind::flag) return oneIn(2);
    if (field.kind == Kind::text || field.kind == Kind::name) return "n" + std::to_string(below(1000));
    if (field.kind == Kind::reference) return nameIn(field.source);
    if (field.kind == Kind::choice) return pick(field.fields).key;
    if (field.kind == Kind::variant) {
      const Field& alternative = pick(field.fields);
      Tree value = fresh(alternative);
      value["type"] = alternative.key;
      return value;
    }
    Tree value = field.kind == Kind::group ? Tree::object() : Tree::array();
    if (field.kind == Kind::group) {
      for (const Field& member : field.fields) {
        if (member.required || oneIn(2)) value[member.key] = fresh(member);
      }
    } else {
      for (std::size_t left = field.minCount + below(3); left > 0; --left)
        value.push_back(fresh(itemOf(field)));
    }
    return value;
  }

  static const Field* groupOf(const Field& field, const Tree& value) {
    if (field.kind == Kind::group) return &field;
    if (field.kind != Kind::variant || !value.contains("type") || !value["type"].is_string()) return nullptr;
    return field.find(value["type"].get<std::string>());
  }

  void changeList(Tree& list, const Field& field) {
    const Field item = itemOf(field);
    const std::size_t row = below(list.size());
    const std::size_t draw = below(12);
    if (draw == 0) {
      list.erase(row);
    } else if (draw == 1) {
      list.push_back(fresh(item));
    } else if (draw == 2) {
      std::swap(list[row], list[below(list.size())]);
    } else if (draw == 3 && list[row].contains("name")) {  // equal rows make ties
      list.push_back(Tree(list[row]));
      list.back()["name"] = "n" + std::to_string(below(1000));
    } else if (draw < 6 && field.kind == Kind::table) {
      const Field& column = pick(field.fields);
      const Tree value = fresh(column);
      for (Tree& each : list) {
        if (each.is_object() && !value.is_string()) each[column.key] = value;
      }
    } else {
      change(list[row], item);
    }
  }

  void change(Tree& value, const Field& field) {
    static const Tree junk =
        Tree::parse(R"([null, true, "", "\u0000", -1, 1e300, 0.5, [], [[]], {}, {"type": 1}])");
    const Field* group = groupOf(field, value);
    const bool isList = field.kind == Kind::table || field.kind == Kind::names || field.kind == Kind::numbers;
    if (oneIn(100)) {
      value = pick(junk);
    } else if (field.numeric() && value.is_number()) {
      value = number(field, value.get<double>());
    } else if (isList && value.is_array() && !value.empty()) {
      changeList(value, field);
    } else if (group != nullptr && value.is_object() && !group->fields.empty() &&
               (group == &field || oneIn(2))) {
      const Field& member = pick(group->fields);
      if (!member.required && oneIn(5))
        value.erase(member.key);
      else
        change(value[member.key], member);
    } else {
      value = fresh(field);
    }
  }

  /// Extends `pointer` to some input under `field`, which is usually a number.
  const Field& anyInput(const Field& field, const Tree& value, std::string& pointer) {
    const Field* group = field.kind == Kind::table ? &field : groupOf(field, value);
    if (group == nullptr || group->fields.empty()) return field;
    if (field.kind == Kind::table) pointer += oneIn(2) ? "/*" : "/" + std::to_string(below(3));
    const Field& member = pick(group->fields);
    pointer += std::string("/") + member.key;
    return anyInput(member, value.contains(member.key) ? value[member.key] : Tree(), pointer);
  }

  std::mt19937 random_;
  Tree& case_;
  const Model& model_;
};

}  // namespace

Request Request::from(std::string_view text) {
  const auto takeLine = [&] {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return std::string(line);
  };
  return {takeLine(), takeLine(), std::string(text)};
}

bool mutate(Request& request, unsigned seed) {
  Tree theCase = Tree::parse(request.theCase, nullptr, false);
  if (!theCase.contains("model") || !theCase["model"].is_string()) return false;
  const Model* model = findModel(theCase["model"].get<std::string>());
  if (model == nullptr) return false;
  // Made now, so that no member is added to the case while a reference into it is held.
  for (const char* part : {"inputs", "plan", "options"}) theCase.emplace(part, nullptr);

  Mutator mutator(seed, theCase, *model);
  mutator.changeCase();
  const auto [operation, arguments] = mutator.drawCall();
  request = {operation, theCase.dump(), arguments.dump()};
  return true;
}

}  // namespace qualopt::fuzz
