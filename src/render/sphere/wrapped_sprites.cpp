#include "render/sphere/wrapped_sprites.hpp"

namespace sky {

void WrappedSprites::add(Sprite sprite, glm::vec2 star, RayMap& ray_map) {
  const Grid& grid = ray_map.grid();
  const TangentFrame tangent = ray_map.tangent((grid.first + glm::dvec2(star)) * grid.step);
  sprite.centre -= star;
  const double length = glm::length(sprite.centre) + glm::length(sprite.axis);
  for (const glm::vec4& box : ray_map.boxes(tangent, std::hypot(length, sprite.shape.x) * grid.step))
    instances_.push_back({sprite, box, {tangent.ahead, 0}, {tangent.right, 0}});
}

void WrappedSprites::flush(const gl::Program& program, const RayMap& ray_map) {
  if (instances_.empty()) return;
  ray_map.send(program);
  program.set("target_size", glm::vec2(ray_map.grid().size));
  glBindVertexArray(array_.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
  glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(instances_.size() * sizeof(Instance)), instances_.data(),
               GL_STREAM_DRAW);
  for (GLuint attribute = 0; attribute < sizeof(Instance) / sizeof(glm::vec4); ++attribute)
    gl::set_instanced_vector(attribute, sizeof(Instance));
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, GLsizei(instances_.size()));
  instances_.clear();
}

void WrappedSprites::draw(Shaders& shaders, const SpriteGroup& group, RayMap& ray_map) {
  const gl::Program& program = shaders.use("sphere/sprite.vert", group.style.fragment(),
                                           group.style.defines() + define_sphere(&ray_map));
  program.set("core_color", group.style.core_color);
  const bool from_one_end = group.style.kind == SpriteStyle::Kind::kSpike;
  for (const Sprite& sprite : group.sprites)
    add(sprite, from_one_end ? sprite.centre - sprite.axis : sprite.centre, ray_map);
  flush(program, ray_map);
}

void WrappedSprites::draw(Shaders& shaders, std::span<DotPatch* const> patches, RayMap& ray_map) {
  const gl::Program& program = shaders.use("sphere/sprite.vert", "sphere/dot.frag", define_sphere(&ray_map));
  for (const DotPatch* patch : patches) {
    for (const Dot& dot : patch->dots)
      add(Sprite::square(dot.centre, dot.radius + 0.5F, {dot.light, 0}, {1 / dot.radius, 0, 0}), dot.centre,
          ray_map);
  }
  flush(program, ray_map);
}

}  // namespace sky
