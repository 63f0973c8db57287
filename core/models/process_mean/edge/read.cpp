#include <cmath>

#include "common/text.hpp"
#include "models/process_mean/edge/problem.hpp"

namespace qualopt::process_mean {
namespace {

struct SideKeys {
  const char* limit;
  const char* fate;
  const char* cost;
  const char* maxShare;
};

constexpr SideKeys kBelow{"lowerLimit", "rejectBelow", "costBelow", "maxShareBelow"};
constexpr SideKeys kAbove{"upperLimit", "rejectAbove", "costAbove", "maxShareAbove"};

// `usual` is the product's reject where a side says nothing of its own.
Reject readReject(const Node& row, std::size_t index, const SideKeys& keys, double limit, const Reject& usual,
                  Errors& errors) {
  const std::optional<double> maxShare = row.optionalNumber(keys.maxShare);
  if (std::isinf(limit)) {
    if (maxShare.value_or(1) < 1)
      errors.add("products", index, keys.limit, "A limit on the share beyond it needs this limit.");
    return usual;
  }
  const std::string& fate = row.text(keys.fate);
  const std::optional<double> cost = row.optionalNumber(keys.cost);
  Reject reject{.cost = cost ? *cost - row.number("secondsPrice") : usual.cost,
                .maxShare = maxShare.value_or(1)};
  if (fate != "mended" && fate != "remade") return reject;
  reject.fate = fate == "mended" ? Fate::mended : Fate::remade;
  reject.cost = cost.value_or(row.number("scrapCost"));
  if (reject.fate == Fate::remade && reject.cost < 0) {
    errors.add("products", index, keys.cost,
               "Remaking a unit must cost 0 or more, or it would pay to remake it for ever.");
  }
  return reject;
}

Product readProduct(const Node& row, std::size_t index, Errors& errors) {
  Product product{.price = row.number("price"),
                  .quantity = row.number("quantity"),
                  .lowerLimit = row.optionalNumber("lowerLimit").value_or(-kInfinity),
                  .upperLimit = row.optionalNumber("upperLimit").value_or(kInfinity),
                  .target = row.optionalNumber("target"),
                  .variableCost = row.number("variableCost"),
                  .materialCost = row.number("materialCost"),
                  .lossCoefficient = row.number("lossCoefficient")};
  const Reject usual{.cost = row.number("scrapCost") - row.number("secondsPrice")};
  product.below = readReject(row, index, kBelow, product.lowerLimit, usual, errors);
  product.above = readReject(row, index, kAbove, product.upperLimit, usual, errors);
  if (product.upperLimit <= product.lowerLimit) {
    errors.add("products", index, "upperLimit",
               "The upper limit must be above the lower limit, " + show(product.lowerLimit, 12) + ".");
  }
  const double middle = (product.lowerLimit + product.upperLimit) / 2;
  if (!product.target && std::isfinite(middle)) product.target = middle;
  if (!product.target && product.lossCoefficient > 0) {
    errors.add("products", index, "target",
               "Quality loss is measured from a target. Enter one, or set the loss coefficient to 0.");
  }
  return product;
}

}  // namespace

std::unique_ptr<Problem> read(const Node& inputs, Errors& errors) {
  const bool perProduct = inputs.text("lossBasis") == "perProduct";
  Process process{.standardDeviation = inputs.number("standardDeviation"),
                  .fixedCost = inputs.number("fixedCost"),
                  .lossBasis = perProduct ? LossBasis::perProduct : LossBasis::perUnitShipped,
                  .minMean = inputs.optionalNumber("minMean"),
                  .maxMean = inputs.optionalNumber("maxMean")};
  if (const double skewness = inputs.number("skewness"); std::isfinite(skewness))
    process.shape = Shape(skewness);
  const std::vector<Node> rows = inputs.rows("products");
  process.products.reserve(rows.size());
  bool located = process.minMean || process.maxMean;
  for (const Node& row : rows) {
    const Product product = readProduct(row, process.products.size(), errors);
    located =
        located || product.target || std::isfinite(product.lowerLimit) || std::isfinite(product.upperLimit);
    process.products.push_back(product);
  }
  if (!located && !rows.empty()) {
    errors.add("products", 0, "lowerLimit", "Give at least one product a limit or a target to aim by.");
  }
  if (process.minMean && process.maxMean && *process.maxMean < *process.minMean) {
    errors.add("/inputs/maxMean",
               "The highest mean must be at least the lowest, " + show(*process.minMean, 12) + ".");
  }
  return std::make_unique<MeanProblem>(std::move(process), Names(rows));
}

}  // namespace qualopt::process_mean
