#pragma once

#include "render/composite/occupancy.hpp"
#include "render/shot.hpp"
#include "scene/layer.hpp"

namespace sky {

/// The light of one or more layers, with how much they hide in alpha.
struct Sheet {
  /// How a pixel finds its texel. The order is that of composite.frag.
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
};

}  // namespace sky
