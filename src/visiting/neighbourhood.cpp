#include "visiting/neighbourhood.hpp"

#include <fmt/format.h>

#include <glm/gtc/quaternion.hpp>

#include "catalogue/address.hpp"
#include "scene/names.hpp"
#include "sights/bodies/figures.hpp"
#include "sights/bodies/system.hpp"
#include "sights/resolved_scene.hpp"
#include "world/error.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

/// Its lengths are in the radii of the site that holds it.
NearBody near_world(const Body& body, const SceneClock& clock) {
  constexpr double kLumpOverGlobe = 1.67;
  const Planet world = body.world();
  NearBody near{.address = "", .place = body.place};
  near.reach = near.sight_radius = body.radius * body.growth();
  near.solid = near.radius = near.sight_radius * world.globe();
  // Closer than this, the ground runs out of detail.
  near.closest = near.radius * (1.055 + 2 * world.scale_height());
  near.radius_km = radius_km_of(body);
  near.ground = ground_axes(world, body.pose, clock);
  near.upright = {-body.pose.axis.y, body.pose.axis.x, 0};
  near.world = world;
  if (world.has_ground())
    near.top_of_land = is_round(world.world_class) ? std::max(0.035, 3.5 * world.scale_height()) : 0.3;
  if (is_round(world.world_class)) return near;
  const bool is_comet = world.world_class == WorldClass::kComet;
  near.shape = is_comet ? NearBody::Shape::kGlow : NearBody::Shape::kLump;
  near.solid *= kLumpOverGlobe;
  near.closest = 1.1 * near.solid;
  if (is_comet) near.reach *= glsl::kCometTail;
  return near;
}

NearBody near_sun(const System& system, const SightKind& kind, Sight sight) {
  const SystemSun sun = system.sun();
  NearBody near{
      .address = "", .sight = sight, .shape = sight.round ? NearBody::Shape::kSun : NearBody::Shape::kGlow};
  near.sight_radius = system.sun_radius();
  near.reach = SystemSun::kGlare * near.sight_radius;
  near.radius = sun.disc * near.sight_radius;
  // A camera stays outside a small sun's disc of dust, and outside the orbit of a pair.
  near.solid = sun.disc > 0.4 ? near.radius : 0.8 * near.sight_radius;
  near.closest = (sight.round ? 1.12 : 1.45) * near.solid;
  near.radius_km = figures_of(sun).radius_km;
  ShaderValues values;
  sight.radius = kFramedRadius;
  const SightShader shader = kind.paint(sight, values);
  near.ground = ground_axes(shader.axis, shader.motion.pole, shader.motion.turns);
  const double facing = sun.sun_class == SunClass::kClassic ? 0 : system.plane.facing;
  near.upright = {std::sqrt(1 - facing * facing) * glm::dvec2(-shader.axis.y, shader.axis.x), facing};
  return near;
}

/// Adds a body and what stays near it. Lengths are in the radii of the site that holds them.
class NeighbourFinder {
 public:
  NeighbourFinder(const Scene& scene, const Landmark& landmark)
      : layer_(scene.layers[landmark.layer]),
        landmark_(landmark),
        site_(site_of(address_of(scene, landmark))),
        sight_(landmark.framed) {
    sight_.presence = 1;
    sight_.clock = SceneClock::of(view_of(scene, layer_, landmark.view));
  }

  /// The landmark's own body comes first.
  void add_to(Neighbourhood& found) const {
    layer_.as<Systems>() != nullptr ? add_system(*layer_.as<Systems>(), found)
                                    : add_lone_planet(*layer_.as<Planets>(), found);
    std::stable_partition(found.bodies.begin(), found.bodies.end(),
                          [&](const NearBody& body) { return body.sight.id == landmark_.id; });
  }

 private:
  std::string address(const Lineage& lineage) const {
    std::string text = site_;
    for (const int number : {lineage.planet, lineage.moon})
      text += number >= 0 ? fmt::format("/{}", number + 1) : "";
    return text;
  }

  void add_world(const Body& body, uint64_t parent, const Lineage& lineage, Neighbourhood& found) const {
    NearBody& near =
        found.bodies.emplace_back(near_world(body, sight_.clock.faster(layer_.worlds()->motion)));
    near.address = address(lineage);
    near.layer = landmark_.layer;
    near.sight = sight_;
    near.sight.id = body.id;
    near.sight.parent = parent;
    near.sight.lineage = lineage;
  }

