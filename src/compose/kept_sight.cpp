#include "compose/kept_sight.hpp"

#include <glm/gtc/color_space.hpp>

#include "compose/placing.hpp"
#include "sights/bodies/body.hpp"
#include "sights/sight_kind.hpp"

namespace sky {
namespace {

void place_single(Layer& layer, const View& view, const SinglePlacing& placing) {
  // Up to this stated radius, a single sight dissolves at the same size as a scattered one does.
  constexpr double kMostRadius = 1.2;
  Scatter& scatter = *layer.scatter();
  // A single sight with no id has exactly the stated shape.
  scatter.diversity = scatter.straying();
  scatter.id = std::to_string(placing.id);
  scatter.arrangement = Scatter::Arrangement::kSingle;
  const View shifted{view.x.plus(layer.shift_x, -1), view.y.plus(layer.shift_y, -1), view.zoom};
  scatter.place = placed_at(shifted, layer.parallax, placing.centre);
  const Parameters parameters = parameters_of(layer);
  set_size(scatter.radius, placing.radius, {parameters.find("radius").range.min, kMostRadius}, scatter.place);
  if (placing.tilt && scatter.diversity == 1) parameters.find("tilt").set(*placing.tilt);
  if (placing.angle) parameters.find("angle").set(*placing.angle);
}

/// The settings of a single planet that is this very body, in this very light.
Planets settings_for(const LitBody& lit) {
  const Body& body = lit.body;
  Planets planet;
  planet.scatter.diversity = body.straying;
  planet.worlds = body.worlds;
  planet.worlds.sized_for = Worlds::SizedFor::kCurrent;
  planet.moons = body.moons;
  if (body.moons > 0) {
    const glm::dvec2 axis = in_frame_of(body.pose.axis, lit.plane.axis);
    planet.orbit_angle = std::atan2(axis.y, axis.x) / kTurn * 360;
    planet.orbit_opening = lit.plane.facing;
    planet.sun_distance = std::min(body.warmth, 40.0);
  }
  set_pose(planet, body.pose);
  const float brightest = std::max({lit.starlight.r, lit.starlight.g, lit.starlight.b});
  planet.brightness = std::round(1000 * brightest) / 1000.0;
  if (brightest > 0)
    planet.star_color =
        glm::round(255.0 * Color(glm::convertLinearToSRGB(lit.starlight / brightest))) / 255.0;
  return planet;
}

bool is_a_world(const Layer& layer, const Landmark& sight) {
  return layer.worlds() != nullptr && sight.family != Family::kSun && sight.description.class_name != "belt";
}

}  // namespace

void make_single(Layer& layer, const View& view, const Sight& sight) {
  const SinglePlacing placing = kind_of(layer)->single_placing(sight);
  if (auto* planets = std::get_if<Planets>(&layer.settings)) {
    planets->moons = moon_count(*planets, placing.id);
    set_pose(*planets, pose_of(*planets, placing.id));
  }
  place_single(layer, view, placing);
}

Layer layer_of_sight(const Scene& scene, const Landmark& sight, double stated_zoom) {
  Layer layer = scene.layers[sight.layer];
  View view = sight.view_in(scene);
  view.zoom = stated_zoom;
  Sight there = sight.framed;
  there.radius *= std::exp2(stated_zoom - sight.view.zoom);
  there.clock = {scene.time};
  if (is_a_world(layer, sight)) {
    const auto* planets = layer.as<Planets>();
    Planets own = settings_for(planets != nullptr ? body_of_sight(*planets, there)
                                                  : body_of_sight(*layer.as<Systems>(), there));
    if (planets != nullptr && sight.parent == 0) own.ground = planets->ground;
    layer.settings = own;
    place_single(layer, view, {there.id, {0, 0}, there.radius});
  } else {
    make_single(layer, view, there);
  }
  // Only one layer of a scene has galaxies with something inside them.
  if (auto* galaxies = std::get_if<Galaxies>(&layer.settings)) galaxies->enterable = false;
  layer.scatter()->in_galaxies = false;
  layer.visible = true;
  layer.locked = false;
  layer.mask = {};
  return layer;
}

bool has_own_layer(const Scene& scene, const Landmark& sight) {
  return scene.layers[sight.layer].placed() && (sight.parent == 0 || sight.description.class_name == "belt");
}

size_t keep_sight(Scene& scene, const Landmark& sight, std::string_view name) {
  // Its stated size is the one that it has now, unless it is only a speck or is far larger than the view.
  const double stated_zoom = std::clamp(scene.view.zoom, sight.view.zoom - 5, sight.view.zoom + 1);
  Layer layer = layer_of_sight(scene, sight, std::clamp(stated_zoom, -kMaxZoom, kMaxZoom));
  layer.name = scene.unused_name(name);
  Scene changed = scene;
  if (has_own_layer(scene, sight)) changed.layers[sight.layer].visible = false;
  changed.layers.insert(changed.layers.begin() + ptrdiff_t(sight.layer) + 1, layer);
  changed.check_limits();
  scene = std::move(changed);
  return sight.layer + 1;
}

}  // namespace sky
