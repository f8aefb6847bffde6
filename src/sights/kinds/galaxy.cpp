#include "sights/kinds/galaxy.hpp"

#include <fmt/core.h>

#include <array>
#include <glm/geometric.hpp>
#include <numbers>

#include "sights/dice.hpp"
#include "sights/sites.hpp"

namespace sky {
namespace {

using Form = Galaxies::Form;

constexpr Species kGalaxySpecies{.turn = 0, .appears = 0.0035};
constexpr double kTurn = 2 * std::numbers::pi;

Form form_for(const Galaxies& settings, double roll) {
  if (settings.form != Form::kAny) return settings.form;
  if (roll < 0.54) return Form::kSpiral;
  if (roll < 0.82) return Form::kBarred;
  return roll < 0.91 ? Form::kElliptical : Form::kIrregular;
}

double winding_for(double pitch_degrees) {
  return std::numbers::ln2 / kTurn * exact_cos(pitch_degrees / 360) / exact_sin(pitch_degrees / 360);
}

}  // namespace

Galaxy::Galaxy(const Galaxies& settings, uint64_t id) {
  Dice dice(id, settings.scatter.straying());
  form = form_for(settings, dice.uniform());
  axis = dice.heading(settings.angle, 90);
  hand = dice.chance(0.5) ? 1 : -1;
  // Either a sharp edge or an open face, since the tilts in between show neither lanes nor arms well.
  const double pose = dice.uniform();
  const double any_facing = pose < 0.13 ? 0.02 + 0.6 * pose : 0.2 + 0.8 * std::sqrt((pose - 0.11) / 0.89);
  facing = settings.scatter.tilt_between(exact_cos(settings.tilt / 360), any_facing);
  stated_facing = facing;
  const bool more_arms = dice.chance(0.3 * settings.scatter.straying());
  arms = settings.arms + (more_arms ? 1 + dice.below(2) : 0);
  // Many arms are more open and more broken than two, or they would make a pinwheel.
  const int extra_arms = form == Form::kSpiral ? arms - settings.arms : 0;
  winding = winding_for(std::max(dice.around(settings.pitch, 6), 6.0) + 2.5 * extra_arms);
  start = dice.uniform();
  wander = dice.uniform();
  raggedness = std::clamp(dice.around(settings.raggedness, 0.3) + 0.1 * extra_arms, 0.0, 1.0);
  // Along Hubble's sequence the bulge shrinks, and more stars are being born.
  const double lateness = dice.around(0, 1);
  bulge_radius = 0.075 * std::sqrt(settings.bulge + 0.01) * exact_exp2(-0.6 * lateness);
  bulge_light = std::min(settings.bulge, 1.0);
  bulge_roundness = dice.uniform(0.5, 0.7);
  young_light = exact_exp2(0.4 * lateness);
  dust = settings.dust * dice.times(0.4);
  knots = settings.knots * dice.times(0.5) * young_light;
  warmth = dice.around(0, 0.6) - 0.4 * lateness;

  const double bar_length = dice.uniform(0.2, 0.34);
  if (form == Form::kBarred) {
    bar = bar_length;
    arms = settings.arms;
    bulge_radius *= 0.7;
    raggedness *= 0.6;
    winding *= 1.15;
  } else if (form == Form::kElliptical) {
    bulge_radius = 0.19 * std::sqrt(std::min(settings.bulge, 2.0) + 0.1);
    bulge_light = 0.85;
    bulge_roundness *= 0.8;
    facing *= 0.7;
    disc_light = young_light = knots = 0;
    if (dice.chance(0.35 * settings.scatter.straying())) dust = 0;
  } else if (form == Form::kIrregular) {
    arms = 1;
    raggedness = 1;
    bulge_light *= 0.04;
    bulge_radius *= 2.5;
    disc_light = 0.4;
    young_light *= 1.1;
    knots *= 1.8;
    dust *= 0.55;
    facing = 0.32 + 0.45 * facing;
  }
}

double Galaxy::squash(double thickness) const {
  return std::sqrt(std::lerp(thickness * thickness, 1.0, facing * facing));
}

double Galaxy::arm_at(glm::dvec2 point) const {
  const double inner = std::max<double>(bar, glsl::kLeastWindingRadius);
  const double squared = glm::dot(point, point);
  const double doublings = std::log2(squared * squared / std::pow(inner, 4) + 1) / 4;
  const double angle = std::atan2(point.y, point.x) / kTurn - start;
  const double kinks =
      glsl::kLongKinkHeight * exact_sin(glsl::kLongKinkRate * doublings + angle + wander) +
      glsl::kShortKinkHeight * exact_sin(glsl::kShortKinkRate * doublings - 2 * angle + 7 * wander);
  const double crest = 0.5 + 0.5 * exact_cos(arms * (angle - winding * doublings + kinks));
  return crest * crest * crest;
}

void find_sights(const Galaxies& settings, const Vantage& vantage, const Search& search,
                 std::vector<Sight>& sights) {
  scatter_sights(settings.scatter, kGalaxySpecies, vantage, search, sights);
}

SinglePlacing single_placing(const Galaxies& settings, const Sight& sight) {
  return {sight.id, sight.centre, sight.radius,
          std::acos(Galaxy(settings, sight.id).stated_facing) / kTurn * 360};
}

Description describe_sight(const Galaxies& settings, const Sight& sight) {
  constexpr std::array kTitles{"", "Spiral galaxy", "Barred spiral galaxy", "Elliptical galaxy",
                               "Irregular galaxy"};
  const Galaxy galaxy(settings, sight.id);
  Description description{kTitles[size_t(galaxy.form)], {}};
  auto& facts = description.facts;
  if (galaxy.form == Form::kElliptical) {
    facts.emplace_back("Class", fmt::format("E{:.0f}", 10 * (1 - galaxy.squash(galaxy.bulge_roundness))));
    facts.emplace_back("Stars", "old and yellow");
    facts.emplace_back("Dust", galaxy.dust > 0 ? "a ring" : "none");
    return description;
  }
  const double tilt = std::acos(galaxy.facing) / kTurn * 360;
  facts.emplace_back("Seen", tilt > 80   ? "edge on"
                             : tilt < 25 ? "face on"
                                         : fmt::format("at a tilt of {:.0f}°", tilt));
  if (galaxy.form != Form::kIrregular) {
    const double pitch = std::atan(std::numbers::ln2 / kTurn / galaxy.winding) / kTurn * 360;
    facts.emplace_back("Arms", fmt::format("{}, {}, at a pitch of {:.0f}°", galaxy.arms,
                                           galaxy.raggedness > 0.55 ? "ragged" : "unbroken", pitch));
  }
  facts.emplace_back("Star birth", galaxy.knots > 1.3 ? "vigorous" : galaxy.knots > 0.7 ? "steady" : "quiet");
  return description;
}

}  // namespace sky
