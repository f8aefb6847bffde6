#include "visiting/system_sky.hpp"

#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "sights/bodies/system.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/universe/universe.hpp"

namespace sky {
namespace {

/// The scene with no camera and no clock, and without the settings that only its worlds heed. An edit of a
/// world thus leaves its sky alone.
Scene without_worlds(const Scene& scene, const View& view) {
  Scene sky;
  sky.seed = scene.seed;
  sky.variety = scene.variety;
  sky.palette_turn = scene.palette_turn;
  sky.view = view;
  sky.image.field_of_view = scene.image.field_of_view;
  for (const Layer& layer : scene.layers) {
    const bool is_lone_body = layer.as<Planets>() != nullptr || layer.as<Sun>() != nullptr ||
                              (layer.worlds() != nullptr && layer.placed());
    if (is_lone_body || layer.as<StarMap>() != nullptr) continue;
    Layer& own = sky.layers.emplace_back(layer);
    if (own.worlds() != nullptr) *own.worlds() = {};
    if (own.look() != nullptr) own.look()->twinkle = 0;
    // The galaxy around a system is not seen as the flat view has it, and hides those beyond.
    if (own.parts().in_universe && (own.as<Galaxies>() != nullptr || own.as<BlackHoles>() != nullptr))
      own.visible = false;
  }
  return sky;
}

}  // namespace

SystemSky SystemSky::of(const Scene& scene, const Neighbourhood& around) {
  constexpr double kSiteRadius = 0.125;  // On screen, in the view that the sky is taken from.
  const Layer& visited = scene.layers[around.landmark.layer];
  const Landmark site = sight_at(scene, site_of(around.visited().address));
  View view = site.view;
  view.zoom =
      std::clamp(std::round(view.zoom + std::log2(kSiteRadius / site.site_radius)), -kMaxZoom, kMaxZoom);
  if (visited.placed()) view = view_of_single_bodies(scene);

  SystemSky sky{without_worlds(scene, view), without_worlds(scene, view)};
  if (const auto* systems = visited.as<Systems>()) sky.own_star = System(*systems, site.id).star_id;
  for (Layer& layer : sky.stars.layers) layer.visible = layer.visible && layer.look() != nullptr;
  for (Layer& layer : sky.backdrop.layers) {
    if (layer.worlds() != nullptr || (layer.look() != nullptr && layer.content() == Content::kStars))
      layer.visible = false;
    if (layer.look() != nullptr) layer.look()->intensity = 0;
    if (layer.diffuse() || layer.parts().in_universe)
      layer.opacity *= layer.parts().in_universe ? 0.016 : 0.6;
  }
  return sky;
}

std::optional<PlaceInGalaxy> SystemSky::place_in_galaxy() const {
  const auto host = std::find_if(stars.layers.begin(), stars.layers.end(),
                                 [&](const Layer& layer) { return stars.galaxies_around(layer) == &layer; });
  if (host == stars.layers.end()) return std::nullopt;
  const std::optional<Landmark> found =
      galaxy_around(stars, *host, stars.view, 1, std::exp2(host->as<Galaxies>()->depth + 2));
  if (!found) return std::nullopt;

  const std::shared_ptr<GalaxyMap> map = view_of(stars, *host).universe->map_of(found->id);
  const Galaxy& galaxy = map->galaxy();
  const glm::dvec2 offset =
      host->parallax * found->view.locate(stars.view.x, stars.view.y) / found->framed.radius;
  // A system that the flat view shows on the disc lies in its plane. One beyond its edge lies above it.
  const OrbitalPlane plane{galaxy.axis, std::max(galaxy.facing, 0.25)};
  const glm::dvec2 in_disc =
      in_frame_of(galaxy.axis, offset) / glm::dvec2(1, plane.facing) + glm::dvec2(1e-9, 0);
  const double radius = glm::length(in_disc);
  const double outside = smooth((radius - 0.78) / 0.14);

  PlaceInGalaxy place{found->layer, found->framed, found->view};
  const glm::dvec3 inward = -plane.on_screen(in_disc / radius);
  const glm::dvec3 pole = glm::cross(plane.on_screen({1, 0}), plane.on_screen({0, 1}));
  place.axes = {inward, glm::cross(pole, inward), pole};
  place.distance = std::clamp(radius, 0.03, 1.2);
  place.height = 0.012 * (unit(own_star) - 0.5) + 0.5 * outside * outside;
  place.within = 1 - outside;
  place.salt = hash(found->id, own_star);
  place.gas = map->at(offset).gas;
  return place;
}

}  // namespace sky
