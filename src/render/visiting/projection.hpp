#pragma once

#include "render/sphere/ray_map.hpp"
#include "visiting/eye.hpp"

namespace sky {

/// Where the texels of a grid look from an eye. That is through the eye's own lens, unless the grid has a
/// RayMap, whose straight ahead is then the eye's.
class EyeProjection {
 public:
  EyeProjection(const Eye& eye, const Grid& grid, const RayMap* ray_map = nullptr)
      : eye_(eye), grid_(grid), ray_map_(ray_map) {}

  const Eye& eye() const { return eye_; }
  const Grid& grid() const { return grid_; }
  /// The angle that one unit of the grid spans in the middle of the picture.
  double angle_of_unit() const { return ray_map_ != nullptr ? 1 / ray_map_->radius() : eye_.height; }
  /// The same projection, for the sphere of world/sphere.hpp.
  SphereCamera sphere_camera() const;

  /// All that the grid shows, and so many of its units around it. It has the axes of the eye's space.
  Cap cap(double margin) const;
  /// Where a star in this direction is, as StarOptics takes it. It is empty for one behind a lens.
  std::optional<glm::dvec2> place_of(glm::dvec3 direction) const;
  /// Rectangles of the grid's texels that hold all that it shows of a sphere. They name no framebuffer.
  std::vector<gl::Canvas> boxes_around(glm::dvec3 centre, double radius) const;
  std::vector<gl::Canvas> boxes_around(const Cap& cap) const;

  /// Sets the uniforms of visiting/picture.glsl, for a shader whose axes are `axes` in the eye's space. The
  /// grid lies in its framebuffer from `corner` on, which must be 0 if it has a RayMap.
  void send(const gl::Program& program, const glm::dmat3& axes, glm::ivec2 corner = {0, 0}) const;

 private:
  SphereCamera own_camera() const;

  Eye eye_;
  Grid grid_;
  const RayMap* ray_map_;
};

/// For a picture of this size that an eye just spans: from a direction to its texture coordinates from the
/// middle, times z.
inline glm::dmat3 picture_projection(const Eye& eye, glm::dvec2 size) {
  return glm::transpose(
      glm::dmat3(eye.axes[0] * size.y / (eye.height * size.x), eye.axes[1] / eye.height, eye.ahead()));
}

/// The directions in which a sphere lies, from a place.
Cap cap_of_sphere(glm::dvec3 from, glm::dvec3 centre, double radius);

}  // namespace sky