  void add_lone_planet(const Planets& settings, Neighbourhood& found) const {
    constexpr double kSunRadius = 0.008;
    Sight own = sight_;
    if (own.parent != 0) own.id = std::exchange(own.parent, 0);
    const auto [planet, starlight, plane] = body_of_sight(settings, own);
    add_world(planet, 0, {}, found);
    for (int number = 0; number < planet.moons; ++number)
      add_world(planet.moon(number, plane, sight_.clock.faster(settings.worlds.motion)), planet.id,
                {planet.id, number}, found);
    found.suns.push_back({"", planet.pose.star, starlight, kSunRadius});
  }

  void add_system(const Systems& settings, Neighbourhood& found) const {
    const Lineage& lineage = sight_.lineage;
    const System system(settings, sight_.parent == 0 ? sight_.id : lineage.sun, sight_.clock);
    if (sight_.parent == 0) {
      NearBody& sun = found.bodies.emplace_back(near_sun(system, *kind_of(layer_), sight_));
      sun.address = site_;
      sun.layer = landmark_.layer;
      return add_planets(system, glm::dvec3(0), glm::dquat(1, 0, 0, 0), found);
    }
    const bool is_planet = lineage.planet < System::kBelt;
    const Body body = is_planet ? system.planet(lineage.planet) : system.body(lineage);
    add_world(body, is_planet ? lineage.sun : sight_.parent,
              is_planet ? Lineage{lineage.sun, lineage.planet} : lineage, found);
    for (int number = 0; number < body.moons; ++number)
      add_world(system.moon(body, number), body.id, {lineage.sun, lineage.planet, number}, found);
    add_suns(settings, system, body, found);
    // The flat view's light does not come quite from where its sun is. The planets turn with the sun, so that
    // each keeps its true angle from that.
    add_planets(system, body.place, glm::dquat(-glm::normalize(body.place), body.pose.star), found);
  }

  void add_suns(const Systems& settings, const System& system, const Body& lit, Neighbourhood& found) const {
    constexpr double kOurSun = 0.00465;  // Its angular radius, from the Earth.
    constexpr double kLeast = 0.0055, kMost = 0.03;
    const SystemSun sun = system.sun();
    const Lighting lighting = system.lighting(sight_.lineage);
    const double radius = std::clamp(kOurSun * sun.radius / system.distance_of(lit), kLeast, kMost);
    // The eye adapts to the light that falls on the ground, but a sun is seen in more of its own colour.
    const glm::vec3 light = glm::mix(lighting.starlight, sun_color(settings, sun, sun.kelvin), 0.5F);
    found.suns.push_back({site_, lit.pose.star, light, radius, lighting.starlight});
    if (sun.companion_kelvin == 0) return;
    found.suns.push_back({site_, lighting.second_star, lighting.second_starlight * lighting.starlight,
                          std::max(radius * sun.companion_share, kLeast)});
  }

  void add_planets(const System& system, glm::dvec3 from, const glm::dquat& turn,
                   Neighbourhood& found) const {
    for (int index = 0; index < system.planets; ++index) {
      if (index == sight_.lineage.planet) continue;
      const Body planet = system.planet(index);
      const glm::dvec3 direction = glm::normalize(planet.place - from);
      const double lit_share = 0.5 + 0.5 * glm::dot(direction, glm::normalize(planet.place));
      const double apparent = planet.radius / System::Proportions(*layer_.as<Systems>()).most_planet /
                              glm::distance(planet.place, from);
      const glm::vec3 color = glm::mix(to_linear(planet.world().colors.light), glm::vec3(0.5F), 0.3F);
      const double flux = std::clamp(90 * apparent * (0.25 + lit_share), 40.0, 220.0);
      found.planets.push_back({address({0, index}), turn * direction,
                               float(flux) * color / std::max({color.r, color.g, color.b})});
    }
  }

  const Layer& layer_;
  const Landmark& landmark_;
  std::string site_;
  Sight sight_;
};

void scale_about(NearBody& body, glm::dvec3 origin, double factor) {
  body.place = (body.place - origin) * factor;
  for (double* length : {&body.radius, &body.sight_radius, &body.reach, &body.solid, &body.closest})
    *length *= factor;
}

