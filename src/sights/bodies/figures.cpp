#include "sights/bodies/figures.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sky {
namespace {

/// The picture hurries every day by the same factor, so that a typical world turns in under two minutes.
constexpr double kHoursASecond = 24.0 / 110;
constexpr double kHoursAYear = 8766;

struct Physique {
  double albedo;  // Bond's.
  double warmth;  // As in Body, for one that stands alone.
  double pressure;
  double greenhouse;  // In kelvins, at that pressure.
  const char* air;
};

// In the order of Worlds::Class. Those with a counterpart around our own Sun have about its values.
constexpr std::array<Physique, 18> kPhysiques{{
    {0.34, 5.2, 0, 0, "hydrogen and helium"},
    {0.3, 22, 0, 0, "hydrogen and methane"},
    {0.08, 0.1, 0, 0, "hydrogen and sodium"},
    {0.3, 1, 1, 0, "nitrogen and oxygen"},
    {0.27, 1.1, 2.2, 0, "nitrogen and water vapour"},
    {0.55, 1.3, 0.7, 25, "nitrogen"},
    {0.25, 1.5, 0.25, 12, "carbon dioxide and dust"},
    {0.76, 0.72, 60, 420, "carbon dioxide"},
    {0.08, 0.2, 0.08, 0, "sulphur and rock vapour"},
    {0.1, 0.45, 0, 0, nullptr},
    {0.72, 30, 0.002, 0, "nitrogen"},
    {0.12, 1, 0, 0, nullptr},
    {0.68, 5.2, 0, 0, nullptr},
    {0.56, 5.2, 0, 0, nullptr},
    {0.27, 9.5, 1.5, 11, "nitrogen and methane"},
    {0.07, 1.5, 0, 0, nullptr},
    {0.1, 2.7, 0, 0, nullptr},
    {0.04, 1.2, 0, 0, nullptr},
}};

/// A classic planet counts as the class that is most like it.
WorldClass class_like(const Planet& world) {
  using enum Worlds::Class;
  constexpr std::array kLikeForm{kBarren, kBandedGiant, kBarren, kFrozen, kTemperate};
  return world.world_class == kClassic ? kLikeForm[size_t(world.form)] : world.world_class;
}

bool has_water(const Planet& world) {
  return class_like(world) >= WorldClass::kTemperate && class_like(world) <= WorldClass::kEyeball;
}

double temperature_of(const Planet& world, const Physique& physique, double warmth, double pressure) {
  const double bare = bare_temperature(warmth, physique.albedo);
  // Weathering sets the carbon dioxide of a world with seas to whatever keeps them liquid, and its caps of
  // ice show how warm that is.
  if (has_water(world) && world.world_class != WorldClass::kEyeball) return 298 - 130 * world.ice_caps;
  // Molten rock is at about 1,500 K, and is kept so by tides.
  if (world.world_class == WorldClass::kLava)
    return std::lerp(bare, 1500.0, 0.15 + 0.4 * world.sea * world.glow);
  return bare + (pressure > 0 ? physique.greenhouse * std::sqrt(pressure / physique.pressure) : 0);
}

Figures figures_of_world(const Body& body, const Planet& world, const SystemSun* sun) {
  const WorldTraits& typical = traits_of(class_like(world));
  const Physique& physique = kPhysiques.at(size_t(class_like(world)) - size_t(WorldClass::kBandedGiant));
  Figures figures{.radius_km = radius_km_of(body), .albedo = physique.albedo};
  // Those of one class have the same density.
  figures.mass =
      typical.earth_masses * std::pow(figures.radius_km / Figures::kEarthRadiusKm / typical.earth_radii, 3);
  const double warmth = sun != nullptr ? body.warmth : physique.warmth;
  figures.luminosity = sun != nullptr ? sun->luminosity : 1;
  figures.distance_au = warmth * std::sqrt(figures.luminosity);
  if (physique.air != nullptr && (world.air > 0 || typical.giant())) {
    figures.air = physique.air;
    figures.pressure = physique.pressure * world.air / std::max(world.colors.air_depth, 0.01);
  }
  figures.kelvin = temperature_of(world, physique, warmth, figures.pressure);
  figures.is_locked = world.world_class == WorldClass::kEyeball;
  if (world.day > 0) figures.day_hours = kHoursASecond * world.day;
  // By Kepler's third law.
  if (figures.is_locked)
    figures.day_hours =
        kHoursAYear * std::sqrt(std::pow(figures.distance_au, 3) / (sun != nullptr ? sun->mass : 1));
  return figures;
}

Traits traits_of_world(const Body& body, const Planet& world, const Figures& figures, const SystemSun* sun) {
  // The width of a moon over that of its planet. Our own Moon has 0.27.
  constexpr double kLargeMoon = 0.17, kTwin = 0.5;
  Traits traits;
  traits.set(Trait::kRings, world.ringed());
  traits.set(Trait::kSeas, has_water(world) && world.sea > 0);
  traits.set(Trait::kAir, figures.air != nullptr);
  traits.set(Trait::kCities, world.world_class == WorldClass::kTemperate && world.glow > 0 && world.sea < 1);
  traits.set(Trait::kTwoSuns, sun != nullptr && sun->companion_kelvin > 0);
  traits.set(Trait::kMoons, body.moons > 0);
  traits.set(Trait::kGround, world.has_ground());
  double widest = 0;
  for (int number = 0; number < body.moons && !traits_of(class_like(world)).giant(); ++number) {
    const Body moon = body.moon(number, {}, {});
    if (is_round(moon.worlds.world_class))
      widest =
          std::max(widest, moon.radius / Planet::kTopOfAir / (body.radius * body.growth() * world.globe()));
  }
  traits.set(Trait::kLargeMoon, widest >= kLargeMoon);
  traits.set(Trait::kDoublePlanet, widest >= kTwin);
  return traits;
}

std::string rarity_of(const Traits& traits, const Planet& world, const SystemSun* sun) {
  std::vector<const char*> words;
  if (traits.has(Trait::kCities)) words.push_back("cities light its night");
  if (traits.has(Trait::kLargeMoon))
    words.push_back(traits.has(Trait::kDoublePlanet) ? "it is a double planet" : "it has a large moon");
  if (traits.has(Trait::kRings) && world.has_ground())
    words.push_back(traits.has(Trait::kSeas) ? "rings arch over its seas" : "rings arch over solid ground");
  if (traits.has(Trait::kTwoSuns)) words.push_back("it has two suns");
  if (world.world_class == WorldClass::kEyeball) words.push_back("its sun never sets");
  if (sun != nullptr && sun->sun_class == SunClass::kPulsar) words.push_back("its sun is a pulsar");
  return fmt::format("{}", fmt::join(words, "; "));
}

}  // namespace

