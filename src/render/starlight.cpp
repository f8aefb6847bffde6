#include "render/starlight.hpp"
#include "render/cpu/splat.hpp"

namespace sky {

Sprite starlight_sprite(glm::dvec2 point, glm::vec3 light, double radius, double reach, const Grid& grid) {
  return Sprite::square(grid.texel(point), float(reach / grid.step), {light, 0},
                        {std::pow(grid.step / radius, 2), 0, 0});
}

std::optional<Grid> Starlight::gather(const Frame& frame, const Passes& passes) {
  constexpr double kStep = 1.0 / 128;  // In view heights. It is fixed, so that all tiles and sizes agree.
  // A field's cache reaches beyond the frame, and its texels there must be lit too. This margin covers them
  // in any window that is not extremely small.
  const double margin = frame.moving() ? std::min(64 * frame.grid.step, 0.5) : 0;
  const Grid grid = frame.grid.resampled(kStep, margin);
  sprites_.sprites.clear();
  // Stars light the gas from where they are, and not from where their images are.
  Frame unbent = frame;
  unbent.lenses = nullptr;
  bool any_source = false;
  for (const Layer& layer : frame.scene.layers) {
    for (const auto& pass : passes) {
      if (layer.visible && pass->traits(layer))
        any_source |= pass->add_starlight(unbent, layer, grid, sprites_.sprites);
    }
  }
  if (frame.ray_map == nullptr)
    std::erase_if(sprites_.sprites, [&](const Sprite& pool) { return !pool.touches(grid.size); });
  return any_source ? std::optional(grid) : std::nullopt;
}

std::optional<Field> Starlight::draw(Shaders& shaders, const Frame& frame, const Passes& passes) {
  const std::optional<Grid> grid = gather(frame, passes);
  if (!grid) return std::nullopt;
  if (frame.shot.sphere_camera)
    ray_map_.aim(*frame.shot.sphere_camera, frame.scene.image.sphere_radius(), *grid);
  target_.reshape(grid->size, GL_RGBA32F);
  target_.clear();
  gl::blend_over();
  frame.shot.sphere_camera ? wrapped_.draw(shaders, sprites_, ray_map_)
                           : batch_.draw(shaders, sprites_, grid->size);
  glDisable(GL_BLEND);
  return Field{target_.texture(), *grid};
}

CpuField Starlight::splat(const Frame& frame, const Passes& passes) {
  const std::optional<Grid> grid = gather(frame, passes);
  if (!grid) return {};
  planes_.reshape(grid->size, 3);
  planes_.clear();
  for (const Sprite& pool : sprites_.sprites) splat_sprite(pool, sprites_.style, {0, 0}, planes_);
  return {&planes_, *grid};
}

}  // namespace sky
