#pragma once

#include "render/field/painter.hpp"
#include "render/scrolling_texture.hpp"

namespace sky {

/// One field as it is at one zoom and time. Its texels are fixed to the world, so a pan is cheap and cannot
/// shimmer. A view at another zoom sees them stretched.
class CachedField {
 public:
  /// Forgets every texel. It then serves views that are up to `slack` doublings wider than `zoom`.
  void start(const Frame& frame, double zoom, double time, double step, double slack);
  /// Whether its texture and its count of texels can serve the frame.
  bool reaches(const Frame& frame, const Layer& layer) const;
  /// Paints what it lacks of the frame, as if that were at `for_zoom`, or of the lower `share` of that.
  void cover(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer, double for_zoom,
             double share = 1);

  double zoom() const { return anchor_.zoom; }
  double time() const { return time_; }
  double step() const { return step_; }
  const Field& field() const { return field_; }
  /// The texels that cover the frame. The field reaches farther, to be sampled on another field's.
  const Grid& window() const { return window_; }
  ReadbackCache& readback() { return texture_.readback(); }

 private:
  Rect rect_for(const Frame& frame, double zoom) const;
  glm::dvec2 anchor_for(const Frame& frame, const Layer& layer) const;

  ScrollingTexture texture_;
  View anchor_;
  double time_ = 0;
  double step_ = 1;
  Field field_;
  Grid window_;
};

}  // namespace sky
