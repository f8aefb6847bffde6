#include "compose/palettes.hpp"

#include <array>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/gtc/color_space.hpp>

#include "sights/regions/palette_ring.hpp"
#include "sights/regions/regions.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/universe/galaxy_gas.hpp"
#include "world/error.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

constexpr ColorScheme scheme(std::string_view name, unsigned main, unsigned second, unsigned hot) {
  return {name, from_hex(main), from_hex(second), from_hex(hot)};
}

// Chosen by eye, so that the two gases stay clear where they mix.
constexpr std::array kSchemes{
    scheme("Teal and amber", 0x1f9bd1, 0xf56a3c, 0xffe2b0), scheme("Green", 0x3fd66a, 0x0f9a6c, 0xf0ffd0),
    scheme("Lagoon", 0x2fd6a0, 0x1f6fe0, 0xf0ffdc),         scheme("Ice", 0x7fd8f0, 0x2a6ae0, 0xf0fcff),
    scheme("Blue", 0x5a96ff, 0x2a3ce0, 0xe0eeff),           scheme("Violet", 0xb866ff, 0x3444e8, 0xffe4ff),
    scheme("Rose", 0xff4f86, 0x7a34d8, 0xffe6e0),           scheme("Red", 0xff5050, 0xc0184e, 0xffe2c8),
    scheme("Ember", 0xff9a30, 0xe0283c, 0xfff0c0),          scheme("Gold", 0xffc050, 0xf07828, 0xfff6d8),
    scheme("Sunset", 0xff8a4a, 0x9230d0, 0xffeccc),         scheme("Neon", 0x22c8e8, 0xe8309a, 0xf0f4ff),
};

/// Its main, second and hot colours; null for those that it lacks.
std::array<Color*, 3> free_colors(Layer& layer) {
  LayerSettings& settings = layer.settings;
  if (auto* own = std::get_if<Nebula>(&settings)) return {&own->color, &own->second_color, &own->hot_color};
  if (auto* own = std::get_if<Shells>(&settings))
    return {&own->inner_color, &own->outer_color, &own->rim_color};
  if (auto* own = std::get_if<Sun>(&settings)) return {&own->halo_color, nullptr, &own->core_color};
  if (auto* own = std::get_if<HaloStars>(&settings)) return {&own->halo_color, nullptr, &own->core_color};
  return {};
}

constexpr size_t kHueBins = 36;

/// The weighted mean hue of a bin and its neighbours, in turns.
double hue_around(const std::array<double, kHueBins>& weights, size_t bin) {
  const double before = weights[(bin + kHueBins - 1) % kHueBins];
  const double after = weights[(bin + 1) % kHueBins];
  return (double(bin) + 0.5 + (after - before) / (before + weights[bin] + after)) / kHueBins;
}

/// How many steps around the ring of palettes the region at the view's centre is from the layer's own
/// colours.
float palette_steps_in_view(const Scene& scene, const Layer& layer) {
  Regions regions;
  regions.prepare(view_of(scene, layer), Rect());
  return regions.at({0, 0}).palette;
}

ColorScheme scheme_of(const PaletteRing::Lights& lights) {
  const auto color = [&](size_t index) { return in_bytes(Color(glm::convertLinearToSRGB(lights[index]))); };
  return {"", color(0), color(1), color(2)};
}

/// A PaletteRing is slow to build, and the panels need one in every frame.
const PaletteRing& cached_ring(const Nebula& nebula) {
  thread_local std::optional<std::pair<Nebula, PaletteRing>> last;
  if (!last || last->first != nebula) last.emplace(nebula, PaletteRing(nebula));
  return last->second;
}

}  // namespace

Color in_bytes(const Color& color) { return glm::round(color * 255.0) / 255.0; }

std::span<const ColorScheme> named_palettes() { return kSchemes; }

