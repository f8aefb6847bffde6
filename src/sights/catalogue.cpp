#include "sights/catalogue.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <numbers>
#include <span>

#include "sights/classes.hpp"
#include "sights/family_tree.hpp"
#include "sights/kinds/system_sights.hpp"
#include "sights/kinds/system_sun.hpp"
#include "sights/names.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/galaxy_cores.hpp"
#include "tasks/executor.hpp"
#include "world/error.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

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

bool shows_sights(const Layer& layer) {
  return layer.scatter() != nullptr && layer.visible && layer.opacity > 0;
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
