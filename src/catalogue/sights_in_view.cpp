// The part of the catalogue that says which sights show on screen, and which of them a pointer means.
#include <glm/geometric.hpp>

#include "catalogue/catalogue.hpp"
#include "catalogue/family_tree.hpp"
#include "sights/bodies/system_sights.hpp"
#include "sights/bodies/system_sun.hpp"
#include "sights/lensing/lenses.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/galaxy_cores.hpp"
#include "sights/universe/hidden_holes.hpp"

namespace sky {
namespace {

std::vector<Sight> shown_sights(const Scene& scene, const Layer& layer, const Search& search) {
  std::vector<Sight> found = sights_of(view_of(scene, layer), search);
  hide_holes_behind_bodies(
      scene, layer, [&](const Layer& other) { return view_of(scene, other); }, found);
  return found;
}

/// With `stars`, a sun counts even while it is only a point of light.
std::vector<SeenSight> sights_near(const Scene& scene, const Rect& rect, double least_radius, bool stars) {
  std::vector<SeenSight> seen;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    if (!shows_sights(layer)) continue;
    const Search search{
        rect, stars ? least_radius : std::max(least_radius, kind_of(layer)->least_painted_radius())};
    for (const Sight& sight : shown_sights(scene, layer, search)) {
      if (sight.presence > 0 && search.reaches(sight.centre, sight.radius)) seen.push_back({index, sight});
    }
  }
  return seen;
}

std::vector<SeenSight> without_hidden(const Scene& scene, std::vector<SeenSight> seen) {
  constexpr double kLeastOccluder = 0.01;
  std::vector<SeenSight> bodies;
  for (SeenSight body : seen) {
    if (body.sight.radius < kLeastOccluder || body.sight.presence < 0.9) continue;
    body.sight.radius = body_radius(scene.layers[body.layer], body.sight);
    bodies.push_back(body);
  }
  std::erase_if(seen, [&](const SeenSight& one) {
    return std::any_of(bodies.begin(), bodies.end(), [&](const SeenSight& body) {
      return body.layer >= one.layer &&
             glm::distance(body.sight.centre, one.sight.centre) + one.sight.radius < body.sight.radius;
    });
  });
  return seen;
}

/// Of the compact sights of a universe near a point, the one that draws the eye most.
std::optional<SeenSight> most_striking(const Scene& scene, glm::dvec2 point, double reach) {
  constexpr double kLargestLure = 0.02;  // A radius beyond which a sight is no more striking.
  constexpr double kLureOfAGlow =
      0.012;  // A galaxy is as striking as a sun whose radius is this share of its own.
  constexpr double kTouch = 0.005;
  std::optional<SeenSight> best;
  double best_score = 0;
  for (const SeenSight& seen :
       without_hidden(scene, sights_near(scene, Rect{point, point}.grown(reach), 0, true))) {
    const Layer& layer = scene.layers[seen.layer];
    const Sight& sight = seen.sight;
    const double body = body_radius(layer, sight);
    if (!layer.parts().in_universe || !can_be_reached(layer) ||
        (body == 0 && sight.radius > kLargestHomingGlow))
      continue;
    const double gap =
        std::max(glm::distance(point, sight.centre) - (body > 0 ? body : sight.radius / 2), 0.0) / reach;
    // A star's flux goes as the square of its sun's radius, leaving its class aside, and the eye sees roughly
    // the root of light.
    const auto* systems = sight.parent == 0 ? layer.as<Systems>() : nullptr;
    const double size =
        sight.radius / (systems != nullptr ? SystemSun::size_of(class_of_sun(*systems, sight.id)) : 1);
    const double lure = std::min(body > 0 ? size : kLureOfAGlow * size, kLargestLure);
    // A planet or a moon that is right under the point wins over whatever it is seen against.
    const bool touched = sight.parent != 0 && sight.presence > 0.5 && gap * reach < kTouch;
    const double score = touched ? 1 + 1 / sight.radius : sight.presence * lure / (0.04 + gap * gap);
    if (gap > 1 || score <= best_score) continue;
    best = seen;
    best_score = score;
  }
  return best;
}

/// The black hole of a galaxy whose centre is near a point. It is too small to see until the galaxy is far
/// larger than the view, and by then the centre would be lost among the stars.
std::optional<SeenSight> core_near(const Scene& scene, glm::dvec2 point) {
  constexpr double kReach = 0.025;
  constexpr double kLargestCore = 0.02;  // A larger one draws the eye by itself.
  const Search search{Rect{point, point}.grown(kReach), kLargestHomingGlow * kCoreOverGalaxy, kLargestCore};
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    if (layer.as<BlackHoles>() == nullptr || !layer.parts().in_universe || !can_be_reached(layer)) continue;
    std::vector<Sight> cores;
    find_galaxy_cores(view_of(scene, layer), search, cores);
    if (!cores.empty()) return SeenSight{index, cores.front()};
  }
  return std::nullopt;
}

/// Where the thing that is seen at a point really is, if it lies behind the scene's black holes. A point on a
/// black hole or its disc means the hole.
glm::dvec2 unbent(const Scene& scene, glm::dvec2 point) {
  Lenses lenses;
  for (auto layer = scene.layers.rbegin(); layer != scene.layers.rend(); ++layer) {
    if (layer->as<BlackHoles>() == nullptr || !layer->visible) continue;
    const std::vector<Sight> holes = shown_sights(scene, *layer, Lenses::search_for({point, point}));
    const auto is_hit = [&](const Sight& hole) { return glm::distance(point, hole.centre) < hole.radius; };
    if (std::any_of(holes.begin(), holes.end(), is_hit)) return point;
    lenses.add_behind(*layer, holes);
  }
  return lenses.source_of(point).place;
}

}  // namespace

std::vector<SeenSight> sights_in(const Scene& scene, const Rect& rect, double least_radius) {
  return sights_near(scene, rect, least_radius, false);
}

std::vector<SeenSight> visible_sights(const Scene& scene, const Rect& rect) {
  return without_hidden(scene, sights_in(scene, rect));
}

std::optional<SeenSight> homing_target(const Scene& scene, glm::dvec2 point) {
  constexpr double kReach = 0.05;
  const std::optional<SeenSight> core = core_near(scene, point);
  return core ? core : most_striking(scene, point, kReach);
}

std::optional<Landmark> pick_sight(const Scene& scene, glm::dvec2 clicked) {
  const glm::dvec2 point = unbent(scene, clicked);
  constexpr double kLeastReach = 0.012;
  constexpr double kLeastPresence = 0.1;
  std::optional<SeenSight> best = most_striking(scene, point, kLeastReach);
  if (best) return Landmark(scene, best->layer, best->sight, scene.view);
  double best_score = 0;
  for (const SeenSight& seen : visible_sights(scene, Rect{point, point}.grown(kLeastReach))) {
    // A click must fall on a sight. Of two, it means the one whose middle is nearer, unless that is a speck.
    const double distance = glm::distance(point, seen.sight.centre);
    const double score = seen.sight.presence * std::min(seen.sight.radius, kLeastReach) / (distance + 0.002);
    const bool hit = distance < std::max(0.9 * seen.sight.radius, kLeastReach);
    // A picture hides whatever is behind it.
    const bool wins = score > best_score || scene.layers[seen.layer].as<Pictures>() != nullptr;
    if (!hit || seen.sight.presence < kLeastPresence || !wins) continue;
    best = seen;
    best_score = score;
  }
  return best ? std::optional(Landmark(scene, best->layer, best->sight, scene.view)) : std::nullopt;
}

}  // namespace sky
