#pragma once

#include "render/shaders.hpp"

namespace sky {

/// Shows a transparent picture as paint programs do, over grey squares.
class Checkerboard {
 public:
  explicit Checkerboard(Shaders& shaders) : shaders_(shaders) {}

  /// Where to draw the picture, with straight alpha. It has the size of the window.
  gl::Canvas picture_canvas(glm::ivec2 window_size);
  /// Fills the window with the squares, and blends the picture over them.
  void draw(const gl::Canvas& window);

 private:
  void update_squares(glm::ivec2 count);
  void draw_enlarged(const gl::Target& texture, int factor);

  Shaders& shaders_;
  gl::Target picture_;
  gl::Target squares_;  // One texel for each square.
};

}  // namespace sky
