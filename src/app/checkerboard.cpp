#include "app/checkerboard.hpp"

#include <glm/gtc/type_precision.hpp>
#include <vector>

namespace sky {

gl::Canvas Checkerboard::picture_canvas(glm::ivec2 window_size) {
  picture_.reshape(window_size, GL_RGBA8, gl::Sampling::kNearest);
  return picture_.canvas();
}

void Checkerboard::update_squares(glm::ivec2 count) {
  // Both are dark, so that faint stars still show.
  constexpr glm::u8vec4 kDark(48, 48, 48, 255);
  constexpr glm::u8vec4 kLight(80, 80, 80, 255);
  if (squares_.size() == count) return;
  std::vector<glm::u8vec4> texels;
  for (int y = 0; y < count.y; ++y) {
    for (int x = 0; x < count.x; ++x) texels.push_back((x + y) % 2 == 0 ? kDark : kLight);
  }
  squares_.reshape(count, GL_RGBA8, gl::Sampling::kNearest);
  gl::bind_texture(0, squares_.texture());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, count.x, count.y, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
}

void Checkerboard::draw_enlarged(const gl::Target& texture, int factor) {
  const gl::Program& enlarge = shaders_.screen("pixel_art/enlarge.frag");
  enlarge.set_texture("picture", 0, texture.texture());
  enlarge.set("offset", glm::vec2(0));
  enlarge.set("side", double(factor));
  shaders_.draw_screen();
}

void Checkerboard::draw(const gl::Canvas& window) {
  const int side = std::max(window.size.y / 80, 8);
  update_squares(window.size / side + 1);
  window.bind();
  draw_enlarged(squares_, side);
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  draw_enlarged(picture_, 1);
  glDisable(GL_BLEND);
}

}  // namespace sky