bool is_single_planet(const Layer& layer) {
  return layer.as<Planets>() != nullptr && layer.placed() && layer.parallax >= kLeastParallax;
}

/// Every single planet of a scene, and its moons, in the heights of one view. Those of later layers stand in
/// front, just far enough to clear the others.
std::vector<NearBody> single_planets_of(const Scene& scene, size_t visited_layer) {
  const View common = view_of_single_bodies(scene);
  std::vector<NearBody> all;
  std::vector<std::pair<glm::dvec3, double>> taken;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    if (!is_single_planet(layer) || (!layer.visible && index != visited_layer)) continue;
    const Landmark planet = sight_at(scene, placed_address_of(layer));
    Neighbourhood own{planet, {}, {}, {}};
    NeighbourFinder(scene, planet).add_to(own);
    const double scale = planet.framed.radius *
                         std::exp2(std::clamp(common.zoom - planet.view.zoom, -60.0, 60.0)) /
                         own.visited().sight_radius;
    const double extent = scale * own.visited().sight_radius *
                          (own.bodies.size() > 1 ? MoonBounds(*layer.worlds()).reach : 1.2);
    glm::dvec3 place(glm::clamp(layer.parallax * common.locate(planet.view.x, planet.view.y), -1e30, 1e30),
                     0);
    for (const auto& [other, other_extent] : taken) {
      const double gap = 1.6 * (extent + other_extent), aside = glm::length(glm::dvec2(place - other));
      if (aside < gap) place.z = std::max(place.z, other.z + std::sqrt(gap * gap - aside * aside));
    }
    taken.emplace_back(place, extent);
    for (NearBody& body : own.bodies) {
      scale_about(body, -place / scale, scale);
      body.in_step = index == visited_layer;
      all.push_back(body);
    }
  }
  return all;
}

/// Adds the other single planets of a scene around the visited one.
void add_single_planets(const Scene& scene, Neighbourhood& found) {
  constexpr double kFarthest = 1e4;
  std::vector<NearBody> all = single_planets_of(scene, found.landmark.layer);
  const NearBody visited = *std::find_if(
      all.begin(), all.end(), [&](const NearBody& body) { return body.address == found.visited().address; });
  for (NearBody& body : all) {
    scale_about(body, visited.place, 1 / visited.radius);
    if (!body.in_step && glm::length(body.place) < kFarthest) found.bodies.push_back(body);
  }
}

}  // namespace

bool can_be_visited(const Scene& scene, const Landmark& sight) {
  const Layer& layer = scene.layers[sight.layer];
  const bool is_belt =
      layer.as<Systems>() != nullptr && sight.lineage.planet == System::kBelt && sight.lineage.moon < 0;
  return layer.worlds() != nullptr && layer.parallax >= kLeastParallax && !is_belt;
}

View view_of_single_bodies(const Scene& scene) {
  return view_at_placement(*std::find_if(scene.layers.begin(), scene.layers.end(), [](const Layer& layer) {
    return layer.worlds() != nullptr && layer.placed();
  }));
}

Neighbourhood Neighbourhood::of(const Scene& scene, std::string_view address) {
  Neighbourhood found{sight_at(scene, address), {}, {}, {}};
  if (!can_be_visited(scene, found.landmark)) {
    throw InputError(fmt::format(
        "address {}: a camera can visit a sun, a planet, a moon, a rock or a comet, and this is none: {}",
        quote(address), found.landmark.description.title));
  }
  NeighbourFinder(scene, found.landmark).add_to(found);
  const NearBody visited = found.visited();
  for (NearBody& body : found.bodies) scale_about(body, visited.place, 1 / visited.radius);
  // At the lowest, a camera has the view from a hilltop.
  if (visited.has_ground())
    found.bodies.front().closest = 1 + (visited.shape == NearBody::Shape::kLump ? 1.2e-4 : 6.3e-6);
  if (is_single_planet(scene.layers[found.landmark.layer])) add_single_planets(scene, found);
  return found;
}

std::optional<Neighbourhood> Neighbourhood::around(const Scene& scene) {
  try {
    return scene.camera.used() ? std::optional(of(scene, scene.camera.body)) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

const NearBody* Neighbourhood::find(std::string_view address) const {
  const auto found = std::find_if(bodies.begin(), bodies.end(),
                                  [&](const NearBody& body) { return body.address == address; });
  return found != bodies.end() ? &*found : nullptr;
}

}  // namespace sky
