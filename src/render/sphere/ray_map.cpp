#include "render/sphere/ray_map.hpp"

namespace sky {

void RayMap::aim(const SphereCamera& sphere_camera, double radius, const Grid& grid, const Lenses& lenses) {
  camera_ = sphere_camera;
  radius_ = radius;
  grid_ = grid;
  lenses_ = lenses;
  cap_ = lenses.sources_of(sphere_camera.cap_of(grid.rect().scaled(1 / radius)));
  // The directions are computed on the CPU, because GPUs differ in the accuracy of their sines. The size is
  // rounded up to even, because Star Nest works in whole 2x2 blocks.
  const glm::ivec2 size = grid.size + (grid.size & 1);
  const double step = grid.step / radius;
  sphere_camera.directions((grid.first + 0.5) * step, step, size, directions_);
  if (!lenses.empty()) {
    for (glm::vec4& direction : directions_)
      direction = {lenses.source_of(glm::dvec3(direction)), direction.w};
  }
  rays_.reshape(size, GL_RGBA32F, gl::Sampling::kNearest);
  gl::bind_texture(kUnit, rays_.texture());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.x, size.y, GL_RGBA, GL_FLOAT, directions_.data());
}

Cap RayMap::cap_for(const Rect& rect) const {
  return cap_.grown(std::max(grid_.rect().low.x - rect.low.x, 0.0) / radius_);
}

std::span<const glm::vec4> RayMap::boxes(const TangentFrame& tangent, double reach) {
  parts_.clear();
  boxes_.clear();
  const Cap cap{tangent.ahead, 2 * std::atan(reach / radius_ / 2)};
  // An image lies no farther from its source than a source from its image.
  camera_.add_boxes(lenses_.sources_of(cap), grid_.rect().scaled(1 / radius_), parts_);
  for (const Rect& part : parts_)
    boxes_.emplace_back(glm::round(grid_.texel(part.low * radius_)),
                        glm::round(grid_.texel(part.high * radius_)));
  return boxes_;
}

void RayMap::send(const gl::Program& program) const {
  program.set_texture("rays", kUnit, rays_.texture());
  program.set("sphere_radius", radius_);
  program.set("texels_a_radian", radius_ / grid_.step);
}

}  // namespace sky
