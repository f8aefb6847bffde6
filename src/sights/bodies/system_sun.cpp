#include "sights/bodies/system_sun.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <glm/gtc/color_space.hpp>
#include <numbers>

#include "scene/star_color.hpp"
#include "sights/classic/classic_bodies.hpp"

namespace sky {
namespace {

struct SunTraits {
  const char* title;
  const char* shader;
  const char* surface;  // For its card.
  double least_kelvin, most_kelvin;
  double size, disc;
  double solar_radii, solar_masses;  // Of a typical one.
};

// In the order of Systems::SunClass. The first row is the classic sun's.
constexpr std::array<SunTraits, 11> kSunTraits{{
    {"", "classic/sun/sun.frag", "", 0, 1e9, 1, 0.7, 1, 1},
    {},
    {"Red dwarf", "suns/red_dwarf.frag", "great spots and flares", 2400, 3700, 0.95, 0.58, 0.3, 0.3},
    {"Yellow sun", "suns/yellow.frag", "spots, and loops of gas", 3700, 7500, 1, 0.7, 1, 1},
    {"Blue giant", "suns/blue_giant.frag", "blown away in a fierce wind", 7500, 1e9, 1.3, 0.48, 9, 12},
    {"Red giant", "suns/red_giant.frag", "a few huge cells of rising gas", 2400, 4800, 1.7, 0.72, 45, 1.5},
    {"White dwarf", "suns/white_dwarf.frag", "no larger than a planet, and ringed by the rubble of one", 7500,
     1e9, 1.1, 0.1, 0.012, 0.6},
    {"Brown dwarf", "suns/brown_dwarf.frag", "bands of hot dust", 1200, 2900, 0.75, 0.86, 0.1, 0.05},
    {"Pulsar", "suns/pulsar.frag", "two beams sweep round as it spins", 10000, 1e9, 1.3, 0.02, 0.05, 1.4},
    {"Close pair", "suns/close_pair.frag", "gas streams from one to the other", 3700, 1e9, 1.5, 0.3, 1.6,
     2.2},
    {"Young star", "suns/young_star.frag", "still wrapped in its disc of dust", 3700, 1e9, 1.7, 0.04, 2, 1},
}};

const SunTraits& traits_of(SunClass sun_class) { return kSunTraits[size_t(sun_class)]; }

constexpr double kLargestPointOfLight =
    2.5;  // The radius of a disc, in pixels at 1080p, below which it is only a star.

char spectral_letter(double kelvin) {
  constexpr std::array kStarts{3700.0, 5200.0, 6000.0, 7500.0, 10000.0, 33000.0};
  return "MKGFABO"[std::upper_bound(kStarts.begin(), kStarts.end(), kelvin) - kStarts.begin()];
}

glm::vec3 at_full_strength(glm::vec3 color) { return color / std::max({color.r, color.g, color.b}); }

/// A sun's light, at full strength, under its layer's tint. See Tint for `strength`.
glm::vec3 tinted_light(glm::vec3 light, const Tint& tint, double strength, bool companion) {
  constexpr float kDimming = 0.35F;  // sRGB has room for every hue only well below white.
  if (!tint.used()) return at_full_strength(light);
  const Color natural(glm::convertLinearToSRGB(kDimming * at_full_strength(light)));
  return at_full_strength(
      to_linear(companion ? tint.toward_second(natural, strength) : tint.toward_first(natural, strength)));
}

/// The hue of a sun's dimmer gas. A photograph's is never grey, so even a white sun leans one way.
glm::vec3 deep_color(const Systems& settings, const SystemSun& sun, double kelvin) {
  constexpr double kWhitest = 6700;
  const glm::vec3 color = kelvin < kWhitest
                              ? black_body(0.28 * kelvin + 650)
                              : glm::vec3(0.3F, 0.56F, 1) * black_body(std::sqrt(kelvin * 6500));
  const glm::vec3 saturated =
      glm::pow(color, glm::vec3(float(std::min(settings.look.saturation / 1.7, 1.2))));
  return tinted_light(saturated, settings.worlds.tint, 0.7, kelvin != sun.kelvin) *
         float(settings.brightness);
}

}  // namespace

SunClass SystemSun::class_of(const Systems& settings, uint64_t star_id) {
  using enum Systems::SunClass;
  if (settings.sun_class != kAny) return settings.sun_class;
  const double kelvin = settings.look.temperature_of(star_id);
  const double roll = unit_bits(star_id, 8, 16);
  if (kelvin < 2900 && roll < 0.75) return kBrownDwarf;
  if (kelvin < 3700) return roll < 0.28 ? kRedGiant : kRedDwarf;
  if (roll < 0.12 && (roll < 0.04 || !settings.worlds.varied())) return kClosePair;
  if (roll < 0.12) return kelvin < 7500 ? kYellow : kBlueGiant;
  if (roll < 0.19) return kYoung;
  if (kelvin < 7500) return kelvin < 4800 && roll < 0.42 ? kRedGiant : kYellow;
  return roll < 0.36 ? kWhiteDwarf : roll < 0.5 && kelvin > 10000 ? kPulsar : kBlueGiant;
}

double SystemSun::size_of(SunClass sun_class) { return traits_of(sun_class).size; }

double SystemSun::largest_dazzling_radius(SunClass sun_class) {
  if (sun_class == SunClass::kClassic || sun_class == SunClass::kBrownDwarf) return 0.008;
  if (sun_class == SunClass::kClosePair) return 0.014;
  return traits_of(sun_class).disc < 0.2 ? 0.1 : 0.032;
}

SystemSun::SystemSun(const Systems& settings, uint64_t star_id, double own_activity)
    : id(star_id), sun_class(class_of(settings, star_id)), activity(own_activity) {
  constexpr double kOurSun = 5772;
  const SunTraits& traits = traits_of(sun_class);
  radius = traits.solar_radii;
  kelvin = std::clamp(settings.look.temperature_of(star_id), traits.least_kelvin, traits.most_kelvin);
  disc = traits.disc;
  luminosity = traits.solar_radii * traits.solar_radii *
               std::pow(kelvin / kOurSun, 4);  // The law of Stefan and Boltzmann.
  mass = traits.solar_masses;
  if (sun_class != SunClass::kClosePair) return;
  Random random(hash_text(star_id, "companion"));
  companion_share = random.uniform(0.3, 0.95);
  // Twins are alike, and otherwise the two differ as much as they can.
  const double unlike = kelvin > 6700 ? random.uniform(2600, 5600) : random.uniform(8000, 16000);
  companion_kelvin = companion_share > 0.75 ? 0.93 * kelvin : unlike;
}

double SystemSun::least_painted_radius() {
  return kLargestPointOfLight / kReferenceHeight / kSunTraits[0].disc;
}

double SystemSun::disc_shown(double radius) {
  return smooth(std::log2(radius * kSunTraits[0].disc * kReferenceHeight / kLargestPointOfLight) / 2);
}

glm::dvec3 SystemSun::companion_offset(const OrbitalPlane& plane, const SceneClock& clock) const {
  constexpr double kPeriod = 240;  // Seconds.
  return (companion_share > 0.75 ? 0.66 : 0.72 + 0.3 * companion_share) *
         plane.on_screen(unit_vector(unit(mix_bits(id)) + clock.lively_turns(kPeriod)));
}

double SystemSun::day() const {
  return sun_class == SunClass::kPulsar ? 14 : sun_class == SunClass::kRedGiant ? 300 : 130;
}

Description SystemSun::describe() const {
  const SunTraits& traits = traits_of(sun_class);
  Description description = describe_classic_sun(kelvin, activity);
  auto& facts = description.facts;
  if (sun_class != SunClass::kClassic) {
    if (sun_class != SunClass::kYellow) description.title = traits.title;
    description.class_name = Systems::kSunClassNames[size_t(sun_class)];
    facts = {{"Surface", traits.surface}};
    const bool burns = sun_class != SunClass::kWhiteDwarf && sun_class != SunClass::kBrownDwarf &&
                       sun_class != SunClass::kPulsar;
    if (burns) facts.emplace_back("Spectral class", std::string(1, spectral_letter(kelvin)));
    if (companion_kelvin > 0)
      facts.emplace_back("Companion", fmt::format("class {}", spectral_letter(companion_kelvin)));
  }
  facts.insert(facts.begin(), {"Temperature", fmt::format("{:.0f} K", std::round(kelvin / 100) * 100)});
  return description;
}

glm::vec3 sun_color(const Systems& settings, const SystemSun& sun, double kelvin) {
  const glm::vec3 color = sun.sun_class == SunClass::kClassic
                              ? star_color(settings.look, sun.id)
                              : glm::pow(black_body(kelvin), glm::vec3(float(settings.look.saturation)));
  return tinted_light(color, settings.worlds.tint, 0.3, kelvin != sun.kelvin) * float(settings.brightness);
}

SightShader paint_sun(const Systems& settings, const SystemSun& sun, const OrbitalPlane& plane,
                      const Sight& sight, float dimming, ShaderValues& values) {
  constexpr double kDazzlingRadius =
      0.04;  // A smaller sun dazzles. The eye adapts to a larger one, and then sees its face.
  const SunTraits& traits = traits_of(sun.sun_class);
  const double usual_radius = sight.radius / traits.size;
  if (usual_radius <= SystemSun::least_painted_radius()) return {traits.shader, {1, 0}, {0, 0}};
  values.add("disc", sun.disc);
  values.add("glare", SystemSun::kGlare);
  values.add("shown", SystemSun::disc_shown(usual_radius));
  values.add("dazzle", 1 / (1 + usual_radius / kDazzlingRadius));
  values.add("activity", sun.activity);
  values.add("corona", settings.corona);
  values.add("color", dimming * sun_color(settings, sun, sun.kelvin));
  values.add("deep_color", dimming * deep_color(settings, sun, sun.kelvin));
  if (sun.sun_class == SunClass::kClassic) return {traits.shader, {1, 0}, glm::dvec2(SystemSun::kGlare)};

  // The rest are the values of suns/star.glsl.
  const SceneClock clock = sight.clock.faster(settings.worlds.motion);
  const double day = sun.day();
  const double companion_kelvin = sun.companion_kelvin > 0 ? sun.companion_kelvin : sun.kelvin;
  const glm::dvec3 companion = sun.companion_offset(plane, clock);
  values.add("close_detail", settings.worlds.close_detail);
  values.add("facing", plane.facing);
  values.add("spin", glm::vec2(unit_vector(clock.lively_turns(day))));
  values.add("cycle", clock.lively_turns(48));
  values.add("companion", glm::vec3(in_frame_of(plane.axis, companion), companion.z));
  // Dust and gas that have colours of their own take the sun's instead, wholly once its hue has been shifted
  // by 40°.
  const Tint& tint = settings.worlds.tint;
  values.add("tinting", std::clamp(std::abs(tint.hue_shift) / 40, tint.amount, 1.0));
  values.add("companion_share", sun.companion_share);
  values.add("companion_color", dimming * sun_color(settings, sun, companion_kelvin));
  values.add("companion_deep_color", dimming * deep_color(settings, sun, companion_kelvin));
  // The pole is that of suns/star.glsl. The two suns of a close pair are no single globe.
  const SurfaceMotion motion{.speed = 2 * std::numbers::pi / day * (sight.round ? sun.disc : 1),
                             .globe = sight.round ? sun.disc : 0,
                             .pole = glm::normalize(glm::dvec3(0, 1, 0.45 * plane.facing)),
                             .turns = clock.lively_turns(day)};
  return {traits.shader, plane.axis, glm::dvec2(SystemSun::kGlare), motion};
}

}  // namespace sky
