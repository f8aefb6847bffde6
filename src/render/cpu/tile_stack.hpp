#pragma once

#include "render/cpu/draw_list.hpp"
#include "render/cpu/row_sampler.hpp"

namespace sky {

/// The stars of one sheet that touch one tile.
struct TileStars {
  std::vector<Dot> dots;
  std::vector<std::pair<const Sprite*, const SpriteStyle*>> sprites;
};

/// The light of one tile, which is small enough to stay in a core's cache while sheets are laid on it.
class TileStack {
 public:
  /// `corner` is the tile's, in the frame's pixels.
  void start(const Grid& tile, glm::ivec2 corner);
  void draw_stars(const DrawList& draw_list, const TileStars& stars);
  void draw_fields(const DrawList& draw_list, const CpuField& starlight);
  const Planes& light() const { return stack_; }

 private:
  /// Stacks the parts on a patch of the sketch's grid, unless one of them is all there is to it.
  CpuField shade(const DrawList& draw_list, const CpuField& starlight, const Grid& patch);
  void draw_columns(const DrawList& draw_list, const CpuField& starlight, int first, int end);

  Grid tile_;
  glm::ivec2 corner_{0};
  Planes stack_;
  Planes sheet_;
  Planes mended_;
  RowSampler sampler_;
  RowSampler starlight_sampler_;
  std::vector<Limb> limbs_;
};

}  // namespace sky
