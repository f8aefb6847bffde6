#include "compose/sprite_scene.hpp"

#include <fmt/format.h>

#include <glm/geometric.hpp>

#include "compose/class_layer.hpp"
#include "compose/kept_sight.hpp"
#include "sights/bodies/body.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"

namespace sky {
namespace {

/// How far a glow is worth showing, in the radii of its sight.
double reach_of_glow(std::string_view class_name) {
  constexpr std::pair<std::string_view, double> kReaches[] = {
      {"bare-hole", 0.34},   {"disc-hole", 0.98},     {"jet-hole", 1.4}, {"pulsar", 1.4},
      {"young-star", 1.25},  {"close-pair", 1.1},     {"yellow", 1.1},   {"red-giant", 1.1},
      {"belt", 1.12},        {"elliptical", 0.8},     {"globular", 0.8}, {"comet", 1.15},
      {"brown-dwarf", 1.08}, {"colliding-pair", 1.05}};
  for (const auto& [name, reach] : kReaches) {
    if (name == class_name) return reach;
  }
  return 1;
}

/// Half the size of a planet with its air and its rings, in the radii of its sight, along the screen's axes.
glm::dvec2 half_size_of(const Body& body, const Roll& roll) {
  const Planet world = body.world();
  if (!is_round(world.world_class)) return glm::dvec2(0.92);
  const glm::dvec2 globe(world.globe() * (1 + 0.03 * std::min(world.air, 2.0)));
  if (!world.ringed()) return globe;
  const glm::dvec2 axis = roll.to_screen(body.pose.axis);
  const double opening = exact_sin(body.pose.tilt);
  return glm::max(globe, {std::hypot(axis.x, opening * axis.y), std::hypot(axis.y, opening * axis.x)});
}

}  // namespace

Scene scene_of_class(const SightClass& wanted, const std::string& seed) {
  Scene scene;
  scene.seed = seed;
  scene.image.tone_map = ToneMap::kFilmic;
  Random random(hash_text(hash_text(3, seed), wanted.name));
  Layer& layer =
      scene.layers.emplace_back(layer_of_class(wanted, std::to_string(random.below(1'000'000'000))));
  layer.name = "sprite";
  if (auto* planet = std::get_if<Planets>(&layer.settings)) {
    planet->light_angle = wanted.name == "comet" ? -135 : 140;
    planet->phase = wanted.name == "comet" ? 90 : 44;
    planet->tilt = std::round(random.uniform(14, 26));
    planet->angle = std::round(random.uniform(5, 25));
    planet->brightness = 1.2;
    planet->worlds.clouds = 0.4;
    // Rings leave the globe less than half of the picture, so only giants have them unasked.
    if (!wanted.name.ends_with("giant")) planet->worlds.rings = Worlds::Rings::kNone;
  } else if (auto* galaxy = std::get_if<Galaxies>(&layer.settings)) {
    galaxy->tilt = std::round(is_best_edge_on(wanted) ? random.uniform(74, 84) : random.uniform(15, 55));
    galaxy->brightness = 1.4;
  }
  return scene;
}

SpriteScene::SpriteScene(const Scene& scene, const Landmark& sight, const SpriteLight& light)
    : name_(sight.name), class_name_(sight.description.class_name) {
  scene_.seed = scene.seed;
  scene_.time = scene.time;
  scene_.roll = scene.roll;
  scene_.image = scene.image;
  Layer& layer = scene_.layers.emplace_back(layer_of_sight(scene, sight, sight.view.zoom).settings);
  layer.name = "sprite";
  layer.scatter()->place = {};
  layer.scatter()->radius = kFramedRadius;
  if (auto* planet = std::get_if<Planets>(&layer.settings)) {
    planet->moons = 0;
    planet->light_angle = light.angle.value_or(planet->light_angle);
    planet->phase = light.phase.value_or(planet->phase);
  }
  if (auto* system = std::get_if<Systems>(&layer.settings); system != nullptr && class_name_ != "belt") {
    system->planets = 0;
    system->belts = system->comets = 0;
  }
  // Whatever stood still starts to turn from where it stood.
  auto* hole = std::get_if<BlackHoles>(&layer.settings);
  double* motion = hole != nullptr             ? &hole->motion
                   : layer.worlds() != nullptr ? &layer.worlds()->motion
                                               : nullptr;
  if (motion != nullptr && *motion == 0) std::tie(*motion, scene_.time) = std::pair(1.0, 0.0);
}

Warnings SpriteScene::give_it_a_far_side() {
  Layer& own = scene_.layers.front();
  auto* planet = std::get_if<Planets>(&own.settings);
  const auto* system = own.as<Systems>();
  if (planet != nullptr && planet->worlds.classic()) {
    Worlds& worlds = planet->worlds;
    const Planet classic = body_of_sight(*planet, sight()).body.world();
    worlds.rings = classic.ringed() ? Worlds::Rings::kAll : Worlds::Rings::kNone;
    worlds.colors = Worlds::Colors::kCustom;
    worlds.light_color = classic.colors.light;
    worlds.dark_color = classic.colors.dark;
    worlds.accent_color = classic.colors.accent;
    worlds.air_color = classic.colors.air;
    parameters_of(own).find("class").set(class_name_);
  } else if (system != nullptr && system->sun_class == Systems::SunClass::kClassic && class_name_ != "belt") {
    parameters_of(own).find("sun_class").set(class_name_);
  } else {
    return {};
  }
  return {fmt::format("{} is a classic body, which has no far side, so it is drawn anew in the class {}",
                      name_, class_name_)};
}

Sight SpriteScene::sight() const {
  const std::vector<Sight> sights =
      sights_of(view_of(scene_, layer()), {.rect = Rect(), .present_only = false});
  const auto belt =
      std::find_if(sights.begin(), sights.end(), [](const Sight& one) { return one.precedence == 0; });
  return belt != sights.end() ? *belt : sights.at(0);
}

Rect SpriteScene::outline() const {
  const Sight own = sight();
  const Roll roll(scene_.roll);
  glm::dvec2 centre(0);
  glm::dvec2 half_size(reach_of_glow(class_name_));
  if (const auto* planet = layer().as<Planets>()) {
    const Body body = body_of_sight(*planet, own).body;
    // A comet's tails stream away from its sun.
    if (!is_solid()) centre = -0.62 * roll.to_screen(unit_vector(planet->light_angle / 360));
    if (is_solid()) half_size = half_size_of(body, roll);
  } else if (layer().as<Pictures>() != nullptr) {
    half_size *= 1.8;
  }
  return Rect{centre - half_size, centre + half_size}.scaled(own.radius);
}

Scene SpriteScene::frame(glm::ivec2 size, double turns) const {
  Scene scene = scene_;
  Layer& own = scene.layers.front();
  // A border of one pixel stays clear, so that the frames of a sheet do not bleed into each other.
  const Rect rect = outline();
  const glm::dvec2 room = glm::max(glm::dvec2(size) - 2.0, 1.0) / double(size.y);
  const glm::dvec2 scales = room / (rect.high - rect.low);
  scene.view = View()
                   .panned(Roll(scene.roll).to_sky((rect.low + rect.high) / 2.0))
                   .zoomed_to(std::log2(std::min(scales.x, scales.y)));
  if (turns == 0) return scene;

  // Arms wind outward in the direction in which `turn` grows, and they must trail.
  if (auto* galaxy = std::get_if<Galaxies>(&own.settings)) galaxy->turn -= 360 * turns;
  if (auto* shell = std::get_if<Shells>(&own.settings)) shell->angle += 360 * turns;
  if (auto* picture = std::get_if<Pictures>(&own.settings)) picture->angle += 360 * turns;
  // In a loop that is shorter than any day, everything that turns does so exactly once. An orbit needs its
  // own time.
  const std::optional<Orbit> orbit = kind_of(own)->orbit(sight());
  const double seconds = orbit ? orbit->period : 0.01;
  if (own.bodies_move()) scene.loop = {scene.view, scene.time, turns, scene.view, scene.time, seconds};
  return scene;
}

}  // namespace sky
