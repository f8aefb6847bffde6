#include "sights/kinds/galaxy.hpp"

#include <array>
#include <glm/geometric.hpp>
#include <numbers>
#include <tuple>

#include "sights/dice.hpp"
#include "sights/kinds/galaxy_style.hpp"

namespace sky {
namespace {

using Form = Galaxies::Form;

Form form_for(const Galaxies& settings, double roll) {
  if (settings.form != Form::kAny && settings.form != Form::kEvery) return settings.form;
  if (roll < 0.54) return Form::kSpiral;
  if (roll < 0.82) return Form::kBarred;
  return roll < 0.91 ? Form::kElliptical : Form::kIrregular;
}

/// With every form allowed, some of those that would have been common ones are rarer.
Form perhaps_rarer(Form common, double roll) {
  if (roll < 0.13) return Form::kFlocculent;
  if (roll < 0.22) return Form::kLenticular;
  if (roll < 0.27) return Form::kRing;
  if (roll < 0.32) return Form::kStarburst;
  if (roll < 0.38) return Form::kPair;
  return roll < 0.45 ? Form::kElliptical : common;
}

double winding_for(double pitch_degrees) {
  return std::numbers::ln2 / kTurn * exact_cos(pitch_degrees / 360) / exact_sin(pitch_degrees / 360);
}

}  // namespace

Galaxy::Galaxy(const Galaxies& settings, uint64_t id) {
  Dice dice(id, settings.scatter.straying());
  form = form_for(settings, dice.uniform());
  if (settings.form == Form::kEvery) form = perhaps_rarer(form, unit(hash_text(id, "form")));
  const auto role = settings.cosmic_web && settings.form == Form::kEvery ? role_of(id) : GalaxyRole::kAlone;
  is_giant = role == GalaxyRole::kHeartOfCluster;
  // A cluster strips most of its galaxies of their gas.
  if (role == GalaxyRole::kInCluster)
    form = unit_bits(id, 2, 8) < 0.65 ? Form::kElliptical : Form::kLenticular;
  if (is_giant) form = Form::kElliptical;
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
  turn = settings.enterable ? 0 : settings.turn / 360;
  start = dice.uniform() + turn;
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
  } else {
    take_rarer_form(settings, dice);
  }

  const glm::vec3 tint = glm::exp2(float(warmth) * glm::vec3(0.16F, 0, -0.26F)) * float(settings.brightness);
  old_color = to_linear(settings.core_color) * tint;
  young_color = to_linear(settings.arm_color) * tint * float(young_light);
  knot_color = to_linear(settings.knot_color) * float(settings.brightness * knots);
  if (settings.form >= Form::kEvery) vary_widely(dice);
  if (settings.individuality > 0) take_style(settings, id);
  if (role == GalaxyRole::kInCluster) jet = 0;
  if (role != GalaxyRole::kAlone) old_color *= 1.5F;
  if (is_giant) std::tie(bulge_radius, bulge_roundness) = std::pair(0.3, std::max(bulge_roundness, 0.6));
}

void Galaxy::take_style(const Galaxies& settings, uint64_t id) {
  const GalaxyStyle style(id);
  const auto amount = float(settings.individuality);
  const glm::vec3 stated = to_linear(settings.arm_color) + 1e-4F;
  const glm::vec3 tint = glm::exp2(amount * style.arm_tint);
  // A disc that has already faded toward gold takes the new hue, and keeps its own light.
  young_color = glm::mix(young_color, stated * tint * (young_color.b / stated.b), 0.85F * amount);
  outer_tint *= glm::exp2(0.25F * amount * style.arm_tint);
  old_color *= glm::exp2(amount * style.core_tint);
  if (outflow == 0) knot_color = glm::mix(knot_color, style.knot_color * knot_color.r, amount);
  dust *= exact_exp2(amount * style.dust_lanes);
  if (disc_light > 0 && ring == 0 && !is_shapeless()) bulge_radius *= exact_exp2(amount * style.bulge);
  // Ellipticals run from round and diffuse to flat and compact.
  if (disc_light == 0) {
    bulge_radius *= exact_exp2(0.5 * amount * std::min(style.bulge, 0.4));
    bulge_roundness *= exact_exp2(0.9 * amount * style.bulge);
    facing *= exact_exp2(1.5 * amount * std::min(style.bulge, 0.0));
    old_color *= glm::exp2(-0.12F * amount * style.arm_tint * glm::vec3(0, 1, 2));
  }
}

double Galaxy::adapted_light(double radius) const {
  // With no arms to give it form, a glow must sink sooner.
  const double form = disc_light < 0.1 ? 0.4 : 1;
  return (0.009 + form * std::pow(radius, -1.6)) / std::max(old_color.r, 1.0F);
}

