#include "render/stars/heat_map.hpp"

namespace sky {

GLuint HeatMap::texture_for(const MapStore::Map& map, size_t stars, bool moving) {
  constexpr size_t kRastersKept = 4;
  for (const Raster& raster : rasters_) {
    if (raster.map == map && raster.stars == stars) return raster.texture.texture();
  }
  if (rasters_.size() == kRastersKept) rasters_.pop_back();
  const DensityRaster density = remaining_density(*map, stars, moving ? 0.4 : 1);
  gl::Target& target = rasters_.emplace_front(Raster{map, stars, {}}).texture;
  target.reshape(glm::ivec2(density.side), GL_R32F);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, density.side, density.side, GL_RED, GL_FLOAT,
                  density.values.data());
  return target.texture();
}

void HeatMap::draw(Shaders& shaders, const Frame& frame, const Layer& layer, const MapStore::Map& map) {
  const StarMap& settings = *layer.as<StarMap>();
  const Rect place = map_rect(settings, map->recipe, frame.layer_view(layer));
  const Rect seen = frame.picture();
  if (place.high.x <= seen.low.x || place.high.y <= seen.low.y || place.low.x >= seen.high.x ||
      place.low.y >= seen.high.y)
    return;
  const glm::dvec2 size = place.high - place.low;
  if (std::min(size.x, size.y) < 1e-9) return;

  GLint framebuffer = 0;
  glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
  const GLuint texture = texture_for(map, map->shown(settings.replay), frame.moving());
  glBindFramebuffer(GL_FRAMEBUFFER, GLuint(framebuffer));
  const gl::Program& program = shaders.screen("stars/heat_map.frag");
  program.set_texture("density", 0, texture);
  set_grid(program, frame.grid);
  program.set("map_corner", glm::vec2(place.low));
  program.set("map_size", glm::vec2(size));
  program.set("repeat", glm::vec2(frame.layer_view(layer).repeat));
  program.set("strength", settings.heat_map * layer.opacity);
  shaders.draw_screen();
}

}  // namespace sky
