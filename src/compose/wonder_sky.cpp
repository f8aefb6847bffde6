#include "compose/wonder_sky.hpp"

namespace sky {
namespace {

ColorScheme one_of(std::initializer_list<std::string_view> names, Random& random) {
  const std::string_view name = std::data(names)[random.below(int(names.size()))];
  const std::span<const ColorScheme> palettes = named_palettes();
  return *std::find_if(palettes.begin(), palettes.end(),
                       [&](const ColorScheme& one) { return one.name == name; });
}

/// Most often the opposite of the subject in warmth, which makes it stand out, and otherwise a neighbour.
ColorScheme palette_against(const Color& subject, Random& random) {
  const bool warm_gas = (subject.b > subject.r) == random.chance(0.72);
  return warm_gas ? one_of({"Ember", "Sunset", "Rose", "Red", "Teal and amber"}, random)
                  : one_of({"Blue", "Ice", "Violet", "Neon", "Teal and amber"}, random);
}

Layer far_stars(const Band& band, Random& random) {
  PointStars stars;
  stars.density = band.amount > 0 ? random.rounded(0.012, 0.022) : random.rounded(0.003, 0.007);
  stars.brightness = 0.2;
  stars.look.saturation = 1.4;
  stars.clustering = {.amount = random.rounded(0.3, 0.6), .band = band};
  Layer layer(stars);
  layer.name = "far_stars";
  return layer;
}

Layer gas(const SkyMood& mood, const Band& band, bool parts, Random& random) {
  const bool wispy = random.chance(0.35);
  Nebula nebula;
  nebula.band = band;
  nebula.scale = random.rounded(1.6, 2.8);
  nebula.coverage = mood.fills_sky ? 0.58 : random.rounded(0.46, 0.54);
  nebula.brightness = std::round(100 * mood.gas) / 100;
  nebula.color_balance = random.rounded(-0.15, 0.15);
  nebula.filaments = wispy ? random.rounded(0.8, 1) : random.rounded(0.25, 0.6);
  nebula.warp = wispy ? random.rounded(0.6, 0.85) : random.rounded(0.35, 0.6);
  nebula.dust = wispy ? random.rounded(0.1, 0.25) : random.rounded(0.3, 0.45);
  nebula.starlight = 0.7;
  nebula.clearing = parts ? 0.6 : 0;
  Layer layer(nebula);
  apply_palette(layer, mood.palette ? *mood.palette : palette_against(mood.hue, random));
  if (mood.fills_sky || parts || band.amount > 0) return layer;
  // The gas thins away from the light, which leaves the picture a dark side.
  const glm::dvec2 away = -mood.toward_light;
  layer.mask.shape = Mask::Shape::kGradient;
  layer.mask.angle = std::round(std::atan2(away.y, away.x) * 360 / kTurn) + 0.0;
  layer.mask.radius = 1.1;
  layer.mask.softness = 1;
  return layer;
}

Layer near_stars(Random& random) {
  FractalStars stars;
  stars.gain = std::round(random.uniform(12, 20));
  stars.look.intensity = random.rounded(1.5, 2.3);
  stars.look.saturation = 1.7;
  stars.look.temperature = std::round(random.uniform(60, 90)) * 100;
  stars.glare.spike_count = random.chance(0.7) ? 4 : 6;
  stars.glare.spike_angle = std::round(random.uniform(-45, 45));
  Layer layer(stars);
  layer.name = "stars";
  return layer;
}

}  // namespace

std::vector<Layer> sky_for_wonder(const SkyMood& mood, std::vector<Layer> sights, Random& random) {
  Band band;
  if (!mood.fills_sky && random.chance(0.3))
    band = {0.85, std::round(random.uniform(-50, 50)), random.rounded(0.17, 0.26)};
  const bool parts = !sights.empty();
  std::vector<Layer> layers{far_stars(band, random)};
  layers.insert(layers.end(), sights.begin(), sights.end());
  layers.push_back(gas(mood, band, parts, random));
  // Gas parts only around sights that have its parallax, and a band of stars must keep to the gas.
  layers.front().parallax = layers.back().parallax = parts ? 1 : 0.5;
  layers.push_back(near_stars(random));
  layers.back().parallax = parts ? 1.1 : 0.7;
  return layers;
}

ColorScheme palette_for_nebula(Random& random) { return one_of({"Teal and amber", "Neon", "Ice"}, random); }

}  // namespace sky
