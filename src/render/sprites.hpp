#pragma once

#include <span>

#include "gl/program.hpp"

namespace sky {

/// A rectangle in a target's pixels. Its fragment shader says what `color` and the rest of `shape` mean.
struct Sprite {
  glm::vec2 centre;
  glm::vec2 axis;  ///< From the centre to the middle of one end.
  glm::vec4 color;
  glm::vec4 shape;  ///< x is half the width.

  static Sprite square(glm::vec2 centre, float reach, glm::vec4 color, glm::vec3 shape) { return {centre, {reach, 0}, color, {reach, shape}}; }
  bool touches(glm::ivec2 size) const {
    const float reach = std::abs(axis.x) + std::abs(axis.y) + (axis.y == 0 && axis.x == shape.x ? 0 : shape.x);
    return centre.x > -reach && centre.y > -reach && centre.x < float(size.x) + reach && centre.y < float(size.y) + reach;
  }
};

class SpriteBatch {
 public:
  /// Draws with the current program, onto a bound target of `size`.
  void draw(const gl::Program& program, std::span<const Sprite> sprites, glm::ivec2 size) const;

 private:
  gl::VertexArray array_;
  gl::Buffer buffer_;
};

}  // namespace sky