ColorScheme palette_of_picture(std::span<const uint8_t> rgb) {
  constexpr size_t kMostSamples = 40'000;
  constexpr double kLeastChroma = 0.02;
  constexpr size_t kLeastGap = 4;  // Between the two hues, in bins.
  std::array<double, kHueBins> weights{};
  for (size_t pixel = 0; pixel < rgb.size() / 3; pixel += (rgb.size() / 3 / kMostSamples) | 1) {
    const Oklch tone = Oklch::of(Color(rgb[3 * pixel], rgb[3 * pixel + 1], rgb[3 * pixel + 2]) / 255.0);
    weights[size_t(glm::fract(tone.hue) * kHueBins) % kHueBins] +=
        std::max(tone.chroma - kLeastChroma, 0.0) * tone.lightness;
  }
  const auto strongest = [](const auto& among) {
    return size_t(std::max_element(among.begin(), among.end()) - among.begin());
  };
  const size_t first = strongest(weights);
  if (weights[first] == 0) throw InputError("the picture has no colour to take");
  std::array<double, kHueBins> others = weights;
  for (size_t step = 1; step < 2 * kLeastGap; ++step)
    others[(first + kHueBins - kLeastGap + step) % kHueBins] = 0;
  const double main = hue_around(weights, first);
  const bool has_second = others[strongest(others)] > 0.04 * weights[first];
  const double second = has_second ? hue_around(weights, strongest(others)) : main - 0.04;
  // Only the hues come from the picture. The lightness is fixed where gas looks best.
  return {"From a picture", in_bytes(Oklch{0.72, 0.17, main}.color()),
          in_bytes(Oklch{0.6, 0.19, second}.color()), in_bytes(Oklch{0.95, 0.04, main}.color())};
}

std::optional<Color> leading_color(const Layer& layer) {
  Layer copy = layer;
  const Color* color = free_colors(copy)[0];
  return color != nullptr ? std::optional(*color) : std::nullopt;
}

std::optional<ColorScheme> colors_in_view(const Scene& scene, const Layer& layer) {
  const auto* nebula = layer.as<Nebula>();
  if (nebula != nullptr && nebula->has_galaxy_colors() && scene.galaxies_around(layer) != nullptr) {
    const GasStyle gas = GalaxyGas(*nebula, view_of(scene, layer), Rect()).at({0, 0});
    if (gas.own_hot_share > 0) return scheme_of({gas.color, gas.second_color, gas.hot_color});
  }
  if (nebula != nullptr && scene.variety > 0)
    return scheme_of(cached_ring(*nebula).at(palette_steps_in_view(scene, layer)));
  Layer copy = layer;
  const auto [main, second, hot] = free_colors(copy);
  if (main == nullptr) return std::nullopt;
  return ColorScheme{"", *main, second != nullptr ? *second : *main, *hot};
}

std::string_view palette_name_in_view(const Scene& scene, const Layer& layer) {
  constexpr double kAlike = 0.1;  // A distance between sRGB colours.
  const std::optional<ColorScheme> shown = colors_in_view(scene, layer);
  for (const ColorScheme& palette : kSchemes) {
    if (!shown || glm::distance(palette.main, shown->main) > kAlike) continue;
    if (shown->second == shown->main || glm::distance(palette.second, shown->second) <= kAlike)
      return palette.name;
  }
  return {};
}

void state_colors_in_view(Scene& scene) {
  for (Layer& layer : scene.layers) {
    const std::optional<ColorScheme> shown = colors_in_view(scene, layer);
    if (shown && layer.as<Nebula>() != nullptr) apply_palette(layer, *shown);
  }
  show_stated_colors_here(scene);
}

void apply_palette(Layer& layer, const ColorScheme& palette) {
  if (auto* nebula = std::get_if<Nebula>(&layer.settings)) nebula->own_colors = false;
  const std::array<Color*, 3> colors = free_colors(layer);
  const std::array wanted{palette.main, palette.second, palette.hot};
  for (size_t index = 0; index < colors.size(); ++index) {
    if (colors[index] != nullptr) *colors[index] = wanted[index];
  }
}

void turn_hues(Layer& layer, double turns) {
  if (auto* nebula = std::get_if<Nebula>(&layer.settings); nebula != nullptr && turns != 0)
    nebula->own_colors = false;
  for (Color* color : free_colors(layer)) {
    if (color != nullptr && turns != 0) *color = in_bytes(hue_turned(*color, turns));
  }
}

void show_stated_colors_here(Scene& scene) {
  const auto nebula = std::find_if(scene.layers.rbegin(), scene.layers.rend(),
                                   [](const Layer& layer) { return layer.as<Nebula>() != nullptr; });
  if (scene.variety == 0 || nebula == scene.layers.rend()) return;
  const double turn = scene.palette_turn - palette_steps_in_view(scene, *nebula) / scene.variety;
  scene.palette_turn = std::clamp(std::round(turn * 100) / 100 + 0.0, -15.0, 15.0);
}

}  // namespace sky