double radius_km_of(const Body& body) {
  if (body.radius_km > 0) return body.radius_km;
  const Planet world = body.world();
  const double typical = world.world_class != WorldClass::kClassic ? traits_of(world.world_class).earth_radii
                         : world.form == Worlds::Form::kGiant      ? 10
                         : world.form == Worlds::Form::kOcean      ? 1
                                                                   : 0.5;
  return std::round(10 * Figures::kEarthRadiusKm * typical *
                    (0.88 + 0.24 * unit(hash_text(body.id, "radius")))) /
         10;
}

double bare_temperature(double warmth, double albedo) {
  constexpr double kBlackAtOneAu = 278;
  return kBlackAtOneAu * std::pow(1 - albedo, 0.25) / std::sqrt(warmth);
}

Figures figures_of(const SystemSun& sun) {
  constexpr double kSunRadiusKm = 695'700, kEarthsInASun = 333'000;
  // Our Sun turns in 25 days, and the picture's in 130 s.
  constexpr double kHoursASecondOfSuns = 25 * 24 / 130.0;
  Figures figures{
      .radius_km = kSunRadiusKm * sun.radius, .mass = kEarthsInASun * sun.mass, .kelvin = sun.kelvin};
  if (sun.sun_class == SunClass::kPulsar)
    figures.day_hours = sun.day() / 3600;
  else if (sun.sun_class != SunClass::kClassic)
    figures.day_hours = kHoursASecondOfSuns * sun.day();
  return figures;
}

void add_figures(Description& description, const Body& body, const SystemSun* sun) {
  const Planet world = body.world();
  const Figures& figures = description.figures.emplace(figures_of_world(body, world, sun));
  if (world.world_class > WorldClass::kLump) return;
  description.traits = traits_of_world(body, world, figures, sun);
  description.rarity = rarity_of(description.traits, world, sun);
}

}  // namespace sky
