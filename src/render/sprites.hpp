#pragma once

#include <glm/common.hpp>
#include <span>

#include "render/shaders.hpp"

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

/// The core of a star, in a target's pixels.
struct Dot {
  glm::vec2 centre;
  float radius;
  glm::vec3 light;
};

/// Dots that are kept from frame to frame, and only moved.
struct DotPatch {
  std::vector<Dot> dots;
  glm::vec2 offset{0};
  gl::Buffer buffer;
  bool sent = false;  ///< Whether the buffer holds the dots.
};

/// Which shader draws a sprite, or which twin of it.
struct SpriteStyle {
  enum class Kind { kGlow, kSpike, kHalo, kSmallHalo, kStarlight, kStreak };

  Kind kind;
  glm::vec3 core_color{0};

  const char* fragment() const;
  std::string defines() const { return define_if(kind == Kind::kSmallHalo, "SUPERSAMPLED"); }
};

struct SpriteGroup {
  SpriteStyle style;
  std::vector<Sprite> sprites{};
};

/// Draws onto a bound target of `size`, with the blending that is set. Programs are linked even for nothing
/// to draw, and so not in flight when the first sprite of a kind comes into view.
class SpriteBatch {
 public:
  void draw(Shaders& shaders, const SpriteGroup& group, glm::ivec2 size) const;
  void draw(Shaders& shaders, std::span<DotPatch* const> patches, glm::ivec2 size) const;

 private:
  gl::VertexArray array_;
  gl::VertexArray dot_array_;
  gl::Buffer buffer_;
};

}  // namespace sky
