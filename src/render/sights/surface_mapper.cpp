#include "render/sights/surface_mapper.hpp"

#include "sights/sight_noise.hpp"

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
  // One instance of sights/sight.vert, which covers all of a piece whose size is given as 1.
  std::vector<float> instance{0, 0, 1, 0, 1, 1, 1, float(SightNoise::salt_of(sight.id))};
  instance.insert(instance.end(), values.attributes().begin(), values.attributes().end());
  const auto vectors = GLuint((instance.size() + 3) / 4);
  instance.resize(size_t{4} * vectors);

  gl::draw_plainly();
  target_.reshape(piece_size, GL_RGBA32F, gl::Sampling::kNearest);
  target_.canvas().bind();
  const gl::Program& program =
      shaders.use("sights/sight.vert", shader.fragment, values.declaration() + defines);
  if (const ColorImage* image = layer.parts().image; image != nullptr && !image->empty())
    program.set_texture("image", 0, images_.of(*image));
  program.set("piece_size", glm::vec2(1));
  if (!values.uniforms().empty()) program.set("more_values", values.uniforms());
  program.set("map_kind", int(map));
  program.set("map_size", glm::vec2(size));
  program.set("map_corner", glm::vec2(corner));
  glBindVertexArray(array_.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
  const size_t bytes = instance.size() * sizeof(float);
  glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(bytes), instance.data(), GL_STREAM_DRAW);
  for (GLuint attribute = 0; attribute < vectors; ++attribute) gl::set_instanced_vector(attribute, bytes);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 1);

  std::vector<glm::vec4> texels(size_t(piece_size.x) * size_t(piece_size.y));
  glReadPixels(0, 0, piece_size.x, piece_size.y, GL_RGBA, GL_FLOAT, texels.data());
  gl::check_errors();
  return texels;
}

}  // namespace sky
