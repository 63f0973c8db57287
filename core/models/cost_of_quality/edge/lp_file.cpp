#include "models/cost_of_quality/edge/lp_file.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "common/text.hpp"
#include "models/cost_of_quality/evaluate.hpp"
#include "models/cost_of_quality/polynomial.hpp"

namespace qualopt::cost_of_quality {
namespace {

constexpr double kMostProducts = 100000;

std::string numbered(const std::string& stem, int index) { return stem + std::to_string(index + 1); }

// Collects variables with their four costs, and constraints, then lays out the file.
class LpFile {
 public:
  explicit LpFile(const NamedSystem& named) : named_(named), system_(named.system) {
    for (int decision = 0; decision < system_.decisionCount(); ++decision) {
      Costs costs{};
      costs[system_.outlayKind(decision)] = system_.outlay(decision);
      charge(variableOf(decision), costs);
      if (system_.choices[decision] == Choice::automatic) continue;
      term(1, variableOf(decision)).end(system_.choices[decision] == Choice::always ? "= 1" : "= 0");
    }
    // Readers differ on constants in an objective, and none takes an empty row.
    charge("one", {});
    term(1, "one").end("= 1");
  }

  std::string variableOf(int decision) const {
    const int checkpoints = system_.checkpointCount();
    return decision < checkpoints ? numbered("y", decision) : numbered("x", decision - checkpoints);
  }

  // Returns whether the variable is new.
  bool charge(const std::string& variable, const Costs& costs) {
    const auto [entry, isNew] = columns_.emplace(variable, static_cast<int>(variables_.size()));
    if (isNew) {
      variables_.push_back(variable);
      costs_.emplace_back();
    }
    add(costs_[entry->second], costs);
    return isNew;
  }

  LpFile& term(double coefficient, const std::string& variable) {
    if (coefficient == 0) return *this;
    if (++terms_ % 6 == 0) rows_ += "\n  ";  // some readers limit a line's length
    rows_ += coefficient < 0 ? " - " : " + ";
    if (std::abs(coefficient) != 1) rows_.append(show(std::abs(coefficient), 15)).append(" ");
    rows_ += variable;
    return *this;
  }

  void end(const std::string& relation) {
    rows_.append(terms_ == 0 ? " 0 one " : " ").append(relation).append("\n");
    terms_ = 0;
  }

  // Makes `product` equal to `share` (from 0 to 1) times the binary `open`.
  void multiply(const std::string& product, const std::string& share, const std::string& open) {
    term(1, product).term(-1, open).end("<= 0");
    term(1, product).term(-1, share).end("<= 0");
    term(1, product).term(-1, share).term(-1, open).end(">= -1");
  }

  std::string finish(const char* legend) {
    const std::string constraints = std::move(rows_);
    rows_ = "\\ Cost of quality (Lim, Sherali and Glickman, 2013), written by Qualopt.\n";
    rows_ += legend;
    std::string binaries;
    for (int decision = 0; decision < system_.decisionCount(); ++decision) {
      std::string name = quote(named_.nameOf(decision));
      // A backslash can open a block comment in some readers.
      for (char& letter : name) {
        if (static_cast<unsigned char>(letter) < ' ' || letter == 127 || letter == '\\') letter = ' ';
      }
      rows_.append("\\ ").append(variables_[decision]);
      rows_.append(decision < system_.checkpointCount() ? ": inspect at " : ": prevent ")
          .append(name)
          .append("\n");
      binaries.append(" ").append(variables_[decision]).append("\n");
    }
    rows_ += "Minimize\n total:";
    for (std::size_t k = 0; k < variables_.size(); ++k) term(dot(kTotalCost, costs_[k]), variables_[k]);
    end("\nSubject To");
    for (int kind = 0; kind < kKinds; ++kind) {
      if (system_.budgets[kind] == kInfinity) continue;
      rows_.append(" budget_").append(kCostKeys[kind]).append(":");
      for (std::size_t k = 0; k < variables_.size(); ++k) term(costs_[k][kind], variables_[k]);
      end("<= " + show(system_.budgets[kind], 15));
    }
    return std::move(rows_.append(constraints).append("Binary\n").append(binaries).append("End\n"));
  }

