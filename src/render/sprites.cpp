#include "render/sprites.hpp"
#include <array>

namespace sky {

void SpriteBatch::draw(Shaders& shaders, std::span<DotPatch* const> patches, glm::ivec2 size) const {
  const gl::Program& program = shaders.use("stars/dot.vert", "stars/dot.frag", {});
  program.set("target_size", glm::vec2(size));
  glBindVertexArray(dot_array_.name());
  for (DotPatch* patch : patches) {
    if (patch->dots.empty()) continue;
    glBindBuffer(GL_ARRAY_BUFFER, patch->buffer.name());
    if (!std::exchange(patch->sent, true))
      glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(patch->dots.size() * sizeof(Dot)), patch->dots.data(),
                   GL_DYNAMIC_DRAW);
    for (GLuint attribute = 0; attribute < 2; ++attribute)
      gl::set_instanced_vector(attribute, sizeof(Dot), 3);
    program.set("offset", patch->offset);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, GLsizei(patch->dots.size()));
  }
}

const char* SpriteStyle::fragment() const {
  constexpr std::array kFragments{"stars/glow.frag", "stars/spike.frag",      "stars/halo.frag",
                                  "stars/halo.frag", "common/starlight.frag", "stars/streak.frag"};
  return kFragments[size_t(kind)];
}

void SpriteBatch::draw(Shaders& shaders, const SpriteGroup& group, glm::ivec2 size) const {
  const gl::Program& program = shaders.sprite(group.style.fragment(), group.style.defines());
  const std::span<const Sprite> sprites = group.sprites;
  if (sprites.empty()) return;
  program.set("core_color", group.style.core_color);
  program.set("target_size", glm::vec2(size));
  glBindVertexArray(array_.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
  glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(sprites.size_bytes()), sprites.data(), GL_STREAM_DRAW);
  for (GLuint attribute = 0; attribute < 3; ++attribute) gl::set_instanced_vector(attribute, sizeof(Sprite));
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, GLsizei(sprites.size()));
}

}  // namespace sky
