#include "render/sphere/dome.hpp"

namespace sky {
namespace {

constexpr int kRaysUnit = 2;  // No pass that takes rays has more than two textures of its own.

}  // namespace

void Dome::aim(const Lens& lens, double radius, const Grid& grid) {
  lens_ = lens;
  radius_ = radius;
  grid_ = grid;
  cap_ = lens.cap_of(grid.region().scaled(1 / radius));
  // The processor works the directions out, since the sines of GPUs differ. Some passes want whole 2x2
  // blocks.
  const glm::ivec2 size = grid.size + (grid.size & 1);
  const double step = grid.step / radius;
  lens.directions((grid.first + 0.5) * step, step, size, directions_);
  rays_.reshape(size, GL_RGBA32F, gl::Sampling::kNearest);
  gl::bind_texture(kRaysUnit, rays_.texture());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.x, size.y, GL_RGBA, GL_FLOAT, directions_.data());
}

Cap Dome::cap_for(const Region& region) const {
  return cap_.grown(std::max(grid_.region().low.x - region.low.x, 0.0) / radius_);
}

std::span<const glm::vec4> Dome::boxes(const Spot& spot, double reach) {
  parts_.clear();
  boxes_.clear();
  lens_.add_boxes({spot.ahead, 2 * std::atan(reach / radius_ / 2)}, grid_.region().scaled(1 / radius_),
                  parts_);
  for (const Region& part : parts_)
    boxes_.emplace_back(glm::round(grid_.texel(part.low * radius_)),
                        glm::round(grid_.texel(part.high * radius_)));
  return boxes_;
}

void Dome::send(const gl::Program& program) const {
  program.set_texture("rays", kRaysUnit, rays_.texture());
  program.set("sphere_radius", radius_);
  program.set("texels_a_radian", radius_ / grid_.step);
}

}  // namespace sky
