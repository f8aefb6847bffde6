#pragma once

#include "render/shaders.hpp"
#include "sights/lensing/lenses.hpp"

namespace sky {

/// For a picture of the sphere, the direction in which each texel of a grid looks, kept in a texture for the
/// shaders. The grid lies on the SphereCamera's picture. It is measured in view heights as they are at that
/// picture's centre, where a texel covers the most sky.
class RayMap {
 public:
  /// The texture unit for the directions.
  static constexpr int kUnit = 2;

  /// Computes and uploads the directions. `radius` is the sphere's, in view heights. With `lenses`, each is
  /// the direction that the texel's light comes from. This may change the bound framebuffer.
  void aim(const SphereCamera& sphere_camera, double radius, const Grid& grid,
           const Lenses& lenses = Lenses());

  const SphereCamera& camera() const { return camera_; }
  double radius() const { return radius_; }
  const Grid& grid() const { return grid_; }
  glm::dvec3 direction(glm::dvec2 point) const { return camera_.direction(point / radius_); }
  /// The upright tangent frame at a star or a sight, whose x and y on the sphere are its `bearing`.
  TangentFrame tangent(glm::dvec2 bearing) const { return TangentFrame::at(bearing / radius_); }
  /// A cap that holds all that the grid shows, grown by the margin that `rect` has around the grid.
  Cap cap_for(const Rect& rect) const;
  /// Rectangles of texels, each as its low and high corner, that cover everything within `reach` view heights
  /// of the centre of `tangent`, measured in that tangent plane. A thing on a panorama's seam takes two. The
  /// span is valid until the next call.
  std::span<const glm::vec4> boxes(const TangentFrame& tangent, double reach);

  /// Sets the uniforms of sphere/ray.glsl.
  void send(const gl::Program& program) const;

 private:
  SphereCamera camera_;
  double radius_ = 1;
  Grid grid_;
  Lenses lenses_;
  Cap cap_;
  gl::Target rays_;
  std::vector<glm::vec4> directions_;
  std::vector<Rect> parts_;
  std::vector<glm::vec4> boxes_;
};

inline std::string define_sphere(const RayMap* ray_map) { return define_if(ray_map != nullptr, "SPHERE"); }

}  // namespace sky
