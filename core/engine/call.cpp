#include "engine/call.hpp"

#include <algorithm>
#include <stdexcept>

#include "common/text.hpp"
#include "engine/case.hpp"
#include "engine/describe.hpp"
#include "engine/parse.hpp"
#include "engine/registry.hpp"
#include "engine/rivals.hpp"
#include "engine/sweep.hpp"
#include "schema/validate.hpp"
#include "schema/write.hpp"

namespace qualopt {
namespace {

std::string textOf(const Record& record) { return qualopt::textOf(record.json()); }

Record invalid(const Errors& errors) {
  std::vector<Record> list;
  for (const Error& error : errors.list())
    list.emplace_back().set("path", error.path).set("message", error.message);
  Record record;
  record.set("status", "invalid").set("errors", std::move(list));
  return record;
}

std::vector<Job> readJobs(const std::vector<Node>& rows) {
  std::vector<Job> jobs;
  jobs.reserve(rows.size());
  for (const Node& row : rows) jobs.push_back(row.numbers("values"));
  return jobs;
}

Record jobsRecord(const char* key, const std::vector<Job>& jobs) {
  std::vector<Record> rows;
  for (const Job& job : jobs) {
    // Written directly, not by `set`: a value that is not finite travels as null and comes back as NaN.
    Json& values = rows.emplace_back().json().append("values", Json::list(job.size()));
    for (const double value : job) values.append(Json(value));
  }
  Record record;
  record.set(key, std::move(rows));
  return record;
}

const Study* findStudy(const Model* model, const Node& arguments) {
  if (model == nullptr) return nullptr;
  for (const Study& study : model->studies) {
    if (arguments.text("name") == study.parameters.key) return &study;
  }
  return nullptr;
}

Node parametersOf(const Study& study, Json& arguments, const Json& inputs) {
  Json& parameters = arguments["parameters"];
  if (parameters.isNull()) parameters = Json::object();
  Errors errors;
  validate(parameters, study.parameters, "/parameters", inputs, errors);
  if (errors.any()) throw std::move(errors);
  return Node(&parameters);
}

Record studyCase(const Case& theCase, const Study* study, Json& arguments, Run& run) {
  if (study == nullptr) {
    throw Errors("/name", "The model " + quote(theCase.model->id) + " has no " +
                              quote(Node(&arguments).text("name")) + ".");
  }
  const Node plan = theCase.plan.isNull() ? Node() : Node(&theCase.plan);
  return std::get<Study::OfCase>(study->compute)(*theCase.problem,
                                                 parametersOf(*study, arguments, theCase.inputs), plan, run);
}

PlanUse planUseOf(std::string_view operation) {
  if (operation == "evaluate" || operation == "simulate" || operation == "rivals") return PlanUse::required;
  return operation == "study" || operation == "scenarios" ? PlanUse::optional : PlanUse::ignored;
}

Record answer(std::string_view operation, std::string_view caseText, std::string_view argumentText,
              const Progress& onProgress) {
  if (operation == "describe") return description();
  Search search;  // the time limit covers reading the case too
  Keys keys;
  Json arguments = argumentText.empty() ? Json::object() : parseJson(argumentText, keys);
  if (!arguments.isObject()) throw Errors("", "The arguments must be a JSON object.");
  Json given = parseJson(caseText, keys);
  const Study* study = operation == "study" && given.isObject()
                           ? findStudy(findModel(Node(&given).text("model")), Node(&arguments))
                           : nullptr;
  if (study != nullptr && std::holds_alternative<Study::WithoutCase>(study->compute)) {
    return std::get<Study::WithoutCase>(study->compute)(parametersOf(*study, arguments, Json::object()));
  }
  Case theCase = readCase(std::move(given), planUseOf(operation));
  if (operation == "validate") return {};
  if (operation == "sweep") return sweepCase(theCase, std::move(arguments));
  if (operation == "rivals") return findRivals(theCase);
  if (operation == "scenarios") return solveScenarios(theCase, Node(&arguments));

  Run run = theCase.run(search);
  const auto finish = [&](Result result) {
    if (result.method.empty()) result.method = operation == "solve" ? run.options.text("method") : operation;
    return toRecord(std::move(result), search.seconds());
  };
  if (onProgress) {
    search.listen();
    run.report = [&](Result result) { onProgress(textOf(finish(std::move(result)))); };
  }
  if (const Node pool(&arguments); pool["rounds"]) {
    std::vector<Round> rounds;
    for (const Node& round : pool.rows("rounds")) {
      rounds.push_back({readJobs(round.rows("answers")), round.number("seconds")});
    }
    search.usePool(std::move(rounds));
  }

  const Problem& problem = *theCase.problem;
  if (operation == "solve") return finish(problem.solve(run));
  if (operation == "evaluate") return finish(problem.evaluate(Node(&theCase.plan), run));
  if (operation == "simulate") return finish(problem.simulate(Node(&theCase.plan), run));
  if (operation == "study") return studyCase(theCase, study, arguments, run);
  if (operation == "work") {
    std::vector<Job> jobs = readJobs(Node(&arguments).rows("jobs"));
    for (Job& job : jobs) job = problem.work(job, run);
    return jobsRecord("answers", jobs);
  }
  std::string name(operation);  // the one text that the parser has not checked to be UTF-8
  std::replace_if(name.begin(), name.end(), [](unsigned char byte) { return byte > 127; }, '?');
  throw Errors("", "There is no operation " + quote(name) + ".");
}

}  // namespace

std::string call(std::string_view operation, std::string_view theCase, std::string_view arguments,
                 const Progress& onProgress) {
  try {
    return textOf(answer(operation, theCase, arguments, onProgress));
  } catch (const Errors& errors) {
    return textOf(invalid(errors));
  } catch (const PendingJobs& pending) {
    return textOf(jobsRecord("pending", pending.jobs));
  } catch (const std::invalid_argument& fault) {
    return textOf(invalid(Errors("", fault.what())));
  }
}

std::string describe() { return call("describe", "", ""); }
std::string solve(std::string_view theCase, const Progress& onProgress) {
  return call("solve", theCase, "", onProgress);
}
std::string evaluate(std::string_view theCase) { return call("evaluate", theCase, ""); }
std::string simulate(std::string_view theCase) { return call("simulate", theCase, ""); }
std::string sweep(std::string_view theCase, std::string_view range) { return call("sweep", theCase, range); }

}  // namespace qualopt
