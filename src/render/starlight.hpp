#pragma once

#include "render/pass.hpp"
#include "render/sphere/wrapped_sprites.hpp"

namespace sky {

/// The pool of light that one source casts around a point on screen. The light has half its strength at
/// `radius` and is gone at `reach`, both in view heights.
Sprite starlight_sprite(glm::dvec2 point, glm::vec3 light, double radius, double reach, const Grid& grid);

/// The light that the stars and sights of all visible layers cast on gas, summed into one low-resolution
/// image. field/shade.frag lights the nebulae with it.
class Starlight {
 public:
  /// Draws the image with GL. Empty if no layer casts any light.
  std::optional<Field> draw(Shaders& shaders, const Frame& frame, const Passes& passes);
  /// Draws the image on the CPU path. Its planes are null if no layer casts any light.
  CpuField splat(const Frame& frame, const Passes& passes);

 private:
  /// Collects every source's sprite in `sprites_`, and returns the grid that they lie on.
  std::optional<Grid> gather(const Frame& frame, const Passes& passes);

  SpriteGroup sprites_{{SpriteStyle::Kind::kStarlight}};
  Planes planes_;
  SpriteBatch batch_;
  RayMap ray_map_;
  WrappedSprites wrapped_;
  gl::Target target_;
};

}  // namespace sky
