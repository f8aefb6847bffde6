#pragma once

#include "render/cpu/draw_list.hpp"
#include "render/cpu/row_sampler.hpp"

namespace sky {

/// The stars of one sheet that touch one tile.
struct TileStars {
  std::vector<Dot> dots;
  std::vector<std::pair<const Sprite*, const SpriteStyle*>> sprites;
};

/// Sums the light of one tile on the CPU path, as sheets are blended onto it from back to front. A tile is
/// small enough to stay in a core's cache throughout.
class TileStack {
 public:
  /// Clears the stack for a new tile, whose lower left corner lies at `corner` in the frame's pixels.
  void start(const Grid& tile, glm::ivec2 corner, const ImageSettings& image);
  void draw_stars(const DrawList& draw_list, const TileStars& stars);
  void draw_fields(const DrawList& draw_list, const CpuField& starlight);
  const Planes& light() const { return stack_; }
  /// The light of pictures that keep their colours, with how much of them shows. Null if the tile has none.
  Row exact_row(int y) const { return has_exact_ ? exact_.row(y) : Row(); }

 private:
  /// Lights the list's fields and blends them together, on `patch`, which is a part of the list's grid. A
  /// single field that needs no change is returned as it is.
  CpuField shade(const DrawList& draw_list, const CpuField& starlight, const Grid& patch);
  /// Resamples a level patch, which must not wrap, onto a grid that is rolled as the pixels are.
  CpuField turn(const CpuField& level, const Grid& rolled);
  void draw_columns(const DrawList& draw_list, const CpuField& starlight, int first, int end);

  /// Blends a part of a row of a sheet onto the stack.
  void blend(RowBetween row, const DrawList& draw_list, glm::ivec2 start, int count);
  void blend_light(RowBetween row, const DrawList& draw_list, glm::ivec2 start, int count);
  /// As `blend_in_srgb` in composite/composite.frag.
  void blend_in_srgb(RowBetween row, const DrawList& draw_list, glm::ivec2 start, int count);

  const ImageSettings* image_ = nullptr;
  Grid tile_;
  glm::ivec2 corner_{0};
  Planes stack_;
  Planes exact_;
  bool has_exact_ = false;
  Planes shadow_;  // One row of a sheet's opacity, with no light.
  Planes mixing_;  // The rows that `blend_in_srgb` works in.
  Planes sheet_;
  Planes turned_;
  Planes mended_;  // The row in which limbs are being sharpened.
  RowSampler sampler_;
  RowSampler starlight_sampler_;
  std::vector<Limb> limbs_;
};

}  // namespace sky
