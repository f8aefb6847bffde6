#include "render/field/field_cache.hpp"

#include <glm/geometric.hpp>

namespace sky {

bool FieldCache::shows_the_same(const Layer& layer, const Vantage& vantage) const {
  return layer.settings == settings_ && vantage.salt == anchor_.salt && vantage.variety == anchor_.variety &&
         vantage.parallax == anchor_.parallax && vantage.view.zoom == anchor_.view.zoom &&
         (!layer.animated() || vantage.time == anchor_.time);
}

void FieldCache::update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                        double step) {
  constexpr double kMarginTexels = 4;
  const Vantage vantage = frame.vantage(layer);
  const Region with_margin = frame.grid.region().grown(kMarginTexels * step);
  const glm::ivec2 size = Grid::covering(with_margin, step).size;
  glm::dvec2 anchor = vantage.view.locate(anchor_.view.x, anchor_.view.y) * vantage.parallax;
  std::vector<Layer> influences = painter.influences(frame.scene, layer);
  if (!shows_the_same(layer, vantage) || influences != influences_ || step != window_.step ||
      !texture_.holds(size) || glm::length(anchor) > ScrollingTexture::kFarthestTexel * step) {
    texture_.reset(size, GL_RGBA16F);
    settings_ = layer.settings;
    influences_ = std::move(influences);
    anchor_ = vantage;
    anchor = {0, 0};
  }
  window_ = Grid::covering(frame.grid.region(), step, anchor);
  field_ = texture_.cover(
      Grid::covering(with_margin, step, anchor), anchor,
      [&](const Grid& grid, const gl::Canvas& piece) { painter.paint(shaders, frame, layer, grid, piece); });
}

}  // namespace sky
