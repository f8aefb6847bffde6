#include "render/field/plate.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

constexpr double kMarginTexels = 6;

}  // namespace

/// These two are on the screen as it would be at the plate's own zoom.
Region Plate::region_for(const Frame& frame, double zoom) const {
  const Region seen = frame.grid.region();
  const double scale = std::exp2(anchor_.zoom - zoom);
  return {seen.low * scale, seen.high * scale};
}

glm::dvec2 Plate::anchor_for(const Frame& frame, const Layer& layer) const {
  return View{frame.view.x, frame.view.y, anchor_.zoom}.locate(anchor_.x, anchor_.y) * layer.parallax;
}

void Plate::start(const Frame& frame, double zoom, double time, double step, double slack) {
  anchor_ = {frame.view.x, frame.view.y, zoom};
  time_ = time;
  step_ = step;
  const Region widest = region_for(frame, zoom - slack).grown(kMarginTexels * step);
  // The processor reads whole floats back with no conversion.
  texture_.reset(Grid::covering(widest, step).size, frame.on_cpu ? GL_RGBA32F : GL_RGBA16F, frame.on_cpu);
}

bool Plate::reaches(const Frame& frame, const Layer& layer) const {
  return texture_.mirrored() == frame.on_cpu &&
         glm::length(anchor_for(frame, layer)) < ScrollingTexture::kFarthestTexel * step_ &&
         texture_.holds(
             Grid::covering(region_for(frame, frame.view.zoom).grown(kMarginTexels * step_), step_).size);
}

void Plate::cover(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer, double for_zoom,
                  double share) {
  Frame own = frame;
  own.view.zoom = anchor_.zoom;
  own.time = time_;
  const glm::dvec2 anchor = anchor_for(frame, layer);
  const Region region = region_for(frame, for_zoom);
  Grid wanted = Grid::covering(region.grown(kMarginTexels * step_), step_, anchor);
  wanted.size.y = int(std::ceil(wanted.size.y * share));
  field_ = texture_.cover(wanted, anchor, [&](const Grid& grid, const gl::Canvas& piece) {
    return painter.paint(shaders, own, layer, grid, piece);
  });
  window_ = Grid::covering(region, step_, anchor);
  field_.grid.step = window_.step = step_ * std::exp2(for_zoom - anchor_.zoom);
}

}  // namespace sky
