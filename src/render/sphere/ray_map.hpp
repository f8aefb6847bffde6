#pragma once

#include "render/shaders.hpp"

namespace sky {

/// The sphere as the texels of one grid show it. The grid lies on the lens's picture, and is measured in the
/// view heights of that picture's centre, where its texels are largest.
class RayMap {
 public:
  /// `radius` is the sphere's, in view heights. It changes the bound framebuffer.
  void aim(const SphereCamera& sphere_camera, double radius, const Grid& grid);

  double radius() const { return radius_; }
  const Grid& grid() const { return grid_; }
  glm::dvec3 direction(glm::dvec2 point) const { return camera_.direction(point / radius_); }
  /// The spot that a star's or a sight's x and y stand for.
  TangentFrame tangent(glm::dvec2 bearing) const { return TangentFrame::at(bearing / radius_); }
  /// What the grid shows, and as much around that as `rect` has around the grid.
  Cap cap_for(const Rect& rect) const;
  /// The rectangles of texels, as low and high corners, that show all within `reach` view heights of a spot's
  /// centre, as its own picture measures that. Valid until the next call.
  std::span<const glm::vec4> boxes(const TangentFrame& tangent, double reach);

  /// For sphere/ray.glsl.
  void send(const gl::Program& program) const;

 private:
  SphereCamera camera_;
  double radius_ = 1;
  Grid grid_;
  Cap cap_;
  gl::Target rays_;
  std::vector<glm::vec4> directions_;
  std::vector<Rect> parts_;
  std::vector<glm::vec4> boxes_;
};

inline std::string define_sphere(const RayMap* ray_map) { return define_if(ray_map != nullptr, "SPHERE"); }

}  // namespace sky
