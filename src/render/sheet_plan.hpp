// Decides which passes draw which layers, and groups the layers into as few sheets as it can.
#pragma once

#include "render/pass.hpp"

namespace sky {

struct PlannedSheet {
  Pass* pass = nullptr;
  std::vector<const Layer*> layers;
  PassTraits traits;  ///< Of all its layers together.
  Blend blend = Blend::kNormal;
  bool ends_backdrop = false;  ///< See Sheet.
  /// The lenses through which a soft sheet is seen. StarPass bends its stars one by one, and has none here.
  Lenses lenses{};

  /// The names of its layers, to label it in the frame's timings.
  std::string name() const;
};

using SheetPlan = std::span<const PlannedSheet>;

bool any_takes_starlight(SheetPlan plan);

/// The sheets of the frame's visible layers, back to front.
std::vector<PlannedSheet> plan_sheets(const Frame& frame, const Passes& passes);

}  // namespace sky
