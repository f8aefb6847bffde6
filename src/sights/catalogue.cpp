#include "sights/catalogue.hpp"

#include <fmt/core.h>
#include <glm/geometric.hpp>
#include <numbers>
#include <span>

#include "sights/classes.hpp"
#include "sights/family_tree.hpp"
#include "sights/kinds/system_sights.hpp"
#include "sights/kinds/system_sun.hpp"
#include "sights/lensing/lenses.hpp"
#include "sights/names.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/galaxy_cores.hpp"
#include "tasks/executor.hpp"
#include "world/error.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

bool shows_sights(const Layer& layer) {
  return layer.scatter() != nullptr && layer.visible && layer.opacity > 0;
}

struct Candidate {
  double length;
  size_t layer;
  Sight sight;
  View seen_from;
};

/// The single sight of a layer may be too far away for the scene's own view to locate, so it is looked for
/// from a view at its own place.
void add_placed(const Scene& scene, size_t index, const SightFilter& filter, std::vector<Candidate>& found) {
  const Layer& layer = scene.layers[index];
  const View there = view_at_placement(layer);
  for (const Sight& sight :
       sights_of(layer, scene.layer_view(layer, there), {Rect().grown(2 * layer.scatter()->radius)})) {
    if (!filter.allows(layer, sight)) continue;
    const Flight flight(scene.view, Landmark(scene, index, sight, there).view);
    found.push_back({flight.length(), index, sight, there});
  }
}

/// Adds all within a flight of `most_length`, half a doubling of their size at a time. Returns how many it
/// looked at.
size_t add_scattered(const Scene& scene, size_t index, double most_length, size_t count,
                     const SightFilter& filter, std::vector<Candidate>& found) {
  const Layer& layer = scene.layers[index];
  const LayerView layer_view = scene.layer_view(layer);
  // Inside a galaxy there is no other for dozens of doublings, and a flight of that length reaches more empty
  // cells than could ever be looked at. So galaxies of each size are sought only within so many of their
  // framing views.
  const double most_views =
      scene.galaxies_around(layer) == &layer ? 7 * std::sqrt(double(std::max<size_t>(count, 20))) : INFINITY;
  size_t examined = 0;
  const int steps = int(std::ceil(2 * Flight::doublings_within(most_length)));
  for (int step = -steps; step < steps; ++step) {
    tasks::throw_if_cancelled();
    const double least_height = std::exp2(step / 2.0);
    const double most_height = std::exp2((step + 1) / 2.0);
    const double reach =
        std::min(layer.parallax * Flight::reach_within(most_length, least_height, most_height),
                 most_views * most_height);
    Search search{Rect().grown(reach), kFramedRadius * least_height, kFramedRadius * most_height, false};
    search.family = filter.family;
    for (const Sight& sight : sights_of(layer, layer_view, search)) {
      ++examined;
      const double height = sight.radius / kFramedRadius;
      const double length = Flight::length_to(glm::length(sight.centre) / layer.parallax, height);
      const bool in_range = std::abs(scene.view.zoom - std::log2(height)) <= kMaxZoom;
      if (length <= most_length && sight.radius < search.most_radius && in_range &&
          filter.allows(layer, sight))
        found.push_back({length, index, sight, scene.view});
    }
  }
  return examined;
}

/// Whether a layer may have any sight that the filter allows.
bool may_have(const Layer& layer, const SightFilter& filter) {
  const std::vector<Family> families = kind_of(layer)->families();
  return !filter.family || std::find(families.begin(), families.end(), *filter.family) != families.end();
}

