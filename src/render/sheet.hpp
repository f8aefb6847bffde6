#pragma once

#include "render/shot.hpp"
#include "scene/layer.hpp"

namespace sky {

/// The light of one or more layers, with how much they hide in alpha.
struct Sheet {
  Field field;
  bool roots = false;  ///< It holds square roots of light.
  Blend blend = Blend::kNormal;
  double reddening = 0;
  /// It is the first sheet of a layer that is drawn apart, and those before it are only that layer's
  /// backdrop.
  bool ends_backdrop = false;
};

}  // namespace sky
