#pragma once

#include "render/field/painter.hpp"
#include "render/scrolling_texture.hpp"

namespace sky {

/// One field in a moving view. Its texels are fixed to the world, so a pan is cheap and cannot shimmer.
class FieldCache {
 public:
  /// Its own half floats, and the lit sheet that is made from them.
  static constexpr double kBytesATexel = 8 + 16;

  void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer, double step);

  const Field& field() const { return field_; }
  /// The texels that cover the frame. The field reaches farther, to be sampled on another field's.
  const Grid& window() const { return window_; }

 private:
  bool shows_the_same(const Layer& layer, const Vantage& vantage) const;

  ScrollingTexture texture_;
  LayerSettings settings_;
  std::vector<Layer> influences_;
  Vantage anchor_;
  Field field_;
  Grid window_;
};

}  // namespace sky
