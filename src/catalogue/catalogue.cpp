#include "catalogue/catalogue.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "catalogue/eclipses.hpp"
#include "scene/names.hpp"
#include "sights/classes.hpp"
#include "sights/names.hpp"
#include "sights/sight_kind.hpp"
#include "world/error.hpp"

namespace sky {

void SightFilter::narrow_to_class(std::string_view name) {
  const SightClass& wanted = class_named(name);
  if (family.value_or(wanted.family) != wanted.family)
    throw InputError(
        fmt::format("{} is a class of the family {}", wanted.name, kFamilyNames[size_t(wanted.family)]));
  family = wanted.family;
  classes = {wanted.name};
}

void SightFilter::narrow_to_trait(std::string_view name) {
  traits.set(Trait(match_name(name, {kTraitNames.begin(), kTraitNames.end()}, "trait")));
}

std::vector<Family> SightFilter::families() const {
  if (family) return {*family};
  if (traits.has_any({Trait::kLargeMoon, Trait::kMoons, Trait::kDoublePlanet})) return {Family::kPlanet};
  return looks_closely() ? std::vector{Family::kPlanet, Family::kMoon} : std::vector<Family>();
}

Sight host_of(const Sight& satellite) {
  Sight host{.id = satellite.parent,
             .radius = satellite.radius,
             .clock = satellite.clock,
             .sunlight = satellite.sunlight};
  if (satellite.lineage.moon < 0) return host;
  host.parent = satellite.lineage.sun;
  host.lineage = {satellite.lineage.sun, satellite.lineage.planet};
  return host;
}

bool SightFilter::allows(const Layer& layer, const Sight& sight) const {
  constexpr double kOrbitsToWait = 2;
  constexpr size_t kEclipsesTried = 3;
  if (!family && !looks_closely()) return true;
  const std::unique_ptr<SightKind> kind = kind_of(layer);
  if (family.value_or(kind->family(sight)) != kind->family(sight)) return false;
  if (!classes.empty() || !traits.empty() || !lacks.empty()) {
    const Description description = kind->describe(sight);
    if (!description.traits.has_all(traits) || description.traits.has_any(lacks) ||
        (!classes.empty() &&
         std::find(classes.begin(), classes.end(), description.class_name) == classes.end()))
      return false;
  }
  if (host && (sight.parent == 0 || !host->allows(layer, host_of(sight)))) return false;
  if (!has_eclipse) return true;
  const std::vector<Eclipse> eclipses = next_eclipses(layer, sight, kEclipsesTried, kOrbitsToWait);
  return std::any_of(eclipses.begin(), eclipses.end(), [&](const Eclipse& one) { return one.is_round; });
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

bool has_sights(const Scene& scene) {
  return std::any_of(scene.layers.begin(), scene.layers.end(), can_be_reached);
}

}  // namespace sky
