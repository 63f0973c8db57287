// The textbook's economic production quantity, and the way from it to this model's lot size.

#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "models/batch_sampling/quality.hpp"

namespace qualopt::batch_sampling {

/// √(2·C_tr·d / (C⁺·(1 − d/u_max))) as a whole lot, if that is a lot size at all.
std::optional<double> textbookBatchSize(const System& system);

/// Something that the textbook leaves out, and the best lot size once it and those before it are counted.
struct TextbookStep {
  enum class Reason : std::uint8_t { wholeLots, backlog, quality, breakdowns, limits };

  Reason reason = Reason::wholeLots;
  double batchSize = 0;
};

/// The steps that move the lot size, ending at `best`'s. All but the last are square-root formulas.
/// `limited` says whether a limit shaped `best`.
std::vector<TextbookStep> textbookSteps(const System& system, const Policy& best, const Sorting& sorting,
                                        bool limited);

}  // namespace qualopt::batch_sampling