 private:
  const NamedSystem& named_;
  const System& system_;
  std::unordered_map<std::string, int> columns_;
  std::vector<std::string> variables_;
  std::vector<Costs> costs_;
  std::string rows_;
  int terms_ = 0;
};

// The variable for a product of binaries, by Glover and Woolsey's (10a) and (10b).
void chargeProduct(LpFile& file, const std::vector<std::string>& factors, const Costs& costs) {
  std::string product;
  for (const std::string& factor : factors) product += factor;
  if (!file.charge(factors.empty() ? "one" : product, costs) || factors.size() < 2) return;
  for (const std::string& factor : factors) file.term(1, product).term(-1, factor).end("<= 0");
  for (const std::string& factor : factors) file.term(1, factor);
  file.term(-1, product).end("<= " + std::to_string(factors.size() - 1));
}

}  // namespace

std::string chainLp(const NamedSystem& named) {
  const System& system = named.system;
  LpFile file(named);
  for (int i = 0; i < system.failureCount(); ++i) {
    const Failure& failure = system.failures[i];
    const double recurring = failure.probability * failure.recurrence;
    const double curable = failure.probability - recurring;
    const double escape = escapeCost(system, failure);
    const std::string first = numbered("s", i);
    file.term(1, first).term(failure.effectiveness, numbered("x", i)).end("= 1");
    file.charge(first, {0, 0, 0, recurring * escape});
    std::string share = first;
    for (const Detection& detection : failure.detections) {
      const std::string open = numbered("y", detection.checkpoint);
      const std::string place = numbered(numbered("", i) + "_", detection.checkpoint);
      const double correction = detection.probability * detection.correctionCost;
      file.multiply("t" + place, share, open);
      file.charge("t" + place, {0, 0, curable * correction, 0});
      if (recurring > 0) {
        file.multiply("u" + place, first, open);
        file.charge("u" + place, {0, 0, recurring * correction, 0});
      }
      file.term(1, "s" + place).term(-1, share).term(detection.probability, "t" + place).end("= 0");
      share = "s" + place;
    }
    file.charge(share, {0, 0, 0, curable * escape});
  }
  return file.finish(
      "\\ s3 is the share of failure 3 that prevention leaves, s3_5 the share still unseen after checkpoint "
      "5.\n"
      "\\ t3_5 is y5 times the share that arrives there unseen, and u3_5 is y5 times s3.\n");
}

std::string monomialLp(const NamedSystem& named) {
  const System& system = named.system;
  double products = 0;
  int widest = 0;
  for (int i = 0; i < system.failureCount(); ++i) {
    const std::size_t count = system.failures[i].detections.size();
    products += monomialCount(system.failures[i]);
    if (count > system.failures[widest].detections.size()) widest = i;
  }
  if (products > kMostProducts) {
    throw Errors("/parameters/form",
                 "The monomial form would need more than its limit of " + show(kMostProducts) +
                     " products: each checkpoint that sees a failure doubles them, and " +
                     quote(named.failures[widest]) + " is seen by " +
                     std::to_string(system.failures[widest].detections.size()) + ". Use the chain form.");
  }

  LpFile file(named);
  for (int i = 0; i < system.failureCount(); ++i) {
    file.term(1, numbered("n", i)).term(1, numbered("x", i)).end("= 1");
    for (const Monomial& monomial : expand(system, system.failures[i])) {
      std::vector<std::string> factors;
      factors.reserve(monomial.checkpoints.size() + 1);
      for (const int checkpoint : monomial.checkpoints) factors.push_back(numbered("y", checkpoint));
      if (monomial.ifUnprevented) factors.push_back(numbered("n", i));
      chargeProduct(file, factors, monomial.costs);
    }
  }
  return file.finish("\\ n3 is 1 - x3, and a name such as y2y5n3 stands for the product of its parts.\n");
}

}  // namespace qualopt::cost_of_quality
