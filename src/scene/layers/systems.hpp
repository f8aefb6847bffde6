#pragma once

#include "scene/layers/parts/layer_type.hpp"
#include "scene/layers/parts/worlds.hpp"

namespace sky {

/// Stars that become suns close up, with planets around them.
struct Systems {
  static constexpr std::string_view kType = "systems";
  static constexpr std::string_view kSummary = "Stars that turn into suns with planets";
  static constexpr Content kContent = Content::kSights;
  static constexpr int kMostPlanets = 7;
  static constexpr int kMostMoons = Worlds::kMostMoons;
  /// A classic sun is the same disc at every temperature, and cannot turn.
  enum class SunClass {
    kClassic,
    kAny,
    kRedDwarf,
    kYellow,
    kBlueGiant,
    kRedGiant,
    kWhiteDwarf,
    kBrownDwarf,
    kPulsar,
    kClosePair,
    kYoung
  };
  static constexpr std::array<std::string_view, 11> kSunClassNames{
      "classic",     "any",         "red-dwarf", "yellow",     "blue-giant", "red-giant",
      "white-dwarf", "brown-dwarf", "pulsar",    "close-pair", "young-star"};
  enum class Layout { kClose, kWide };

  Scatter scatter;
  SunClass sun_class = SunClass::kClassic;
  double brightness = 1;
  double activity = 1;
  double corona = 1;
  double radiance = 1;
  bool every_star = false;
  Layout layout = Layout::kClose;
  int planets = 4;
  int moons = 0;
  double belts = 0;
  double comets = 0;
  double tilt = 45;
  double angle = 15;
  Worlds worlds;
  StarLook look{.saturation = 1.7, .temperature = 5400, .temperature_spread = 0.9};
  Glare glare{.illumination = 0.5, .steadiness = 0.5};

  bool operator==(const Systems&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Systems");
    scatter.declare(parameters);
    scatter.declare_habitat(parameters);
    parameters.when(!scatter.single());
    parameters.add("every_star", every_star, "Fills the sky with stars, each of which opens into a system");
    parameters.when(true);
    parameters.choice("sun_class", sun_class, {kSunClassNames.begin(), kSunClassNames.end()},
                      "The kind of sun. With any, it suits the temperature of its star");
    parameters.add("brightness", brightness, {0, 6, "×"}, "Multiplies the light of suns and planets");
    parameters.when(sun_class != SunClass::kRedGiant && sun_class != SunClass::kWhiteDwarf);
    parameters.add("activity", activity, {0, 2, "×"}, "Spots on a sun, and flames at its limb");
    parameters.when(true);
    parameters.add("corona", corona, {0, 3, "×"}, "The glow and the streamers around a sun");
    parameters.add("radiance", radiance, kIlluminationRange, "How strongly a sun lights nearby nebulae");

    parameters.group("Orbits");
    parameters.add("planets", planets, {0, kMostPlanets}, "Number of planets around a sun");
    // A sun that has a class stands on the plane of the orbits.
    const bool has_plane = !lone_sun() || sun_class != SunClass::kClassic;
    parameters.when(has_plane && scatter.posed());
    parameters.add("tilt", tilt, {0, 60, "°"}, "0 shows the orbits as circles");
    parameters.when(!lone_sun());
    parameters.choice("layout", layout, {"close", "wide"},
                      "Large planets close to their sun, or small ones with room for moons");
    parameters.when(planets > 0);
    parameters.add("moons", moons, {0, kMostMoons}, "The most moons that a planet has");
    parameters.when(true);
    parameters.add("belts", belts, {0, 1}, "The share of the systems that have a belt of asteroids");
    parameters.add("comets", comets, {0, 2}, "How many comets a system has, on average");
    parameters.when(has_plane);
    parameters.add("angle", angle, {-90, 90, "°"}, "Slope of the orbits");
    worlds.declare(parameters, {.planets = planets > 0,
                                .moons = moons > 0,
                                .other_motion = has_plane,
                                .suns = sun_class != SunClass::kClassic});
    worlds.tint.declare(parameters, true);
    look.declare(parameters);
    glare.declare(parameters);
    scatter.declare_place(parameters);
    const bool temperature_leads = sun_class == SunClass::kClassic || planets == 0 || fills_the_sky();
    parameters.open_with({{"arrangement", "Placing"},
                          {"abundance", "How many"},
                          {"radius", "System radius"},
                          {"sun_class", "Kind of sun"},
                          {"planets", "Planets"},
                          {temperature_leads ? "temperature" : "class", ""}});
    parameters.label({{"radiance", "Lights the gas"},
                      {"activity", "Sunspots"},
                      {"temperature", "Red to blue"},
                      {"class", "Kind of planet"},
                      {"form", "Classic form"}});
    parameters.vary({"activity", "angle"});
  }

  /// Whether nothing goes round its suns.
  bool lone_sun() const { return planets == 0 && belts == 0 && comets == 0; }
  bool fills_the_sky() const { return every_star && !scatter.single(); }
  LayerParts parts() const {
    return {.look = &look,
            .glare = &glare,
            .scatter = &scatter,
            .place = scatter.placement(),
            .diffuse = true,
            .animated = worlds.motion > 0,
            .in_universe = scatter.lives_in_galaxies() || fills_the_sky()};
  }
  double work() const { return scatter.work(1e6) + (fills_the_sky() ? 2e5 * look.work() : 0); }
};

}  // namespace sky
