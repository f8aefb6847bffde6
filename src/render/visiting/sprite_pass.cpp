#include "render/visiting/sprite_pass.hpp"

namespace sky {

void SpritePass::clear() {
  patch_.dots.clear();
  patch_.sent = false;
  glows.clear();
  spikes.clear();
}

DrawList SpritePass::record(const Frame& frame, Layers /*layers*/) {
  DrawList list{.dots = {&patch_},
                .sprites = {{{SpriteStyle::Kind::kGlow}, glows}, {{SpriteStyle::Kind::kSpike}, spikes}}};
  if (frame.ray_map != nullptr) return list;
  for (SpriteGroup& group : list.sprites)
    std::erase_if(group.sprites, [&](const Sprite& sprite) { return !sprite.touches(frame.grid.size); });
  return list;
}

Sheet SpritePass::draw(const Frame& frame, Layers layers, const std::optional<Field>& /*starlight*/,
                       gl::Target& target) {
  const DrawList list = record(frame, layers);
  target.reshape(frame.grid.size, frame.format(), gl::Sampling::kNearest);
  target.clear();
  gl::blend_over();
  if (frame.ray_map != nullptr) {
    wrapped_.draw(shaders_, list.dots, *frame.ray_map);
    for (const SpriteGroup& group : list.sprites) wrapped_.draw(shaders_, group, *frame.ray_map);
  } else {
    batch_.draw(shaders_, list.dots, frame.grid.size);
    for (const SpriteGroup& group : list.sprites) batch_.draw(shaders_, group, frame.grid.size);
  }
  glDisable(GL_BLEND);
  return {{target.texture(), frame.grid}};
}

}  // namespace sky
