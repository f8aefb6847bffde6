#pragma once

#include "render/cpu/readback_cache.hpp"
#include "render/cpu/rows.hpp"
#include "render/sprites.hpp"

namespace sky {

/// The outline of a planet or another solid body, as a circle on screen, in view heights.
struct Limb {
  glm::dvec2 centre;
  double radius;
};

/// The contents of one sheet, recorded and not yet drawn, so that the CPU path can draw any tile of it on any
/// thread. A list holds either fields or stars, and never both.
struct DrawList {
  /// One layer's field, and the grid that its texels lie on.
  struct Part {
    const ReadbackCache* texels;
    Grid grid;
    Strength strength{};
  };

  /// The fields, back to front. They are lit and blended on `grid`, and the result is stretched over the
  /// pixels.
  std::vector<Part> parts{};
  Grid grid{};
  /// Edges to sharpen after the stretching. A list that has any must have just one part, which lies on
  /// `grid`.
  std::vector<Limb> limbs{};
  /// The stars, in the frame's pixels.
  std::vector<DotPatch*> dots{};
  std::vector<SpriteGroup> sprites{};

  CompositeSettings compositing{};
  bool exact_colors = false;    ///< See PassTraits.
  bool blends_in_srgb = false;  ///< Likewise.
};

/// The CPU path's form of a Field: an image in main memory, and where it lies on screen.
struct CpuField {
  const Planes* planes = nullptr;
  Grid grid;
};

}  // namespace sky
