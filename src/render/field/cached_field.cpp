#include "render/field/cached_field.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

constexpr double kMarginTexels = 6;

}  // namespace

/// These two are on the screen as it would be at the plate's own zoom.
Rect CachedField::rect_for(const Frame& frame, double zoom) const {
  const Rect seen = frame.grid.rect();
  const double scale = std::exp2(anchor_.zoom - zoom);
  return {seen.low * scale, seen.high * scale};
}

glm::dvec2 CachedField::anchor_for(const Frame& frame, const Layer& layer) const {
  return View{frame.view.x, frame.view.y, anchor_.zoom}.locate(anchor_.x, anchor_.y) * layer.parallax;
}

void CachedField::start(const Frame& frame, double zoom, double time, double step, double slack) {
  anchor_ = {frame.view.x, frame.view.y, zoom};
  time_ = time;
  step_ = step;
  const Rect widest = rect_for(frame, zoom - slack).grown(kMarginTexels * step);
  // The processor reads whole floats back with no conversion.
  texture_.reset(Grid::covering(widest, step).size, frame.on_cpu ? GL_RGBA32F : GL_RGBA16F, frame.on_cpu);
}

bool CachedField::reaches(const Frame& frame, const Layer& layer) const {
  return texture_.has_readback() == frame.on_cpu &&
         glm::length(anchor_for(frame, layer)) < ScrollingTexture::kFarthestTexel * step_ &&
         texture_.holds(
             Grid::covering(rect_for(frame, frame.view.zoom).grown(kMarginTexels * step_), step_).size);
}

void CachedField::cover(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                        double for_zoom, double share) {
  Frame own = frame;
  own.view.zoom = anchor_.zoom;
  own.time = time_;
  const glm::dvec2 anchor = anchor_for(frame, layer);
  const Rect rect = rect_for(frame, for_zoom);
  Grid wanted = Grid::covering(rect.grown(kMarginTexels * step_), step_, anchor);
  wanted.size.y = int(std::ceil(wanted.size.y * share));
  field_ = texture_.cover(wanted, anchor, [&](const Grid& grid, const gl::Canvas& piece) {
    return painter.paint(shaders, own, layer, grid, piece);
  });
  window_ = Grid::covering(rect, step_, anchor);
  field_.grid.step = window_.step = step_ * std::exp2(for_zoom - anchor_.zoom);
}

}  // namespace sky
