#include "render/starlight.hpp"

namespace sky {

Sprite pool_of_light(glm::dvec2 point, glm::vec3 light, double radius, double reach, const Grid& grid) {
  return Sprite::square(grid.texel(point), float(reach / grid.step), {light, 0},
                        {std::pow(grid.step / radius, 2), 0, 0});
}

std::optional<Field> Starlight::draw(Shaders& shaders, const Frame& frame, const Passes& passes) {
  constexpr double kStep = 1.0 / 128;  // The same for every tile and every size.
  // The margin reaches every texel of a field's cache, in all but a sliver of a window.
  const double margin = frame.moving ? std::min(64 * frame.grid.step, 0.5) : 0;
  const Grid grid = Grid::covering(frame.grid.region().grown(margin), kStep);
  pools_.clear();
  bool any_source = false;
  for (const Layer& layer : frame.scene.layers) {
    for (const auto& pass : passes) {
      if (layer.visible && pass->traits(layer)) any_source |= pass->add_starlight(frame, layer, grid, pools_);
    }
  }
  if (!any_source) return std::nullopt;

  std::erase_if(pools_, [&](const Sprite& pool) { return !pool.touches(grid.size); });
  target_.reshape(grid.size, GL_RGBA32F);
  target_.clear();
  gl::blend_over();
  batch_.draw(shaders.sprite("common/starlight.frag"), pools_, grid.size);
  glDisable(GL_BLEND);
  return Field{target_.texture(), grid};
}

}  // namespace sky
