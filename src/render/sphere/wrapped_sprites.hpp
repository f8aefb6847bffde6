#pragma once

#include "render/sphere/ray_map.hpp"
#include "render/sprites.hpp"

namespace sky {

/// Draws sprites on the sphere, as SpriteBatch does in the flat sky. The sprites are made on the RayMap's
/// grid just as for a flat picture, from stars whose x and y are bearings. Each sprite is then drawn in the
/// upright tangent plane at its star, so that it stays round wherever it is.
class WrappedSprites {
 public:
  void draw(Shaders& shaders, const SpriteGroup& group, RayMap& ray_map);
  void draw(Shaders& shaders, std::span<DotPatch* const> patches, RayMap& ray_map);

 private:
  /// The attributes of sphere/sprite.vert.
  struct Instance {
    Sprite sprite;  // Here its centre is relative to its star.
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
