#pragma once

#include <glm/common.hpp>
#include <span>

#include "gl/program.hpp"

namespace sky {

/// A round profile narrower than this many pixels would gain and lose light as it moves.
constexpr float kLeastRadius = 1.5F;

/// A rectangle in a target's pixels. Its fragment shader says what `color` and the rest of `shape` mean.
struct Sprite {
  glm::vec2 centre;
  glm::vec2 axis;  ///< From the centre to the middle of one end.
  glm::vec4 color;
  glm::vec4 shape;  ///< x is half the width.

  static Sprite square(glm::vec2 centre, float reach, glm::vec4 color, glm::vec3 shape) {
    return {centre, {reach, 0}, color, {reach, shape}};
  }
  /// Half the size of a box around it.
  glm::vec2 reach() const {
    return glm::abs(axis) + (axis.y == 0 ? glm::vec2(0, shape.x) : glm::vec2(shape.x));
  }
  bool touches(glm::ivec2 size) const {
    const glm::vec2 beyond = glm::abs(centre - glm::vec2(size) / 2.0F) - glm::vec2(size) / 2.0F - reach();
    return beyond.x < 0 && beyond.y < 0;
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