double Galaxy::exposure_at(glm::dvec2 point, double radius, double adaptation) const {
  const double blurred = glm::length(glm::dvec3(point.x, point.y / squash(bulge_roundness), 0.5 / radius));
  const double glow = 0.36 * bulge_light * std::exp(4.3 * (1 - std::pow(blurred / bulge_radius, 0.42))) +
                      disc_light * (0.09 + 0.62 * std::exp(-blurred / 0.2));
  return std::pow(1 + glow * glow / ((glow + 0.12) * adapted_light(radius)), -adaptation);
}

void Galaxy::take_rarer_form(const Galaxies& settings, Dice& dice) {
  if (form == Form::kFlocculent) {
    arms = settings.arms + 3 + dice.below(3);
    raggedness = dice.uniform(0.8, 1);
    winding *= 1.3;
    young_light *= 1.5;
    disc_light = 1.3;
    dust *= 1.5;
    facing = std::max(0.85 * facing, 0.35);
  } else if (form == Form::kRing) {
    ring = dice.uniform(0.52, 0.66);
    arms = settings.arms + 2;
    raggedness = 0.75;
    winding *= 3;
    bulge_radius = std::max(bulge_radius, 0.07);
    bulge_roundness = 0.9;
    disc_light = 0.06;
    young_light *= 1.5;
    dust *= 0.5;
    facing = 0.55 + 0.45 * facing;
    if (dice.chance(0.35)) std::tie(bar, disc_light) = std::pair(0.62 * ring, 0.4);
  } else if (form == Form::kLenticular) {
    ring = dice.uniform(0.5, 0.66);
    arms = settings.arms + 2;
    raggedness = 0.7;
    winding *= 4;
    bulge_radius = 0.15 * std::sqrt(std::min(settings.bulge, 2.0) + 0.1) * dice.times(0.25);
    young_light = 0.12;
    knots *= 0.05;
    disc_light = 1.2;
    dust *= 1.9;
    warmth += 0.3;
    facing = 0.1 + 0.3 * facing * facing * facing;
  } else if (form == Form::kStarburst) {
    arms = 1;
    raggedness = 1;
    bulge_light *= 0.3;
    bulge_radius *= 1.3;
    bulge_roundness = 0.35;
    disc_light = 1.1;
    young_light *= 1.6;
    knots *= 1.4;
    dust *= 1.3;
    facing = 0.16 + 0.12 * facing;
    outflow = dice.times(0.4);
  } else if (form == Form::kPair) {
    arms = settings.arms;
    raggedness = std::max(raggedness, 0.55);
    winding *= 0.7;
    young_light *= 1.4;
    knots *= 1.9;
    facing = 0.5 + 0.4 * facing;
    tails = dice.times(0.3);
  }
}

void Galaxy::vary_widely(Dice& dice) {
  // An old disc has used up its gas, and has faded toward gold. A young one blazes.
  const auto age = float(dice.around(0, 1));
  const float faded = smooth((age - 0.35F) / 0.65F);
  const auto hue = float(dice.around(0, 1));
  young_color *=
      glm::exp2(hue * glm::vec3(0.4F, -0.16F, 0) - std::min(age, 0.0F) * glm::vec3(-0.2F, 0.2F, 0.55F));
  young_color =
      glm::mix(young_color, 0.5F * young_color.b * old_color / std::max(old_color.r, 1e-6F), 0.75F * faded);
  old_color *= glm::exp2(float(dice.around(0.3, 0.7)) * glm::vec3(0.12F, -0.06F, -0.45F));
  knots *= 1 - 0.85 * faded;
  knot_color *= (1 - 0.85F * faded) * (outflow > 0 ? glm::vec3(1, 0.7F, 0.5F) : glm::vec3(1));
  dust *= dice.times(0.6);
  if (form == Form::kElliptical && dice.chance(0.35)) std::tie(jet, dust) = std::pair(1.0, 0.0);
}

double Galaxy::height() const {
  if (outflow > 0 || tails > 0 || jet > 0) return 1;
  return std::min(std::max(squash(0.3), 7 * bulge_radius * squash(bulge_roundness)), 1.0);
}

double Galaxy::squash(double thickness) const {
  return std::sqrt(std::lerp(thickness * thickness, 1.0, facing * facing));
}

double Galaxy::arm_phase(glm::dvec2 point) const {
  const double inner = std::max<double>(bar, glsl::kLeastWindingRadius);
  const double squared = glm::dot(point, point);
  const double doublings = std::log2(squared * squared / std::pow(inner, 4) + 1) / 4;
  const double angle = std::atan2(point.y, point.x) / kTurn - start;
  const double kinks =
      glsl::kLongKinkHeight * exact_sin(glsl::kLongKinkRate * doublings + angle + wander) +
      glsl::kShortKinkHeight * exact_sin(glsl::kShortKinkRate * doublings - 2 * angle + 7 * wander);
  return arms * (angle - winding * doublings + kinks);
}

double Galaxy::arm_at(glm::dvec2 point) const {
  const double crest = 0.5 + 0.5 * exact_cos(arm_phase(point));
  return crest * crest * crest;
}

}  // namespace sky
