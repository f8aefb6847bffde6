#pragma once

#include "render/shot.hpp"
#include "scene/layer.hpp"

namespace sky {

/// An image of one or more neighbouring layers, ready for the compositor. It holds premultiplied linear
/// light, and in alpha the opacity with which it hides what is behind.
struct Sheet {
  Field field;
  /// The texture holds the square roots of light, which are squared after filtering. See nest/merge.frag.
  bool roots = false;
  Blend blend = Blend::kNormal;
  double reddening = 0;         ///< See PassTraits.
  bool exact_colors = false;    ///< Likewise.
  bool blends_in_srgb = false;  ///< Likewise.
  /// Marks the first sheet of a layer that is exported alone (see Shot::only_layer). The sheets before this
  /// one are only that layer's backdrop, and are not part of the picture.
  bool ends_backdrop = false;
};

}  // namespace sky
