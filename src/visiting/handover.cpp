#include "visiting/handover.hpp"

namespace sky {
namespace {

// A dolly zoom keeps the scale of one plane. From far off that is the plane of the body's outline, and from
// close by it is just under the ground, or the eye would have to be inside the body. These two convert
// between the eye's height above the body and its distance from that plane, both in the body's radii.
constexpr double kCloseBy = 0.6;

double distance_of_plane(double height) { return height * (1 + 1 / (height + kCloseBy)); }

double height_for_plane(double distance) {
  const double linear = 1 + kCloseBy - distance;
  return (std::sqrt(linear * linear + 4 * kCloseBy * distance) - linear) / 2;
}

double plane_before(const Eye& eye, const NearBody& visited) {
  constexpr double kLeastHeight = 0.02;
  const double depth = glm::dot(eye.place, eye.axes[2]) / visited.solid;
  return visited.solid * distance_of_plane(std::max(depth - 1, kLeastHeight));
}

}  // namespace

Eye dollied_back(const Eye& eye, const NearBody& visited, double perspective) {
  constexpr double kLongestLens = 0.004;  // Any farther off, a shader's floats would be too coarse.
  const double lens = std::max(perspective, kLongestLens);
  return {eye.place + eye.axes[2] * (plane_before(eye, visited) * (1 / lens - 1)), eye.axes,
          eye.height * lens};
}

FlatPlacing FlatPlacing::of(const Eye& eye, const NearBody& visited) {
  const double radius = 1 / (plane_before(eye, visited) * eye.height);
  return {-glm::dvec2(eye.place * eye.axes) * radius, radius};
}

FlatPlacing FlatPlacing::in(const Scene& scene, const Neighbourhood& around) {
  const Landmark& body = around.landmark;
  return {Roll(scene.roll).to_screen(body.centre_in(scene)),
          body.framed.radius * std::exp2(std::clamp(scene.view.zoom - body.view.zoom, -60.0, 60.0)) /
              around.visited().sight_radius};
}

Eye FlatPlacing::eye(const NearBody& visited, double height, const Roll& roll) const {
  const double depth = visited.solid * (1 + height_for_plane(1 / (radius * height * visited.solid)));
  const glm::dvec2 right = roll.to_sky(glm::dvec2(1, 0));
  return {{-roll.to_sky(centre) / radius, depth}, {{right, 0}, {-right.y, right.x, 0}, {0, 0, 1}}, height};
}

View FlatPlacing::view(const Scene& scene, const Neighbourhood& around) const {
  const Landmark& body = around.landmark;
  const View framing = body.view_in(scene);
  return framing
      .zoomed_to(framing.zoom + std::log2(radius * around.visited().sight_radius / body.framed.radius))
      .panned(-Roll(scene.roll).to_sky(centre) / scene.layers[body.layer].parallax);
}

Eye eye_of_flat_view(const Scene& scene, const Neighbourhood& around) {
  return FlatPlacing::in(scene, around)
      .eye(around.visited(), picture_height(BodyCamera().fov), Roll(scene.roll));
}

}  // namespace sky
