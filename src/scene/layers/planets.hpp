#pragma once

#include "scene/layers/parts/layer_type.hpp"
#include "scene/layers/parts/worlds.hpp"

namespace sky {

/// Planets on their own, lit by a star that is out of sight.
struct Planets {
  static constexpr std::string_view kType = "planets";
  static constexpr std::string_view kSummary = "Gas giants, and worlds of rock, ice and water";
  static constexpr Content kContent = Content::kSights;

  Scatter scatter;
  double brightness = 1;
  int moons = 0;
  bool lit_by_sun = false;
  double light_angle = 150;
  double phase = 55;
  Color star_color = from_hex(0xfff8f0);
  double tilt = 20;
  double angle = 15;
  bool upside_down = false;
  double sun_distance = 0;
  double orbit_angle = 0;
  double orbit_opening = 0;
  Worlds worlds;
  ColorImage ground;

  bool operator==(const Planets&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Planets");
    scatter.declare(parameters);
    scatter.declare_habitat(parameters);
    parameters.add("brightness", brightness, {0, 6, "×"}, "Multiplies the light");
    worlds.declare(parameters, {.moons = moons > 0, .other_motion = moons > 0});
    parameters.when(true);
    parameters.add("ground", ground,
                   "An equirectangular picture to wrap around the globe. The kind of world then decides only "
                   "the air, the clouds and the rings");
    parameters.add("moons", moons, {0, Worlds::kMostMoons},
                   "How many moons a single planet has, and the most that a scattered one has");
    parameters.when(moons > 0);
    parameters.add("orbit_angle", orbit_angle, {-180, 180, "°"},
                   "Slope of the moons' orbits, from that of the equator");
    parameters.add("orbit_opening", orbit_opening, {0, 1},
                   "The height of their orbits over the width. 0 leaves it to the planet's tilt");
    parameters.when(moons > 0 && !worlds.classic());
    parameters.add(
        "sun_distance", sun_distance, {0, 40, "AU"},
        "Moons are of rock within 2.7, and mostly of ice beyond. 0 leaves it to the kind of planet");
    worlds.tint.declare(parameters, worlds.colors == Worlds::Colors::kNatural || moons > 0);

    parameters.group("Light and pose");
    parameters.when(scatter.single());
    parameters.add("lit_by_sun", lit_by_sun,
                   "Takes the direction and the colour of its light from the nearest sun that is placed in "
                   "the scene, if there is one");
    parameters.when(true);
    parameters.add("light_angle", light_angle, {-180, 180, "°"},
                   "Where the light comes from: 0 is the right, and 90 above");
    parameters.add("phase", phase, {0, 180, "°"}, "0 is full, 90 half, and 150 a thin crescent");
    parameters.add("star_color", star_color, "Colour of the light");
    parameters.when(scatter.single() || scatter.posed());
    parameters.add("tilt", tilt, {-80, 80, "°"},
                   "How far the north pole leans toward you; it opens the rings");
    parameters.when(true);
    parameters.add("angle", angle, {-90, 90, "°"}, "Slope of the equator");
    parameters.add("upside_down", upside_down, "Puts the north pole below");
    scatter.declare_place(parameters);
    parameters.open_with({{"arrangement", "Placing"},
                          {"abundance", "How many"},
                          {"radius", "Radius"},
                          {"class", "Kind"},
                          {worlds.classic() ? "form" : "rings", ""},
                          {worlds.classic() ? "light_angle" : "moons", ""}});
    parameters.label({{"star_color", "Sunlight colour"},
                      {"form", "Classic form"},
                      {"ground", "Ground picture"},
                      {"phase", "Shadow"},
                      {"light_angle", "Lit from"},
                      {"lit_by_sun", "Lit by a sun"}});
    parameters.vary({"light_angle", "phase", "tilt", "angle", "storms", "sea"});
  }

  LayerParts parts() const {
    return {.scatter = &scatter,
            .place = scatter.placement(),
            .image = &ground,
            .diffuse = true,
            .animated = worlds.motion > 0,
            .in_universe = scatter.lives_in_galaxies()};
  }
  double work() const { return scatter.work(8e5); }
};

}  // namespace sky
