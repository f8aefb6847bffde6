#include "catalogue/family_tree.hpp"

#include <algorithm>

#include "catalogue/address.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/host_galaxies.hpp"
#include "tasks/executor.hpp"

namespace sky {
namespace {

size_t index_of(const Scene& scene, const Layer& layer) { return size_t(&layer - scene.layers.data()); }

std::vector<Landmark> satellites_of(const Scene& scene, const Landmark& sight, size_t count,
                                    const SightFilter& filter) {
  const Layer& layer = scene.layers[sight.layer];
  const Search search{.rect = Rect().grown(3 * sight.site_radius),
                      .least_radius = 1e-6,
                      .present_only = false,
                      .family = filter.family,
                      .level = sight.level};
  std::vector<Landmark> found;
  for (const Sight& body : sights_of(view_of(scene, layer, sight.view), search)) {
    if (found.size() < count && body.parent == sight.id && filter.allows(layer, body))
      found.emplace_back(scene, sight.layer, body, sight.view);
  }
  return found;
}

/// The largest sights that one layer has in a galaxy, without the planets and moons of its suns.
std::vector<Landmark> largest_in(const Scene& scene, const Landmark& galaxy, const Layer& layer, size_t count,
                                 const SightFilter& filter) {
  constexpr int kLevelsSearched = 11;  // The last has a million cells.
  const Family own = kind_of(layer)->families().front();
  if (filter.family.value_or(own) != own) return {};
  // Each level is four times the work of the last, so a search that has found nothing after this much ends.
  constexpr double kEffortToFindAny = 3e7;
  double effort = 0;
  LayerView layer_view = view_of(scene, layer, galaxy.view);
  layer_view.effort = &effort;
  const int first_level = int(galaxy.view.zoom) + 2;
  std::vector<Sight> found;
  for (int level = first_level; level < first_level + kLevelsSearched && found.size() < count; ++level) {
    tasks::throw_if_cancelled();
    if (found.empty() && effort > kEffortToFindAny) break;
    const Search search{.rect = Rect().grown(kFramedRadius),
                        .least_radius = 1e-12,
                        .present_only = false,
                        .family = own,
                        .level = level};
    for (const Sight& sight : sights_of(layer_view, search)) {
      if (glm::length(sight.centre) + sight.radius < kFramedRadius && filter.allows(layer, sight))
        found.push_back(sight);
    }
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const Sight& one, const Sight& other) { return one.radius > other.radius; });
  found.resize(std::min(found.size(), count));
  std::vector<Landmark> landmarks;
  landmarks.reserve(found.size());
  for (const Sight& sight : found) landmarks.emplace_back(scene, index_of(scene, layer), sight, galaxy.view);
  return landmarks;
}

std::vector<Landmark> contents_of(const Scene& scene, const Landmark& galaxy, size_t count,
                                  const SightFilter& filter) {
  std::vector<std::vector<Landmark>> lists;
  // From the front, so that the suns come first.
  for (auto layer = scene.layers.rbegin(); layer != scene.layers.rend(); ++layer) {
    if (can_be_reached(*layer) && layer->scatter()->lives_in_galaxies() &&
        scene.galaxies_around(*layer) == &scene.layers[galaxy.layer])
      lists.push_back(largest_in(scene, galaxy, *layer, count, filter));
  }
  std::vector<Landmark> contents;
  for (size_t rank = 0; rank < count; ++rank) {
    for (const std::vector<Landmark>& list : lists) {
      if (rank < list.size()) contents.push_back(list[rank]);
    }
  }
  return contents;
}

/// The sight of one family that the view is at, if any. A sun counts while the view is anywhere in its
/// system.
std::optional<Landmark> sight_here(const Scene& scene, const Layer& layer, Family family, uint64_t parent) {
  constexpr double kLeastSystem = 0.2, kLeastBody = 0.1;
  constexpr double kMoonsReach = 3;  // In the radii of their planet.
  const std::unique_ptr<SightKind> kind = kind_of(layer);
  std::optional<Sight> best;
  // The rectangle is sized for each range of radii, since a large body counts from farther away. The smallest
  // come first, because a far smaller system may lie between the planets of another.
  for (int step = 0; step < 12 && !best; ++step) {
    const double least = std::ldexp(family == Family::kSun ? 0.01 : kLeastBody, 2 * step);
    const Search search{.rect = Rect().grown(0.5 + (family == Family::kSun ? 60 : 12) * least),
                        .least_radius = least,
                        .most_radius = 4 * least,
                        .present_only = false,
                        .family = family};
    for (const Sight& sight : sights_of(view_of(scene, layer), search)) {
      const double reach = family == Family::kSun
                               ? kind->single_placing(sight).radius
                               : sight.radius * (family == Family::kPlanet ? kMoonsReach : 1);
      const bool is_belt = family == Family::kAsteroid && sight.lineage.moon < 0;
      const bool large = !is_belt && (family != Family::kSun || reach > kLeastSystem);
      const bool near = glm::length(sight.centre) < reach + 0.3;
      if (kind->family(sight) == family && (sight.parent == parent || family == Family::kAsteroid) && large &&
          near && (!best || glm::length(sight.centre) < glm::length(best->centre)))
        best = sight;
    }
  }
  return best ? std::optional(Landmark(scene, index_of(scene, layer), *best, scene.view)) : std::nullopt;
}

}  // namespace

