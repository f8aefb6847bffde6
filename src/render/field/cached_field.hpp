#pragma once

#include "render/field/painter.hpp"
#include "render/scrolling_texture.hpp"

namespace sky {

/// A texture of one layer's field, as that is at one zoom and one time. Its texels are fixed to the world, so
/// a pan paints only the strip that comes into view, and cannot shimmer. A view at another zoom sees the same
/// texels stretched.
class CachedField {
 public:
  /// `staging` is null on the GPU path.
  explicit CachedField(std::shared_ptr<StagingTexture> staging) : texture_(std::move(staging)) {}

  /// Gives the texture room for texels that are `step` apart, in views that are zoomed out from the painted
  /// one by up to `slack` doublings.
  void reserve(const Frame& frame, double step, double slack);
  /// Forgets every texel, and sets the zoom, the time and the texel size of what will be painted.
  void start(const Frame& frame, double zoom, double time, double step);
  /// Whether this field can serve the frame: its texture is large enough, and the view has not panned so far
  /// that texels can no longer be counted.
  bool reaches(const Frame& frame, const Layer& layer) const;
  /// Paints the missing texels of what the frame would show at the zoom `for_zoom`. With a `share` below 1 it
  /// paints only that share of the rows, from the bottom, so that the work can be spread over frames.
  void cover(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer, double for_zoom,
             double share = 1);

  /// The zoom and the time for which it is painted.
  glm::dvec2 moment() const { return {anchor_.zoom, time_}; }
  /// Half floats would do, but the CPU path can read full floats back with no conversion.
  GLenum format() const { return texture_.has_readback() ? GL_RGBA32F : GL_RGBA16F; }
  /// Whether nothing at all has been painted since `start`.
  bool is_blank() const { return is_blank_; }
  double time() const { return time_; }
  double step() const { return step_; }
  const Field& field() const { return field_; }
  /// The texels that cover the frame. A margin around them is painted too, so that this field can be sampled
  /// anywhere in the window of another field on the same sheet.
  const Grid& window() const { return window_; }
  const ReadbackCache& read_back() { return texture_.read_back(); }

 private:
  Rect rect_for(const Frame& frame, double zoom) const;
  glm::dvec2 anchor_for(const Frame& frame, const Layer& layer) const;

  ScrollingTexture texture_;
  View anchor_;
  // From the anchor to a corner of a texel. It puts texels on pixels in a picture with an odd side.
  glm::dvec2 texel_offset_{0};
  double time_ = 0;
  double step_ = 1;
  bool is_blank_ = true;
  Field field_;
  Grid window_;
};

}  // namespace sky
