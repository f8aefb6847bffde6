#pragma once

#include "render/pass.hpp"
#include "render/sphere/wrapped_sprites.hpp"

namespace sky {

/// Light cast around a point on screen: half as strong at `radius`, and gone at `reach`.
Sprite starlight_sprite(glm::dvec2 point, glm::vec3 light, double radius, double reach, const Grid& grid);

/// The light that all visible layers cast on gas.
class Starlight {
 public:
  /// Empty if no layer casts any.
  std::optional<Field> draw(Shaders& shaders, const Frame& frame, const Passes& passes);
  /// The same on the processor.
  CpuField splat(const Frame& frame, const Passes& passes);

 private:
  std::optional<Grid> gather(const Frame& frame, const Passes& passes);

  SpriteGroup sprites_{{SpriteStyle::Kind::kStarlight}};
  Planes planes_;
  SpriteBatch batch_;
  RayMap ray_map_;
  WrappedSprites wrapped_;
  gl::Target target_;
};

}  // namespace sky
