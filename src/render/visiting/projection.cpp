#include "render/visiting/projection.hpp"

namespace sky {

Cap cap_of_sphere(glm::dvec3 from, glm::dvec3 centre, double radius) {
  const double distance = glm::distance(from, centre);
  return distance > radius ? Cap{(centre - from) / distance, std::asin(radius / distance)} : Cap();
}

SphereCamera EyeProjection::own_camera() const {
  return ray_map_ != nullptr ? ray_map_->camera() : SphereCamera::camera({}, 2 * std::atan(eye_.height / 2));
}

SphereCamera EyeProjection::sphere_camera() const {
  return own_camera().turned_to({with_z_reversed(eye_.ahead()), with_z_reversed(eye_.axes[0])});
}

Cap EyeProjection::cap(double margin) const {
  // A tile at the edge of a wide picture has units that span less, so the margin is safe there too.
  const Cap own = own_camera().cap_of(grid_.rect().scaled(angle_of_unit())).grown(margin * angle_of_unit());
  return {eye_.axes * with_z_reversed(own.centre), own.radius};
}

std::optional<glm::dvec2> EyeProjection::place_of(glm::dvec3 direction) const {
  if (ray_map_ == nullptr) return eye_.point_of(direction);
  return bearing_of(with_z_reversed(direction * eye_.axes)) * ray_map_->radius();
}

std::vector<gl::Canvas> EyeProjection::boxes_around(glm::dvec3 centre, double radius) const {
  return boxes_around(cap_of_sphere(eye_.place, centre, radius));
}

std::vector<gl::Canvas> EyeProjection::boxes_around(const Cap& cap) const {
  const double unit = angle_of_unit();
  std::vector<Rect> parts;
  const Cap own{with_z_reversed(cap.centre * eye_.axes), cap.radius};
  own_camera().add_boxes(own.grown(1.5 * grid_.step * unit), grid_.rect().scaled(unit), parts);
  std::vector<gl::Canvas> boxes;
  for (const Rect& part : parts) {
    const glm::ivec2 low(glm::round(grid_.texel(part.low / unit))),
        high(glm::round(grid_.texel(part.high / unit)));
    if (high.x > low.x && high.y > low.y) boxes.push_back({0, high - low, low});
  }
  return boxes;
}

void EyeProjection::send(const gl::Program& program, const glm::dmat3& axes, glm::ivec2 corner) const {
  program.set("picture_axes",
              glm::mat3(glm::transpose(axes) * glm::dmat3(eye_.axes[0], eye_.axes[1], eye_.ahead())));
  program.set("picture_first", glm::vec2(grid_.first - glm::dvec2(corner)));
  program.set("texel_angle", grid_.step * angle_of_unit());
  program.set("reads_rays", int(ray_map_ != nullptr));
  if (ray_map_ != nullptr) return ray_map_->send(program);
  // A sampler that has no texture of its own would read whatever is bound, and that may be the target.
  program.set_texture("rays", RayMap::kUnit, 0);
}

}  // namespace sky
