#pragma once

#include "render/cpu/readback_cache.hpp"
#include "render/cpu/rows.hpp"
#include "render/sprites.hpp"

namespace sky {

/// The round edge of a solid body, in view heights.
struct Limb {
  glm::dvec2 centre;
  double radius;
};

/// A sheet that is not drawn yet: all that the processor needs to draw any part of it.
struct DrawList {
  struct Part {
    const ReadbackCache* texels;
    Grid grid;
    Strength strength{};
  };

  /// Either fields, which are stacked in starlight on `grid` and then stretched over the pixels,
  std::vector<Part> parts{};
  Grid grid{};
  std::vector<Limb> limbs{};  ///< Edges that are to stay sharp. The sheet must then have one part, on `grid`.
  /// or stars.
  std::vector<DotPatch*> dots{};
  std::vector<SpriteGroup> sprites{};

  SheetBlend blending{};
};

/// Planes, and where they lie on screen.
struct CpuField {
  const Planes* planes = nullptr;
  Grid grid;
};

}  // namespace sky
