#include "render/sprites.hpp"

namespace sky {

void SpriteBatch::draw(const gl::Program& program, std::span<const Sprite> sprites, glm::ivec2 size) const {
  if (sprites.empty()) return;
  program.set("target_size", glm::vec2(size));
  glBindVertexArray(array_.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
  glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(sprites.size_bytes()), sprites.data(), GL_STREAM_DRAW);
  for (GLuint attribute = 0; attribute < 3; ++attribute) {
    glEnableVertexAttribArray(attribute);
    glVertexAttribPointer(attribute, 4, GL_FLOAT, GL_FALSE, sizeof(Sprite),
                          // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset as a pointer.
                          reinterpret_cast<const void*>(attribute * sizeof(glm::vec4)));
    glVertexAttribDivisor(attribute, 1);
  }
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, GLsizei(sprites.size()));
}

}  // namespace sky
