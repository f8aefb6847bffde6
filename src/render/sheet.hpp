#pragma once

#include "render/composite/occupancy.hpp"
#include "render/shot.hpp"
#include "scene/layer.hpp"

namespace sky {

/// The light of one or more layers, with how much they hide in alpha.
struct Sheet {
  /// How a pixel finds its texel.
  enum class Layout {
    kPlain,
    kBlocks,  ///< See DotSplatter.
    kGreyBlocks,
    kRoots,  ///< Like kPlain, but it holds square roots of light.
  };

  Field field;
  Layout layout = Layout::kPlain;
  /// If it is set, the sheet is empty elsewhere.
  std::optional<Occupancy> occupancy{};
  Blend blend = Blend::kNormal;
  double reddening = 0;
  /// It is the first sheet of a layer that is drawn apart, and those before it are only that layer's
  /// backdrop.
  bool ends_backdrop = false;
};

}  // namespace sky
