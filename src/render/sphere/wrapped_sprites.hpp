#pragma once

#include "render/sphere/ray_map.hpp"
#include "render/sprites.hpp"

namespace sky {

/// SpriteBatch's twin for the sphere. Sprites are made on the dome's grid just as for a flat one, from stars
/// whose x and y are bearings. Each is then laid upright on the sphere at its star.
class WrappedSprites {
 public:
  void draw(Shaders& shaders, const SpriteGroup& group, RayMap& ray_map);
  void draw(Shaders& shaders, std::span<DotPatch* const> patches, RayMap& ray_map);

 private:
  /// The attributes of sphere/sprite.vert.
  struct Instance {
    Sprite sprite;  // Its centre counts from its star.
    glm::vec4 box;
    glm::vec4 ahead;
    glm::vec4 right;
  };

  void add(Sprite sprite, glm::vec2 star, RayMap& ray_map);
  void flush(const gl::Program& program, const RayMap& ray_map);

  std::vector<Instance> instances_;
  gl::VertexArray array_;
  gl::Buffer buffer_;
};

}  // namespace sky
