#pragma once

#include "render/scrolling_texture.hpp"
#include "render/shaders.hpp"
#include "scene/layers/nebula.hpp"
#include "world/lattice.hpp"

namespace sky {

/// Fills the viewport, which lies on `grid`, with a nebula's light and, in alpha, what passes through it.
void draw_nebula(Shaders& shaders, const Nebula& nebula, const Vantage& vantage, const Grid& grid);

/// One nebula in a moving view. Its texels are fixed to the world, so a pan is cheap and cannot shimmer.
class NebulaCache {
 public:
  void update(Shaders& shaders, const Nebula& nebula, const Vantage& vantage, const Region& region,
              double step);
  /// Its own half floats, and the lit sheet that is made from them.
  static constexpr double kBytesATexel = 8 + 16;

  const Field& field() const { return field_; }
  /// The texels that cover the region. The field reaches farther, to be sampled on another nebula's.
  const Grid& window() const { return window_; }

 private:
  ScrollingTexture texture_;
  Nebula nebula_;
  Vantage anchor_;
  Field field_;
  Grid window_;
};

}  // namespace sky
