#include "models/batch_sampling/delays.hpp"

namespace qualopt::batch_sampling {

Delays::Delays(const System& system, const Policy& policy, const Rejects& rejects)
    : threshold_(static_cast<std::uint64_t>(rejects.share * 0x1p56)), rejected_(rejects.share) {
  times_[0] = policy.sampleSize * system.inspectionTime;
  for (int slice = 0; slice < Rejects::kSlices; ++slice) {
    times_[1 + slice] =
        policy.batchSize * (system.inspectionTime + rejects.defectRates[slice] * system.rectificationTime);
  }
  each([this](double delay, double chance) { mean_ += chance * delay; });
}

}  // namespace qualopt::batch_sampling
