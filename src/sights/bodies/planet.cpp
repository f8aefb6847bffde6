#include "sights/bodies/planet.hpp"

#include <fmt/format.h>

#include <array>
#include <glm/geometric.hpp>

#include "sights/classic/classic_bodies.hpp"
#include "sights/dice.hpp"

namespace sky {
namespace {

constexpr double kWidestRing = 2.35;

Worlds::Form world_form(const Worlds& settings, double roll) {
  using Kind = Worlds::Form;
  if (settings.form != Kind::kAny) return settings.form;
  return roll < 0.42 ? Kind::kGiant : roll < 0.66 ? Kind::kOcean : roll < 0.86 ? Kind::kRocky : Kind::kIcy;
}

const char* phase_words(const Pose& pose) {
  if (pose.star.z > 0.85) return "nearly full";
  return pose.star.z > 0.2 ? "gibbous" : pose.star.z > -0.2 ? "half lit" : "a crescent";
}

}  // namespace

Planet::Planet(const Worlds& settings, uint64_t id, double straying) : world_class(settings.world_class) {
  Dice dice(id, straying);
  form = world_form(settings, dice.uniform());
  if (world_class == WorldClass::kAny) world_class = any_planet_class(dice);
  colors =
      settings.classic() ? classic_colors(form, dice) : natural_colors(world_class, settings.varied(), dice);
  if (settings.colors == Worlds::Colors::kCustom) {
    colors = {nullptr,
              settings.light_color,
              settings.dark_color,
              settings.accent_color,
              settings.air_color,
              settings.classic() ? classic_air_depth(form) : colors.air_depth,
              0.9};
  } else {
    colors = tinted(colors, settings.tint);
  }
  extra_octaves = settings.solid ? 3 : 0;
  air = settings.atmosphere * colors.air_depth * dice.times(0.3);
  storms = settings.storms * colors.contrast * dice.times(0.35);
  great_storm = dice.chance(0.65) ? 1 : 0;
  great_storm *= dice.uniform(0.1, 0.16) * std::min(settings.storms, 1.0);
  bands = dice.uniform(3.2, 5.2);
  relief = settings.relief * dice.times(0.3);
  craters = dice.uniform(0.7, 1) * (form == Worlds::Form::kIcy ? 0.3 : colors.air_depth > 0 ? 0.55 : 1);
  sea = std::clamp(dice.around(settings.sea, 0.14), 0.0, 1.0);
  clouds = settings.clouds * dice.times(0.3);
  ice_caps = dice.uniform(0.03, 0.14) * std::min(2 * colors.air_depth, 1.0);
  if (!settings.classic()) take_after_class(settings, dice);
  if (!is_round(world_class)) return;

  const double rarity = settings.varied() && has_ground() ? 0.5 : 1;
  const bool lucky = dice.chance(settings.classic() ? classic_ring_chance(form)
                                                    : rarity * traits_of(world_class).ring_chance);
  if (settings.rings == Worlds::Rings::kNone || (settings.rings == Worlds::Rings::kSome && !lucky)) return;
  ring_inner = dice.uniform(1.18, 1.35);
  ring_outer = dice.uniform(1.95, kWidestRing);
  ring_depth = dice.uniform(1.2, 2.6);
}

void Planet::take_after_class(const Worlds& settings, Dice& dice) {
  const WorldTraits& traits = traits_of(world_class);
  day = traits.giant()          ? dice.uniform(65, 100)
        : is_round(world_class) ? dice.uniform(85, 140)
                                : dice.uniform(40, 75);
  craters = dice.uniform(0.35, 1);
  glow = dice.uniform(0.35, 1);
  if (world_class == WorldClass::kTemperate && dice.chance(settings.varied() ? 0.92 : 0.5)) glow = 0;
  sea = std::clamp(dice.around(sea, 0.1), 0.0, 1.0);
  ice_caps = dice.chance(0.2) ? 0 : dice.uniform(0.02, 0.15);
  storms *= dice.times(0.3);
  close_detail = settings.close_detail;
  // Most deserts are clear, unless their layer asks for more than the usual cloud.
  if (world_class == WorldClass::kDesert)
    clouds = dice.chance(0.4) ? settings.clouds : std::max(2 * settings.clouds - 1, 0.0);
}

double Planet::globe() const {
  if (world_class == WorldClass::kComet) return 0.03;
  return is_round(world_class) ? 1 / std::max(ring_outer, kTopOfAir) : 0.55;
}

double Planet::scale_height() const {
  using enum Worlds::Class;
  switch (world_class) {
    case kDesert: return 0.005;
    case kClassic:
    case kVeiled:
    case kIceGiant: return 0.011;
    case kHotGiant: return 0.012;
    case kFrozen: return 0.015;
    case kHazy: return 0.022;
    default: return 0.007;
  }
}

Description Planet::describe_class() const {
  const WorldTraits& traits = traits_of(world_class);
  Description description{traits.title, {}, std::string(name_of(world_class))};
  auto& facts = description.facts;
  if (colors.words != nullptr) facts.emplace_back("Colour", colors.words);
  facts.emplace_back("Surface", traits.surface);
  if (world_class == WorldClass::kBandedGiant)
    facts.emplace_back("Weather", great_storm > 0 ? "one great storm" : storms > 0.75 ? "stormy" : "calm");
  if (world_class == WorldClass::kTemperate)
    facts.emplace_back("Night side", glow > 0 ? "the lights of cities" : "dark");
  if (world_class == WorldClass::kDesert) facts.emplace_back("Weather", clouds > 0 ? "dust storms" : "clear");
  return description;
}

Description Planet::describe(const Pose& pose) const {
  Description description =
      world_class == WorldClass::kClassic ? describe_classic_planet(*this) : describe_class();
  if (ringed()) description.facts.emplace_back("Rings", fmt::format("out to {:.1f} radii", ring_outer));
  if (world_class != WorldClass::kComet) description.facts.emplace_back("Phase", phase_words(pose));
  return description;
}

double size_over_site(const Worlds& settings, uint64_t id, double straying) {
  if (settings.sized_for == Worlds::SizedFor::kCurrent) return 1;
  Worlds other = settings;
  other.rings = Worlds::Rings(settings.sized_for);
  return Planet(other, id, straying).globe() / Planet(settings, id, straying).globe();
}

double most_size_over_site(const Worlds& settings) {
  return settings.sized_for == Worlds::SizedFor::kCurrent ? 1 : kWidestRing / Planet::kTopOfAir;
}

int moon_count(const Planets& settings, uint64_t id) {
  return settings.scatter.single() ? settings.moons : int(unit(mix_bits(~id)) * (settings.moons + 1));
}

Pose pose_of(const Planets& settings, uint64_t id) {
  // A single planet stands exactly as its layer says.
  const double straying = settings.scatter.single() ? 0 : settings.scatter.straying();
  Dice dice(~id, straying);
  Pose pose;
  pose.axis = dice.heading(settings.angle, 40) * (settings.upside_down ? -1.0 : 1.0);
  const double lean = dice.uniform(12, 32);
  pose.tilt = (settings.tilt + straying * ((dice.chance(0.7) ? lean : -lean) - settings.tilt)) / 360;
  const glm::dvec2 bearing = dice.heading(settings.light_angle, 50);
  const glm::dvec2 phase = dice.heading(settings.phase, 30);
  pose.star = {bearing * std::abs(phase.y), phase.x};
  return pose;
}

void set_pose(Planets& settings, const Pose& pose) {
  settings.upside_down = pose.axis.x < 0;
  settings.angle = degrees_of(settings.upside_down ? -pose.axis : pose.axis);
  settings.tilt = 360 * pose.tilt;
  settings.light_angle = degrees_of(pose.star);
  settings.phase = degrees_of({pose.star.z, glm::length(glm::dvec2(pose.star))});
}

}  // namespace sky