std::optional<Landmark> galaxy_around(const Scene& scene, const Layer& galaxies, const View& view,
                                      double least_radius, double most_radius) {
  std::optional<Sight> smallest;
  for (const Sight& galaxy :
       sights_of(view_of(scene, galaxies, view), {Rect(), least_radius, most_radius, false})) {
    if (glm::length(galaxy.centre) < galaxy.radius && (!smallest || galaxy.radius < smallest->radius))
      smallest = galaxy;
  }
  return smallest ? std::optional(Landmark(scene, index_of(scene, galaxies), *smallest, view)) : std::nullopt;
}

std::optional<Landmark> parent_of(const Scene& scene, const Landmark& sight) {
  if (sight.parent != 0) return sight_at(scene, parent_address_of(scene, sight));
  const Layer& layer = scene.layers[sight.layer];
  const Layer* galaxies = scene.galaxies_around(layer);
  if (galaxies == nullptr || !layer.scatter()->lives_in_galaxies()) return std::nullopt;
  const double least = sight.site_radius / HostGalaxies::kLargestContent;
  return galaxy_around(scene, *galaxies, sight.view, least,
                       least * std::exp2(galaxies->as<Galaxies>()->depth + 2));
}

std::string parent_address_of(const Scene& scene, const Landmark& sight) {
  if (sight.parent == 0) {
    const std::optional<Landmark> galaxy = parent_of(scene, sight);
    return galaxy ? address_of(scene, *galaxy) : "";
  }
  const std::string address = address_of(scene, sight);
  return address.substr(0, address.rfind('/'));
}

std::vector<Landmark> children_of(const Scene& scene, const Landmark& sight, size_t count,
                                  const SightFilter& filter) {
  std::vector<Landmark> children = sight.family == Family::kGalaxy
                                       ? contents_of(scene, sight, count, filter)
                                       : satellites_of(scene, sight, count, filter);
  children.erase(children.begin() + ptrdiff_t(std::min(count, children.size())), children.end());
  return children;
}

std::vector<Landmark> whereabouts(const Scene& scene) {
  constexpr double kLeastGalaxy = 0.25;
  constexpr double kLargestSystem =
      1e5;  // From here on, the view has passed through the surface of even a moon.
  std::vector<Landmark> trail;
  for (const Layer& layer : scene.layers) {
    if (!can_be_reached(layer) || !layer.parts().in_universe) continue;
    if (const auto* galaxies = layer.as<Galaxies>()) {
      const std::optional<Landmark> galaxy =
          galaxy_around(scene, layer, scene.view, kLeastGalaxy, std::exp2(galaxies->depth - 4));
      if (galaxy && trail.empty()) trail.push_back(*galaxy);
    } else if (std::optional<Landmark> body = layer.as<Systems>() != nullptr
                                                  ? sight_here(scene, layer, Family::kSun, 0)
                                                  : std::nullopt) {
      if (body->radius_in(scene) * body->site_radius > kLargestSystem) continue;
      trail.clear();
      if (const std::optional<Landmark> galaxy = parent_of(scene, *body)) trail.push_back(*galaxy);
      trail.push_back(*body);
      for (const Family family : {Family::kPlanet, Family::kComet, Family::kAsteroid}) {
        const std::optional<Landmark> satellite = sight_here(scene, layer, family, body->id);
        if (!satellite || satellite->lineage.sun != body->id) continue;
        trail.push_back(*satellite);
        if (const std::optional<Landmark> moon = sight_here(scene, layer, Family::kMoon, satellite->id))
          trail.push_back(*moon);
        break;
      }
      return trail;
    }
  }
  return trail;
}

View view_with_children(const Scene& scene, const Landmark& sight) {
  constexpr double kSystemRadius = 0.5;  // The long axis of the orbits may stand nearly upright.
  const auto* systems = scene.layers[sight.layer].as<Systems>();
  if (sight.family != Family::kSun || systems == nullptr || !systems->every_star || systems->planets == 0)
    return sight.view;
  return sight.view.zoomed_to(sight.view.zoom + std::log2(kSystemRadius / sight.site_radius));
}

}  // namespace sky
