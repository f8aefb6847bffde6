#include "editor/layer_edits.hpp"

#include "editor/layer_stack.hpp"
#include "editor/main_sight.hpp"
#include "editor/single_sight.hpp"
#include "sights/family_tree.hpp"
#include "sights/kinds/planet.hpp"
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
  for (const Sight& sight : sights_of(layer, scene.layer_view(layer), search)) {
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
    keep_sight(layer, scene.view, *sight);
  } else if (*layer.placement() == Placement()) {
    bring_into_view(layer, scene.view, middle);
  }
}

/// The radius of a single planet's globe, in the units of its layer's `radius`.
double globe_radius(const Scene& scene, const Layer& layer) {
  const Planets& planets = *layer.as<Planets>();
  const uint64_t id = id_of_single(planets.scatter, scene.layer_view(layer));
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
  if (planets->worlds.rings != old.rings || planets->worlds.form != old.form)
    scale_layer(layer, globe_radius(scene, before) / globe_radius(scene, layer));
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
}

}  // namespace sky
