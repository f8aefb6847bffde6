#pragma once

#include <glm/common.hpp>
#include <span>

#include "render/shaders.hpp"

namespace sky {

/// The least radius, in pixels, at which a glow or a halo is drawn. A narrower one would be sampled so
/// sparsely that it would brighten and dim as it moves.
constexpr float kLeastRadius = 1.5F;

/// A rectangle in a target's pixels. Its fragment shader says what `color` and the rest of `shape` mean.
struct Sprite {
  glm::vec2 centre;
  glm::vec2 axis;  ///< From the centre to the middle of one end.
  glm::vec4 color;
  glm::vec4 shape;  ///< x is half the rectangle's width, across `axis`.

  static Sprite square(glm::vec2 centre, float reach, glm::vec4 color, glm::vec3 shape) {
    return {centre, {reach, 0}, color, {reach, shape}};
  }
  /// Half the size of an upright box that holds the sprite.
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

/// A batch of dots with a vertex buffer of its own. While the view pans, the dots are kept from frame to
/// frame, and only `offset` changes. See DotCache.
struct DotPatch {
  std::vector<Dot> dots;
  glm::vec2 offset{0};
  gl::Buffer buffer;
  bool sent = false;  ///< Whether the dots have been uploaded to the buffer.
};

/// Which fragment shader draws a sprite, or on the CPU path which function of cpu/splat_simd.cpp.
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

/// Draws sprites and dots as instanced rectangles on the bound target, which has `size` pixels, with the
/// blending that is set. A program is linked even when there is nothing to draw with it, so that linking
/// causes no stutter later, when the first sprite of a kind comes into view.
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
