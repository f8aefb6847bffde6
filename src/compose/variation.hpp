#pragma once

#include "scene/scene.hpp"

namespace sky {

/// How much a variation differs from its scene, and which aspects may change.
struct Varying {
  static constexpr Range kAmount{0, 1};
  static constexpr Range kNumber{0, 1e9};

  double amount = 0.35;
  bool colors = true;
  bool shapes = true;
  bool stars = true;

  bool operator==(const Varying&) const = default;
};

/// A scene like this one, but a bit different. It depends on its arguments alone, and variation 0 is the
/// scene itself. The view, the masks and the layers that are locked or hidden stay as they are.
Scene variation_of(const Scene& scene, int number, const Varying& varying = {});

}  // namespace sky
