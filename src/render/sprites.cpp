#include "render/sprites.hpp"

namespace sky {

void SpriteBatch::draw(const gl::Program& program, std::span<const Sprite> sprites, glm::ivec2 size) const {
  if (sprites.empty()) return;
  program.set("target_size", glm::vec2(size));
  glBindVertexArray(array_.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
  glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(sprites.size_bytes()), sprites.data(), GL_STREAM_DRAW);
  for (GLuint attribute = 0; attribute < 3; ++attribute) gl::set_instanced_vector(attribute, sizeof(Sprite));
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, GLsizei(sprites.size()));
}

}  // namespace sky
