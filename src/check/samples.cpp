#include "check/samples.hpp"

#include "catalogue/address.hpp"
#include "compose/sprite_scene.hpp"
#include "formats/overrides.hpp"
#include "formats/scene_source.hpp"
#include "visiting/visit.hpp"

namespace sky {
namespace {

/// A PNG of four pixels: red, green, blue and a half clear white.
constexpr const char* kFourColors =
    "data:image/"
    "png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAYAAABytg0kAAAAGUlEQVR42gXBAQ0AAAjAINwsbvILImlH4h4/"
    "gAaBo1X+8AAAAABJRU5ErkJggg==";

Scene changed(Scene scene, std::initializer_list<std::string> settings) {
  for (const std::string& setting : settings) apply_setting(scene, setting);
  return scene;
}

Scene one_layer(std::string_view type, std::initializer_list<std::string> settings) {
  Scene scene;
  scene.layers = {make_layer(type)};
  for (const std::string& setting : settings) apply_setting(scene, std::string(type) + "." + setting);
  return scene;
}

/// One sight of the class, which fills the picture.
Scene close_up(const SightClass& wanted) {
  const Scene alone = scene_of_class(wanted, "check");
  const Landmark sight = nearest_sights(alone, 1, {wanted.family, {wanted.name}}).at(0);
  Scene scene = SpriteScene(alone, sight).frame(Sample::kSize);
  if (wanted.family == Family::kBlackHole)  // It needs a sky to bend.
    scene.layers.insert(scene.layers.begin(), {make_layer("nebula"), make_layer("fractal_stars")});
  return scene;
}

Scene streaked(Scene scene) {
  scene.blur = Blur::between(scene.view.panned({0.1, 0}), scene.view, 1);
  return scene;
}

Scene at_sight(Scene scene, std::string_view address) {
  scene.view = sight_at(scene, address).view;
  return scene;
}

Scene visiting(Scene scene, std::string_view address, std::initializer_list<std::string> settings = {}) {
  visit(scene, address);
  return changed(scene, settings);
}

/// A ringed giant against its sun and the band of its galaxy.
Scene crescent() {
  Scene scene = visiting(load_preset("cosmos"), "stars:2:-2:0/2");
  const Neighbourhood around = Neighbourhood::around(scene).value();
  const glm::dvec3 sun = around.suns.front().direction;
  Eye eye = Eye::of(scene.camera, around).facing(sun);
  eye.place = 1.2 * (eye.axes[0] - eye.axes[1]) - 6.0 * sun;
  scene.camera = eye.camera(around);
  return scene;
}

/// From a few km above the sunlit side of a world.
Sample landscape(const std::string& world_class, const std::string& rings) {
  const Scene world =
      one_layer("planets", {"arrangement=single", "class=" + world_class, "rings=" + rings, "sea=0.5"});
  return {.name = "land-" + world_class,
          .scene = visiting(world, "planets:one",
                            {"camera.altitude=3", "camera.pitch=-8", "camera.heading=170", "camera.fov=70"}),
          .subject = Sample::Subject::kOneSight,
          .moving_limit = 0.2,
          .turns = true};
}

Scene in_handover(Scene scene) {
  scene.handover = 0.3;
  return scene;
}

}  // namespace

std::vector<Sample> all_samples() {
  std::vector<Sample> samples;
  const auto add_sight = [&](const std::string& name, const Scene& scene) {
    samples.push_back({.name = name, .scene = scene, .subject = Sample::Subject::kOneSight});
  };
  for (const SightClass& one : all_classes()) add_sight(std::string(one.name), close_up(one));
  for (const std::string form : {"giant", "rocky", "ocean"})
    add_sight("classic-" + form, one_layer("planets", {"arrangement=single", "radius=0.45", "form=" + form}));
  add_sight("classic-sun", one_layer("systems", {"arrangement=single", "planets=0", "radius=2"}));
  const std::string image = kFourColors;
  add_sight("picture", one_layer("picture", {"arrangement=single", "radius=0.45", "image=" + image}));
  add_sight("pictured-world",
            one_layer("planets", {"arrangement=single", "radius=0.45", "class=barren", "ground=" + image}));

  samples.push_back(landscape("temperate", "none"));
  samples.push_back(landscape("frozen", "all"));
  for (const char* world_class : {"desert", "barren", "lava", "veiled"})
    samples.push_back(landscape(world_class, "none"));
  for (const char* preset : {"cosmos", "classic", "sunrise"})
    samples.push_back({std::string("preset-") + preset, load_preset(preset)});
  // Star Nest's caches are always coarse, and a palette makes a small difference into a large one.
  for (const char* preset : {"star-nest", "pixel-art"})
    samples.push_back(
        {.name = std::string("preset-") + preset, .scene = load_preset(preset), .moving_limit = 0.25});
  const Shot panorama{.size = Sample::kSize, .sphere_camera = SphereCamera::panorama()};
  const Shot transparent{.size = Sample::kSize, .transparent = true};
  samples.insert(
      samples.end(),
      {{"planet-in-cosmos", at_sight(load_preset("cosmos"), "stars:2:-2:0/2")},
       {"orbit-crescent", crescent()},
       {"orbit-sun",
        visiting(one_layer("systems", {"arrangement=single", "sun_class=yellow"}), "systems:one")},
       {"orbit-rock",
        in_handover(visiting(one_layer("planets", {"arrangement=single", "class=rock"}), "planets:one"))},
       {"heat-map", changed(load_preset("star-map"), {"map.heat_map=1"})},
       {"streaks", streaked(changed(load_preset("fractal"), {"image.exposure=5"}))},
       {"transparent", load_preset("sunrise"), transparent},
       {"skybox", changed(load_preset("event-horizon"), {"image.field_of_view=120"}), panorama},
       {"surface-map", close_up(class_named("temperate")), {Sample::kSize}, Sample::Subject::kSurfaceMap}});
  return samples;
}

}  // namespace sky
