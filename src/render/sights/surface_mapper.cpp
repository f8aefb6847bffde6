#include "render/sights/surface_mapper.hpp"

#include "render/sights/sight_quad.hpp"

namespace sky {

std::vector<glm::vec4> SurfaceMapper::draw(Shaders& shaders, const Layer& layer, const Sight& sight,
                                           SurfaceMap map, glm::ivec2 size, glm::ivec2 corner,
                                           glm::ivec2 piece_size) {
  static const std::string defines =
      "#define FLAT_MAP\n" + constant("kMapAlbedo", SurfaceMap::kAlbedo) +
      constant("kMapHeight", SurfaceMap::kHeight) + constant("kMapRoughness", SurfaceMap::kRoughness) +
      constant("kMapEmission", SurfaceMap::kEmission) + constant("kMapClouds", SurfaceMap::kClouds) +
      constant("kMapRings", SurfaceMap::kRings);
  ShaderValues values;
  const SightShader shader = kind_of(layer)->paint(sight, values);
  gl::draw_plainly();
  target_.reshape(piece_size, GL_RGBA32F, gl::Sampling::kNearest);
  target_.canvas().bind();
  const gl::Program& program = shaders.use(kSightQuadShader, shader.fragment, values.declaration() + defines);
  if (const ColorImage* image = layer.parts().image; image != nullptr && !image->empty())
    program.set_texture("image", 0, images_.of(*image));
  program.set("map_kind", int(map));
  program.set("map_size", glm::vec2(size));
  program.set("map_corner", glm::vec2(corner));
  draw_sight_quad(program, sight, values);

  std::vector<glm::vec4> texels(size_t(piece_size.x) * size_t(piece_size.y));
  glReadPixels(0, 0, piece_size.x, piece_size.y, GL_RGBA, GL_FLOAT, texels.data());
  gl::check_errors();
  return texels;
}

}  // namespace sky
