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
/// scene itself. The view, the masks and the layers that are locked or hidden stay as they are. So do the
/// shapes of any layer whose change would take the main sight out of the view.
Scene variation_of(const Scene& scene, int number, const Varying& varying = {});

/// The same, but it keeps the sight at an address in place of the main one, if the scene has that.
Scene variation_keeping(const Scene& scene, std::string_view address, int number, const Varying& varying);

}  // namespace sky
