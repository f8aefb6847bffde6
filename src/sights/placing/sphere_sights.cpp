#include "sights/placing/sphere_sights.hpp"

#include "sights/bodies/system.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/hidden_holes.hpp"

namespace sky {
namespace {

/// In radians. A sight that is larger would not fit its chart.
constexpr double kLargestCharted = 0.6;

/// A solid body fills half of the sphere only for one who stands on it. This places one that the flat sky
/// would make larger than that, with the same part of it straight ahead. Returns false for any other sight.
bool place_looming_body(const Layer& layer, Sight& sight, double radius) {
  constexpr double kLargestBody = 1.85;  // In the tangent plane, where half of the sphere has a radius of 2.
  const double body = body_radius(layer, sight);
  if (body <= kLargestBody * radius) return false;
  const double distance = glm::length(sight.centre);
  const double angle = distance / body * 2 * std::atan(kLargestBody / 2);
  if (angle >= kHalfTurn) return false;
  const glm::dvec2 place = distance > 0 ? sight.centre / distance * 2.0 * std::tan(angle / 2) : glm::dvec2(0);
  sight.tangent = TangentFrame().moved_to(TangentFrame().direction(place));
  sight.centre = bearing_of(sight.tangent->ahead) * radius;
  sight.radius *= kLargestBody * radius / body;
  return true;
}

/// For what is placed or large: its place in the flat sky is its bearing.
void add_by_bearing(const Layer& layer, const LayerView& layer_view, Search search, double radius,
                    std::vector<Sight>& sights) {
  search.rect = Rect().grown(kHalfTurn * radius);
  for (Sight& sight : sights_of(layer_view, search)) {
    if (!place_looming_body(layer, sight, radius)) {
      if (!search.rect.contains(sight.centre)) continue;
      if (!layer.placed() && std::abs(sight.centre.y) > kHalfTurn / 2 * radius) continue;
      sight.tangent = TangentFrame::at(sight.centre / radius);
    }
    sights.push_back(sight);
  }
}

void add_from_charts(const LayerView& layer_view, Search search, const Cap& cap, double radius,
                     std::vector<Sight>& sights) {
  const Cap near = cap.grown(SystemSun::kGlare * search.most_radius / radius);
  for (int number = 0; number < Chart::kCount; ++number) {
    const Chart chart(number);
    search.rect = chart.cover(near, Chart::kOwnReach).scaled(radius);
    if (search.rect.empty()) continue;
    for (Sight& sight : sights_of(layer_view.of_chart(number, radius), search)) {
      const glm::dvec3 direction = chart.direction(sight.centre / radius);
      if (!chart.owns(direction) || sight.radius == search.most_radius) continue;
      // It keeps its chart's axes, so that a planet still faces its sun.
      sight.tangent = chart.centre().moved_to(direction);
      sight.centre = bearing_of(direction) * radius;
      sights.push_back(sight);
    }
  }
}

}  // namespace

std::vector<Sight> sights_on_sphere(const Scene& scene, const Layer& layer, const Cap& cap,
                                    double least_radius, double most_radius) {
  const double radius = scene.image.sphere_radius();
  const LayerView layer_view = view_of(scene, layer).of_chart(0, radius);
  std::vector<Sight> sights;
  // In classes of size, since each needs a margin of its own.
  const double largest = layer.placed() ? 0 : kLargestCharted * radius;
  for (const double most : {largest / 16, largest}) {
    if (least_radius >= std::min(most, most_radius)) continue;
    add_from_charts(layer_view, {{}, least_radius, std::min(most, most_radius)}, cap, radius, sights);
    least_radius = most;
  }
  if (least_radius < most_radius)
    add_by_bearing(layer, layer_view, {{}, least_radius, most_radius}, radius, sights);

  const MaskInView mask(layer.mask, scene.view, layer.parallax);
  std::vector<Sight> seen;
  for (Sight& sight : sights) {
    const glm::dvec3 direction = sight.tangent.value().ahead;
    if (angle_between(direction, cap.centre) > cap.radius + SystemSun::kGlare * sight.radius / radius)
      continue;
    const double shown = layer.mask.used() ? mask.toward(direction, radius) : 1;
    sight.presence *= layer.placed() ? shown : thinned(sight.id, shown);
    if (sight.presence > 0) seen.push_back(sight);
  }
  hide_holes_on_sphere(scene, layer, seen);
  return seen;
}

}  // namespace sky
