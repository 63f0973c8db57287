// The libFuzzer target for the core's entry point: npm run task fuzz [seconds]
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "engine/call.hpp"
#include "mutator.hpp"

namespace {

using qualopt::fuzz::Request;
using Tree = nlohmann::json;

constexpr double kSeconds = 0.02;

void require(bool holds, const char* rule, const std::string& answer) {
  if (holds) return;
  std::cerr << "Broken: " << rule << "\n" << answer.substr(0, 2000) << '\n';
  std::abort();
}

/// A search that is allowed an hour is no hang, so none is allowed more than a moment.
Tree hurried(const std::string& text) {
  Tree theCase = Tree::parse(text, nullptr, false);
  if (!theCase.is_object() || !(theCase["options"].is_object() || theCase["options"].is_null())) return {};
  Tree& limit = theCase["options"]["timeLimit"];
  if (limit.is_null() || (limit.is_number() && limit.get<double>() > kSeconds)) limit = kSeconds;
  return theCase;
}

/// NaN and infinity are written as null. Only a breakpoint's missing plan may be null.
bool hasNull(const Tree& value) {
  if (!value.is_structured()) return value.is_null();
  const auto members = value.items();
  return std::any_of(members.begin(), members.end(), [](const auto& member) {
    return member.key() != "before" && member.key() != "after" && hasNull(member.value());
  });
}

void checkResult(const Tree& result, const std::string& text) {
  const std::string status = result.value("status", "");
  if (status == "invalid") require(!result.at("errors").empty(), "invalid input has an error", text);
  if (status == "infeasible") require(result.contains("reason"), "an infeasible result has a reason", text);
  if (status == "optimal") require(result.contains("bound"), "an optimal result has a bound", text);
  if (status != "optimal" && status != "feasible" && status != "estimated") return;
  require(result.contains("objective") && result.contains("plan"), "a plan has its objective", text);
  double sum = 0;
  double size = 0;
  for (const Tree& part : result.at("breakdown")) {
    sum += part.get<double>();
    size += std::abs(part.get<double>());
  }
  const double difference = std::abs(sum - result["objective"].get<double>());
  require(difference <= 1e-9 * size + 1e-300, "the breakdown adds up", text);
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): the names are libFuzzer's
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t maxSize);

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const Request request = Request::from(std::string(data, data + size));
  const Tree theCase = hurried(request.theCase);
  const std::string text = qualopt::call(
      request.operation, theCase.is_null() ? request.theCase : theCase.dump(), request.arguments);
  const Tree answer = Tree::parse(text);
  require(request.operation == "work" || !hasNull(answer), "no answer holds NaN", text);
  checkResult(answer, text);
  return 0;
}

/// Mostly changes values; now and then bytes, which is what tries the parser.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t maxSize,
                                               unsigned seed) {
  Request request = Request::from(std::string(data, data + size));
  if (seed % 16 == 0 || !mutate(request, seed)) return LLVMFuzzerMutate(data, size, maxSize);
  const std::string text = request.text();
  if (text.size() > maxSize) return size;
  std::copy(text.begin(), text.end(), data);
  return text.size();
}
// NOLINTEND(readability-identifier-naming)
