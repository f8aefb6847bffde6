#include "sights/kinds/galaxy_style.hpp"

#include <glm/geometric.hpp>

#include "world/hash.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

// What is done to the blue of a galaxy's young stars.
constexpr glm::vec3 kBlueArms(-0.9, -0.2, 0.6), kTealArms(-1, 0.65, 0.15), kVioletArms(0.9, -0.4, 0.5),
    kSilverArms(0.9, 0.75, 0.35), kGoldArms(2.75, 1.15, -1.6), kRoseArms(2.15, -0.1, -0.25),
    kCopperArms(2.7, 0.35, -2.2);

struct GasScheme {
  std::array<unsigned, 3> gas;
  unsigned knots;
  glm::vec3 arm_tint;
  float dust;
};

// Chosen by eye. Dim yellow reads as olive, so gold is always the colour of the bright interior.
constexpr GasScheme kGasSchemes[] = {
    {{0xffb648, 0x0c8fb0, 0xfff2d0}, 0x30d0e0, kGoldArms, 0},         // Gold in teal.
    {{0x18a8d8, 0xf5782c, 0xffe8b8}, 0xff8a40, kTealArms, 0.03F},     // Teal in amber.
    {{0x70d890, 0x087890, 0xfff4c0}, 0x50f0a0, kTealArms, 0},         // Green.
    {{0x2fd6b0, 0x1858e0, 0xf0ffe8}, 0x40e0d0, kBlueArms, -0.03F},    // Lagoon.
    {{0xff9a30, 0xd82030, 0xfff0c0}, 0xff5030, kCopperArms, 0.03F},   // Ember.
    {{0xff5848, 0xa81048, 0xffe2c8}, 0xff4058, kBlueArms, 0},         // Crimson.
    {{0xa8c8f8, 0xb86838, 0xfff0e0}, 0xff9060, kSilverArms, 0.1F},    // Pale blue in brown dust.
    {{0xffc880, 0xb84420, 0xe8f0ff}, 0xff7848, kGoldArms, 0.1F},      // Sepia dust.
    {{0x68a8ff, 0x2038d0, 0xe0f0ff}, 0xff5c9a, kBlueArms, 0.02F},     // Blue reflection.
    {{0xd880f0, 0x2858e8, 0xfff0e8}, 0xe060ff, kVioletArms, 0},       // Violet.
    {{0xff6c98, 0x6c30c8, 0xffe8e0}, 0xff4880, kRoseArms, 0},         // Rose.
    {{0xffa850, 0x7838d8, 0xffeccc}, 0xffa050, kVioletArms, 0},       // Gold in violet.
    {{0x3f8dff, 0xf0487c, 0xffe8dc}, 0xff5c8a, kBlueArms, 0},         // Blue in red.
    {{0x90e8f8, 0x2070b8, 0xf4fcff}, 0x70d8ff, kSilverArms, -0.06F},  // Ice.
    {{0x38c0d8, 0xf03838, 0xfff4e8}, 0xff4848, kTealArms, -0.02F},    // Turquoise in red.
    {{0xffb090, 0x2860d8, 0xfff0e4}, 0xff7870, kRoseArms, 0},         // Peach in blue.
};

struct GasWeather {
  float coverage, dust, filaments, glow;
};

constexpr GasWeather kGasWeathers[] = {
    {0, 0, 0, 1},                   // As its layer states.
    {0.02F, -0.03F, 0.15F, 1},      //
    {0.07F, 0.12F, -0.1F, 1.1F},    // Dusty.
    {0.08F, 0.02F, -0.4F, 0.9F},    // Billowing.
    {-0.04F, -0.2F, 0.55F, 0.95F},  // Wispy.
    {0.03F, 0.06F, 0.35F, 1.1F},    // Stormy.
    {-0.11F, -0.22F, 0.3F, 0.75F},  // Nearly clear.
};

}  // namespace

GalaxyStyle::GalaxyStyle(uint64_t id) {
  Random random(hash_text(id, "style"));
  scheme_ = size_t(random.below(std::size(kGasSchemes)));
  hue_turn_ = random.uniform(-0.015, 0.015);
  const GasScheme& scheme = kGasSchemes[scheme_];
  const GasWeather& weather = kGasWeathers[random.below(std::size(kGasWeathers))];
  coverage = weather.coverage;
  dust = weather.dust + scheme.dust;
  filaments = weather.filaments;
  // Green and gold look far brighter than blue and red, and would burn out.
  const float luminance = glm::dot(to_linear(from_hex(scheme.gas[0])), glm::vec3(0.21, 0.72, 0.07));
  glow = weather.glow * std::min(std::pow(0.3F / luminance, 0.6F), 1.0F);
  knot_color = to_linear(from_hex(scheme.knots));
  arm_tint = scheme.arm_tint * float(random.uniform(0.8, 1));
  core_tint = float(random.uniform(-0.8, 1.1)) * glm::vec3(0.1, -0.2, -0.75);
  dust_lanes = 5 * dust + random.uniform(-0.6, 0.6);
  bulge = random.uniform(-0.9, 0.9);
}

std::array<GalaxyStyle::Palette, 2> GalaxyStyle::palettes() const {
  constexpr double kSwing = 0.035;  // In turns of hue.
  std::array<Palette, 2> both{};
  for (size_t index = 0; index < both[0].size(); ++index) {
    const Color color = from_hex(kGasSchemes[scheme_].gas[index]);
    both[0][index] = to_linear(hue_turned(color, hue_turn_ - kSwing));
    both[1][index] = to_linear(hue_turned(color, hue_turn_ + kSwing));
  }
  return both;
}

}  // namespace sky
