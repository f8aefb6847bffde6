#include "navigation/framing.hpp"

#include <glm/geometric.hpp>

#include "catalogue/family_tree.hpp"
#include "catalogue/main_sight.hpp"
#include "sights/resolved_scene.hpp"

namespace sky {
namespace {

/// The main sight, star map or sun in a view. Lengths are in view heights.
struct MainFeature {
  glm::dvec2 centre;
  double radius;
  double parallax;
  bool is_planet = false;
};

std::optional<MainFeature> main_feature(const Scene& scene) {
  if (const std::optional<SeenSight> main = main_sight(scene)) {
    const Layer& layer = scene.layers[main->layer];
    const Scatter& scatter = *layer.scatter();
    // A single system is a subject as a whole, with its planets.
    const auto* system = layer.as<Systems>();
    const bool is_lone_sun = system != nullptr && system->planets == 0;
    const bool is_whole = scatter.single() && main->sight.parent == 0 && !is_lone_sun;
    const double radius =
        is_whole ? scatter.radius * scatter.place.magnification(scene.view) : main->sight.radius;
    return MainFeature{main->sight.centre, radius, layer.parallax, layer.as<Planets>() != nullptr};
  }
  for (const Layer& layer : scene.layers) {
    const auto* map = layer.as<StarMap>();
    const auto* sun = layer.as<Sun>();
    if (!layer.visible || (map == nullptr && sun == nullptr)) continue;
    const Placement& place = map != nullptr ? map->place : sun->place;
    const glm::dvec2 centre = view_of(scene, layer).view.locate(place.x, place.y, layer.parallax);
    const double radius = map != nullptr ? map->span / 2 * map->recipe.width / map->recipe.height
                                         : sun->core_radius * kReferenceAspect;
    if (Rect::of_picture({16, 9}).contains(centre))
      return MainFeature{centre, radius * place.magnification(scene.view), layer.parallax};
  }
  return std::nullopt;
}

Subject as_subject(const Scene& scene, const MainFeature& feature) {
  // A subject that overflows a 16:9 picture was composed that way, so do not zoom out to fit all of it.
  constexpr double kMostReach = kReferenceAspect / 2;
  return {scene.view, feature.parallax, std::min(std::abs(feature.centre.x) + feature.radius, kMostReach),
          Ride(scene), scene.time};
}

}  // namespace

Reframing Reframing::of(const Subject& subject, const UncoveredArea& uncovered) {
  constexpr double kMargin = 1.06;
  constexpr double kMostZoomOut = 2;
  constexpr double kLeastParallax = 0.01;  // No pan would move a layer with less.
  const double too_wide = std::max(kMargin * subject.reach / std::max(uncovered.half_width, 1e-9), 1.0);
  return {-std::min(std::log2(too_wide), kMostZoomOut),
          subject.parallax < kLeastParallax ? glm::dvec2(0) : -uncovered.centre / subject.parallax};
}

View Reframing::applied_to(const View& view) const { return view.zoomed_to(view.zoom + zoom).panned(pan); }

Subject subject_of(const Scene& scene, const Landmark& sight) {
  const Ride ride(scene, sight);
  const View view = ride.carry(sight.view, sight.framed.clock.start, scene.time);
  return {view, scene.layers[sight.layer].parallax, kFramedRadius, ride, scene.time};
}

Subject system_of(const Scene& scene, const Landmark& sight) {
  Subject subject = subject_of(scene, sight);
  const View whole = view_with_children(scene, sight);
  if (whole == sight.view) return subject;
  return {whole, subject.parallax, sight.site_radius * std::exp2(whole.zoom - sight.view.zoom)};
}

std::optional<Subject> centred_subject(const Scene& scene) {
  constexpr double kMiddle = 0.02;
  const std::optional<MainFeature> feature = main_feature(scene);
  if (!feature || glm::length(feature->centre) > kMiddle) return std::nullopt;
  return as_subject(scene, *feature);
}

View view_for_shape(const Scene& scene, double old_shape, double new_shape) {
  // A picture is livelier if its subject overflows it a little than if it shrinks to a speck. But a globe
  // that is shaved at its sides looks like a mistake.
  constexpr double kMostOverflow = 1.25;
  constexpr double kLargestWhole = 0.75;  // A larger body was composed as a horizon.
  const std::optional<MainFeature> feature = main_feature(scene);
  if (!feature || new_shape >= old_shape || feature->parallax < kLeastParallax) return scene.view;
  const double room = new_shape / 2;
  const double largest = feature->is_planet ? room : kMostOverflow * room;
  const double scale = feature->radius > kLargestWhole ? 1 : std::min(largest / feature->radius, 1.0);
  const double radius = scale * feature->radius;
  const double slack = radius < room ? 0.8 * (room - radius)
                       : scale == 1  ? std::min(0.6 * (radius - room), 0.8 * room)
                                     : 0;
  const double x = scale * feature->centre.x;
  const View zoomed = scale < 1 ? scene.view.zoomed_to(scene.view.zoom + std::log2(scale)) : scene.view;
  return std::abs(x) <= slack ? zoomed
                              : zoomed.panned({(x - std::copysign(slack, x)) / feature->parallax, 0});
}

std::optional<Subject> opening_subject(const Scene& scene) {
  constexpr double kWellToTheLeft = -0.15;
  const std::optional<MainFeature> feature = main_feature(scene);
  if (!feature || feature->centre.x < kWellToTheLeft) return std::nullopt;
  return as_subject(scene, *feature);
}

}  // namespace sky
