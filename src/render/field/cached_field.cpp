#include "render/field/cached_field.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

constexpr double kMarginTexels = 6;

}  // namespace

/// What a frame at `zoom` shows, measured on the screen as it would be at this field's own zoom.
Rect CachedField::rect_for(const Frame& frame, double zoom) const {
  const Rect seen = frame.grid.rect();
  const double scale = std::exp2(anchor_.zoom - zoom);
  return {seen.low * scale, seen.high * scale};
}

/// Where the point that was central at `start` lies now, on the screen as it would be at this field's own
/// zoom.
glm::dvec2 CachedField::anchor_for(const Frame& frame, const Layer& layer) const {
  return View{frame.view.x, frame.view.y, anchor_.zoom}.locate(anchor_.x, anchor_.y) * layer.parallax;
}

void CachedField::reserve(const Frame& frame, double step, double slack) {
  const Rect widest = frame.grid.rect().scaled(std::exp2(slack)).grown(kMarginTexels * step);
  texture_.reset(Grid::covering(widest, step).size, format());
}

void CachedField::start(const Frame& frame, double zoom, double time, double step) {
  anchor_ = {frame.view.x, frame.view.y, zoom};
  texel_offset_ = frame.sharp() ? glm::fract(frame.grid.first) * frame.grid.step : glm::dvec2(0);
  time_ = time;
  step_ = step;
  is_blank_ = true;
  texture_.forget();
}

bool CachedField::reaches(const Frame& frame, const Layer& layer) const {
  return glm::length(anchor_for(frame, layer)) < ScrollingTexture::kFarthestTexel * step_ &&
         texture_.holds(
             Grid::covering(rect_for(frame, frame.view.zoom).grown(kMarginTexels * step_), step_).size);
}

void CachedField::cover(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                        double for_zoom, double share) {
  Frame own = frame;
  own.view.zoom = anchor_.zoom;
  own.time = time_;
  const glm::dvec2 anchor = anchor_for(frame, layer) + texel_offset_;
  const Rect rect = rect_for(frame, for_zoom);
  Grid wanted = Grid::covering(rect.grown(kMarginTexels * step_), step_, anchor);
  wanted.size.y = int(std::ceil(wanted.size.y * share));
  field_ = texture_.cover(wanted, anchor, [&](const Grid& grid, const gl::Canvas& piece) {
    const gl::Canvas drawn = painter.paint(shaders, own, layer, grid, piece);
    is_blank_ &= drawn.size.x == 0 || drawn.size.y == 0;
    // Only the part that was drawn is read back, but a shader would sample all of the piece.
    if (!texture_.has_readback()) clear_around(drawn, piece);
    return drawn;
  });
  window_ = Grid::covering(rect, step_, anchor);
  // The texels were painted at this field's own zoom. Scale their grid to the zoom at which they are shown.
  field_.grid.step = window_.step = step_ * std::exp2(for_zoom - anchor_.zoom);
}

}  // namespace sky
