#include "editor/layers/layer_edits.hpp"

#include "catalogue/family_tree.hpp"
#include "catalogue/main_sight.hpp"
#include "compose/kept_sight.hpp"
#include "compose/placing.hpp"
#include "editor/layers/layer_stack.hpp"
#include "sights/bodies/system.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"

namespace sky {
namespace {

/// The sight as the scene's view has it. It need not be painted there: it may be a faint star, or a galaxy
/// that the view is deep inside.
std::optional<Sight> sight_of(const Scene& scene, const Landmark& landmark) {
  const Layer& layer = scene.layers[landmark.layer];
  const glm::dvec2 centre = landmark.centre_in(scene);
  const double radius = landmark.radius_in(scene);
  const Search search{Rect{centre, centre}.grown(radius), radius / 2, radius * 2, false};
  for (const Sight& sight : sights_of(view_of(scene, layer), search)) {
    if (sight.id == landmark.id) return sight;
  }
  return std::nullopt;
}

std::optional<Sight> sight_to_keep(const Scene& scene, size_t index, const Landmark* focus) {
  if (focus != nullptr && focus->layer == index) {
    // Search around the sight's own position and not within the view, because the window may have any shape.
    constexpr double kFarthest = 6;  // In view heights. No window reaches beyond this.
    if (has_visible_size(scene, *focus) && Rect().grown(kFarthest).contains(focus->centre_in(scene)))
      return sight_of(scene, *focus);
  }
  for (const Landmark& around : whereabouts(scene)) {
    if (around.layer == index) return sight_of(scene, around);
  }
  const std::optional<SeenSight> main = main_sight(scene, index);
  return main ? std::optional(main->sight) : std::nullopt;
}

void place_single(Scene& scene, size_t index, const Layer& before, const Landmark* focus, glm::dvec2 middle) {
  Layer& layer = scene.layers[index];
  Scene scattered = scene;
  scattered.layers[index] = before;
  scattered.layers[index].visible = true;
  if (const std::optional<Sight> sight = sight_to_keep(scattered, index, focus)) {
    layer = before;
    make_single(layer, scene.view, *sight);
  } else if (*layer.placement() == Placement()) {
    bring_into_view(layer, scene.view, middle);
  }
}

/// The radius of a single planet's globe, in the units of its layer's `radius`. A comet's nucleus is a speck,
/// so its whole head counts.
double globe_radius(const Scene& scene, const Layer& layer) {
  const Planets& planets = *layer.as<Planets>();
  if (planets.worlds.world_class == WorldClass::kComet) return 1;
  const uint64_t id = id_of_single(planets.scatter, view_of(scene, layer));
  return body_radius(layer,
                     {.id = id, .radius = size_over_site(planets.worlds, id, planets.scatter.straying())});
}

/// Keeps the globes of many planets at their size when the rings setting changes. One radius cannot correct
/// for each planet's rings, so this records the setting for which they were sized.
void hold_globes(Worlds& worlds, const Worlds& before) {
  if (worlds.rings == before.rings) return;
  if (worlds.sized_for == Worlds::SizedFor::kCurrent) worlds.sized_for = Worlds::SizedFor(before.rings);
  if (worlds.sized_for == Worlds::SizedFor(worlds.rings)) worlds.sized_for = Worlds::SizedFor::kCurrent;
}

void hold_globes(const Scene& scene, Layer& layer, const Layer& before) {
  if (auto* systems = std::get_if<Systems>(&layer.settings))
    return hold_globes(systems->worlds, before.as<Systems>()->worlds);
  auto* planets = std::get_if<Planets>(&layer.settings);
  if (planets == nullptr) return;
  const Worlds& old = before.as<Planets>()->worlds;
  if (!planets->scatter.single()) return hold_globes(planets->worlds, old);
  // Giants have rings more often than others, so a change of kind can also add or remove them.
  if (planets->worlds.rings != old.rings || planets->worlds.form != old.form ||
      planets->worlds.world_class != old.world_class)
    scale_layer(layer, globe_radius(scene, before) / globe_radius(scene, layer));
}

/// A sun is a small part of its system. So one that loses its planets grows to a good size, and shrinks again
/// to bring them back into the view. A sun that is alone keeps its size when its class changes.
void size_lone_sun(const Scene& scene, Layer& layer, const Layer& before) {
  constexpr double kLoneSunRadius = 0.25, kSystemRadius = 0.4;  // In view heights.
  const auto* systems = layer.as<Systems>();
  if (systems == nullptr || !layer.placed() || !before.placed()) return;
  const Systems& old = *before.as<Systems>();
  const auto sun_share = [&](const Layer& one) {
    return System(*one.as<Systems>(), id_of_single(*one.scatter(), view_of(scene, one))).sun_radius();
  };
  const double radius = systems->scatter.radius * systems->scatter.place.magnification(scene.view);
  if (!old.lone_sun() && systems->lone_sun()) {
    if (radius > kSystemRadius / 4)
      scale_layer(layer, std::max(kLoneSunRadius / (radius * sun_share(layer)), 1.0));
  } else if (old.lone_sun() && !systems->lone_sun()) {
    if (radius * sun_share(layer) < 2 * kLoneSunRadius)
      scale_layer(layer, std::min(kSystemRadius / radius, 1.0));
  } else if (systems->lone_sun() && systems->sun_class != old.sun_class) {
    scale_layer(layer, sun_share(before) / sun_share(layer));
  }
}

/// While a sun of the scene lights a planet, `light_angle` has no effect. So whoever sets it takes the light
/// over.
void take_over_light(const Scene& scene, Layer& layer, const Layer& before) {
  auto* planets = std::get_if<Planets>(&layer.settings);
  if (planets != nullptr && planets->light_angle != before.as<Planets>()->light_angle &&
      view_of(scene, layer).sunlight.bearing != glm::vec2(0))
    planets->lit_by_sun = false;
}

/// Moons keep a good distance, so a single planet's first one would often appear outside the window. This
/// turns its orbit as little as will bring it near `middle`.
void show_first_moon(const Scene& scene, Layer& layer, const Layer& before, glm::dvec2 middle) {
  auto* planets = std::get_if<Planets>(&layer.settings);
  if (planets == nullptr || !layer.placed() || planets->moons == 0 || before.as<Planets>()->moons > 0) return;
  const double stated = planets->orbit_angle;
  for (const double turn : {0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180}) {
    planets->orbit_angle = std::remainder(stated + turn, 360);
    for (const Sight& sight : sights_of(view_of(scene, layer), {Rect{middle, middle}.grown(0.38)})) {
      if (sight.parent != 0) return;
    }
  }
  planets->orbit_angle = stated;
}

}  // namespace

void complete_layer_edit(Scene& scene, size_t index, const Layer& before, const Landmark* focus,
                         glm::dvec2 middle) {
  Layer& layer = scene.layers[index];
  if (layer == before || layer.type() != before.type()) return;
  if (layer.placed() && !before.placed()) place_single(scene, index, before, focus, middle);
  if (layer.mask.used() && !before.mask.used()) bring_mask_into_view(layer, scene.view, middle);
  if (layer.seed != before.seed && layer.scatter() != nullptr) layer.scatter()->id.clear();
  hold_globes(scene, layer, before);
  size_lone_sun(scene, layer, before);
  take_over_light(scene, layer, before);
  show_first_moon(scene, layer, before, middle);
}

}  // namespace sky
