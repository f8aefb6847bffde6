#include "render/sights/sight_preparation.hpp"

#include "catalogue/catalogue.hpp"
#include "render/sights/sight_batch.hpp"

namespace sky {

bool prepare_sights(Shaders& shaders, const Scene& scene, glm::ivec2 size) {
  if (!shaders.prepares_in_background() || scene.camera.used()) return true;
  const GLenum format = gl::capabilities().blends_floats ? GL_RGBA32F : GL_RGBA16F;
  SightBatch batch;
  bool is_ready = true;
  for (const auto& [layer, sight] : sights_in(scene, Rect::of_picture(size), 0.5 / size.y)) {
    ShaderValues values;
    const SightShader shader = kind_of(scene.layers[layer])->paint(sight, values);
    is_ready &= batch.prepare(shaders, shader, values, format, true);
  }
  return is_ready;
}

}  // namespace sky
