// Which layers are drawn, by which passes, and on how few sheets.
#pragma once

#include "render/pass.hpp"

namespace sky {

struct PlannedSheet {
  Pass* pass = nullptr;
  std::vector<const Layer*> layers;
  PassTraits traits;  ///< Of all its layers together.
  Blend blend = Blend::kNormal;
  bool ends_backdrop = false;  ///< See Sheet.

  /// For the timings.
  std::string name() const;
};

/// Back to front.
std::vector<PlannedSheet> plan_sheets(const Frame& frame, const Passes& passes);

}  // namespace sky