/// From between galaxies, millions of the things in them are about equally far away, which is more than could
/// be looked at. So a search for such things starts from inside the nearest spiral. This is empty if it can
/// start from the scene's own view.
std::optional<View> start_inside_galaxy(const Scene& scene, const std::vector<size_t>& layers,
                                        const SightFilter& filter) {
  constexpr size_t kGalaxiesTried = 12;
  constexpr double kDoublingsIn = 9;
  const auto lives_in_galaxies = [&](size_t index) {
    const Layer& layer = scene.layers[index];
    const Layer* galaxies = scene.galaxies_around(layer);
    return galaxies != nullptr && galaxies != &layer && layer.scatter()->lives_in_galaxies();
  };
  if (!filter.family || layers.empty() || !std::all_of(layers.begin(), layers.end(), lives_in_galaxies) ||
      !whereabouts(scene).empty())
    return std::nullopt;
  std::vector<Landmark> near = nearest_sights(scene, kGalaxiesTried, {Family::kGalaxy});
  std::erase_if(near, [&](const Landmark& galaxy) {
    return &scene.layers[galaxy.layer] != scene.galaxies_around(scene.layers[layers.front()]) ||
           galaxy.view.zoom + kDoublingsIn > kMaxZoom;
  });
  if (near.empty()) return std::nullopt;
  // Only a spiral has everything, since nebulae, open clusters and hot stars are born in arms.
  const auto spiral = std::find_if(near.begin(), near.end(), [](const Landmark& galaxy) {
    return galaxy.description.class_name.ends_with("spiral");
  });
  const View& whole = (spiral != near.end() ? *spiral : near.front()).view;
  return whole.panned({0.06, 0.04}).zoomed_to(whole.zoom + kDoublingsIn);
}

/// With `stars`, a sun counts even while it is only a point of light.
std::vector<SeenSight> sights_near(const Scene& scene, const Rect& rect, double least_radius, bool stars) {
  std::vector<SeenSight> seen;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    if (!shows_sights(layer)) continue;
    const Search search{
        rect, stars ? least_radius : std::max(least_radius, kind_of(layer)->least_painted_radius())};
    for (const Sight& sight : sights_of(layer, scene.layer_view(layer), search)) {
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
    find_galaxy_cores(scene.layer_view(layer), search, cores);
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
    const std::vector<Sight> holes =
        sights_of(*layer, scene.layer_view(*layer), Lenses::search_for({point, point}));
    const auto is_hit = [&](const Sight& hole) { return glm::distance(point, hole.centre) < hole.radius; };
    if (std::any_of(holes.begin(), holes.end(), is_hit)) return point;
    lenses.add_behind(*layer, holes, true);
  }
  return lenses.source_of(point).place;
}

}  // namespace

void SightFilter::narrow_to_class(std::string_view name) {
  const SightClass& wanted = class_named(name);
  if (family.value_or(wanted.family) != wanted.family)
    throw InputError(
        fmt::format("{} is a class of the family {}", wanted.name, kFamilyNames[size_t(wanted.family)]));
  family = wanted.family;
  class_name = wanted.name;
}

bool SightFilter::allows(const Layer& layer, const Sight& sight) const {
  if (!family && class_name.empty()) return true;
  const std::unique_ptr<SightKind> kind = kind_of(layer);
  return family.value_or(kind->family(sight)) == kind->family(sight) &&
         (class_name.empty() || kind->describe(sight).class_name == class_name);
}

View view_at_placement(const Layer& layer) {
  const Placement& place = layer.scatter()->place;
  return {place.x.divided(layer.parallax, place.zoom).plus(layer.shift_x),
          place.y.divided(layer.parallax, place.zoom).plus(layer.shift_y), place.zoom};
}

bool can_be_reached(const Layer& layer) { return shows_sights(layer) && layer.parallax >= kLeastParallax; }

