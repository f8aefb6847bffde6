#include "render/sights/sight_quad.hpp"

#include "sights/sight_noise.hpp"

namespace sky {

void draw_sight_quad(const gl::Program& program, const Sight& sight, const ShaderValues& values) {
  // One instance, which covers all of a piece whose size is given as 1.
  std::vector<float> instance{0, 0, 1, 0, 1, 1, float(sight.presence), float(SightNoise::salt_of(sight.id))};
  instance.insert(instance.end(), values.attributes().begin(), values.attributes().end());
  const auto vectors = GLuint((instance.size() + 3) / 4);
  instance.resize(size_t{4} * vectors);
  program.set("piece_size", glm::vec2(1));
  if (!values.uniforms().empty()) program.set("more_values", values.uniforms());

  // The array is new for the reason that SightBatch::draw_run gives.
  const gl::VertexArray array;
  const gl::Buffer buffer;
  glBindVertexArray(array.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
  const size_t bytes = instance.size() * sizeof(float);
  glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(bytes), instance.data(), GL_STREAM_DRAW);
  for (GLuint attribute = 0; attribute < vectors; ++attribute) gl::set_instanced_vector(attribute, bytes);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 1);
}

void blend_over_field() {
  glEnable(GL_BLEND);
  glBlendEquation(GL_FUNC_ADD);
  glBlendFuncSeparate(GL_ONE, GL_SRC_ALPHA, GL_ZERO, GL_SRC_ALPHA);
}

}  // namespace sky