Landmark::Landmark(const Scene& scene, size_t layer_index, const Sight& sight, const View& seen_from)
    : layer(layer_index),
      id(sight.id),
      parent(sight.parent),
      name(name_of(sight.id)),
      level(sight.level),
      lineage(sight.lineage),
      framed(sight) {
  framed.centre = {0, 0};

  const std::unique_ptr<SightKind> kind = kind_of(scene.layers[layer]);
  description = kind->describe(sight);
  family = kind->family(sight);
  orbit = kind->orbit(sight);
  site_radius = kFramedRadius * kind->single_placing(sight).radius / sight.radius;
  constexpr double kZoomSteps = 1000;
  const double zoom = std::round((seen_from.zoom + std::log2(kFramedRadius / sight.radius)) * kZoomSteps);
  view = seen_from.panned(sight.centre / std::max(scene.layers[layer].parallax, kLeastParallax));
  view.zoom = std::clamp(zoom / kZoomSteps + 0.0, -kMaxZoom, kMaxZoom);  // The sum turns -0 into 0.
  view.x = view.x.divided(1, view.zoom);
  view.y = view.y.divided(1, view.zoom);
  // The zoom is rounded, so this is not quite kFramedRadius. Along an orbit that is hundreds of views long,
  // that matters.
  framed.radius = sight.radius * std::exp2(view.zoom - seen_from.zoom);
}

View Landmark::view_at(const Scene& scene, double time) const {
  const Layer& own = scene.layers[layer];
  if (!orbit || own.content() != Content::kSights || !own.parts().animated) return view;
  Sight later = framed;
  later.clock = scene.loop ? SceneClock{scene.loop->first_time, scene.loop->seconds,
                                        (time - scene.loop->first_time) / scene.loop->seconds}
                           : SceneClock{time};
  // Its site stays where it is, so the body moves as far one way as the site seems to move the other.
  const std::unique_ptr<SightKind> kind = kind_of(own);
  const glm::dvec2 moved = kind->single_placing(framed).centre - kind->single_placing(later).centre;
  return moved == glm::dvec2(0) ? view : view.panned(moved / std::max(own.parallax, kLeastParallax));
}

glm::dvec2 Landmark::centre_in(const Scene& scene) const {
  const View now = view_in(scene);
  return scene.view.locate(now.x, now.y) * std::max(scene.layers[layer].parallax, kLeastParallax);
}

double Landmark::radius_in(const Scene& scene) const {
  return kFramedRadius * std::exp2(std::min(scene.view.zoom - view.zoom, 100.0));
}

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

std::vector<Landmark> nearest_sights(const Scene& scene, size_t count, const SightFilter& filter) {
  constexpr double kWidening = 0.4;  // It about doubles the sights within reach.
  std::vector<Candidate> found;
  std::vector<size_t> scattered;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    if (!can_be_reached(scene.layers[index]) || !may_have(scene.layers[index], filter)) continue;
    scene.layers[index].scatter()->single() ? add_placed(scene, index, filter, found)
                                            : scattered.push_back(index);
  }
  const size_t placed = found.size();
  // A mask may leave none to find, and the search must then end.
  const bool masked = std::any_of(scattered.begin(), scattered.end(),
                                  [&](size_t index) { return scene.layers[index].mask.used(); });
  const int most_rounds = masked ? 14 : 48;
  // So must the search for a class that these settings never give.
  constexpr size_t kMostExamined = 300'000;
  std::optional<Scene> inside;
  if (const std::optional<View> start = start_inside_galaxy(scene, scattered, filter))
    inside.emplace(scene).view = *start;
  size_t examined = 0;
  for (int round = 1; round <= most_rounds && !scattered.empty() && found.size() < placed + count &&
                      examined < kMostExamined;
       ++round) {
    found.resize(placed);
    examined = 0;
    for (const size_t index : scattered)
      examined += add_scattered(inside ? *inside : scene, index, round * kWidening, count, filter, found);
  }
  for (size_t index = placed; inside && index < found.size(); ++index)
    found[index].length += Flight(scene.view, inside->view).length();
  std::stable_sort(found.begin(), found.end(),
                   [](const Candidate& one, const Candidate& other) { return one.length < other.length; });
  std::vector<Landmark> nearest;
  for (const Candidate& candidate : std::span(found).first(std::min(count, found.size()))) {
    tasks::throw_if_cancelled();
    nearest.emplace_back(scene, candidate.layer, candidate.sight, candidate.seen_from);
  }
  return nearest;
}

bool has_sights(const Scene& scene) {
  return std::any_of(scene.layers.begin(), scene.layers.end(), can_be_reached);
}

}  // namespace sky
