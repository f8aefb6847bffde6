#include "compose/variation.hpp"

#include <fmt/format.h>

#include "compose/palettes.hpp"
#include "world/error.hpp"
#include "world/hash.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

bool is_of_stars(const Layer& layer) { return !layer.diffuse(); }

/// Whether rotating the hues by `turns` would make a nebula yellow, which looks muddy when it is dim.
bool turns_gas_yellow(const Scene& scene, double turns) {
  const auto is_yellow = [](double hue) { return std::abs(std::remainder(hue - 0.26, 1.0)) < 0.1; };
  return std::any_of(scene.layers.begin(), scene.layers.end(), [&](const Layer& layer) {
    const auto turns_yellow = [&](const Color& color) {
      return !is_yellow(Oklch::of(color).hue) && is_yellow(Oklch::of(color).hue + turns);
    };
    const auto* nebula = layer.as<Nebula>();
    return nebula != nullptr && (turns_yellow(nebula->color) || turns_yellow(nebula->second_color));
  });
}

void nudge_numbers(Layer& layer, double amount, Random random) {
  constexpr double kMostShare = 0.16;  // Of a slider's length.
  for (const Parameter& parameter : parameters_of(layer)) {
    if (!parameter.varies) continue;
    const double step = random.uniform(-kMostShare, kMostShare) * amount;
    const double value = std::get<double>(parameter.get());
    // What is switched off stays off.
    if (parameter.active && (value != 0 || parameter.range.min < 0))
      parameter.set(value_at(std::clamp(share_of(value, parameter.range) + step, 0.0, 1.0), parameter.range));
  }
}

/// Shifts an endless layer a little, or gives it a new seed. A nebula keeps its seed unless the amount is
/// large, because a new seed may leave the view empty. Scattered sights never change, because the one in view
/// would be lost.
void rearrange(Layer& layer, double zoom, double amount, Random random) {
  const bool reseeds = random.chance(layer.diffuse() ? 2 * amount - 1 : 2 * amount);
  const uint64_t seed = random.bits() % 1'000'000;
  // A mask shows less of the cloud, so a smaller shift keeps it in view.
  const double reach = layer.mask.used() ? amount * std::min(layer.mask.radius, 1.0) : amount;
  const double right = random.uniform(-reach, reach);
  const double up = random.uniform(-reach, reach);
  if (layer.scatter() != nullptr && !layer.scatter()->single()) return;
  if (reseeds) {
    layer.seed = fmt::format("v{}", seed);
    if (Scatter* scatter = layer.scatter()) scatter->id.clear();
  } else if (layer.diffuse() && layer.placement() == nullptr) {
    layer.shift_x = layer.shift_x.moved(right, zoom).divided(1, zoom);
    layer.shift_y = layer.shift_y.moved(up, zoom).divided(1, zoom);
  }
}

}  // namespace

Scene variation_of(const Scene& scene, int number, const Varying& varying) {
  const double amount = varying.amount;
  if (number == 0 || amount == 0) return scene;
  const uint64_t salt = hash(hash_text(2, scene.seed), number);
  // All layers get the same change of colour, so that they still match.
  Random for_scene(salt);
  double turns = for_scene.uniform(-0.3, 0.3) * amount;
  if (turns_gas_yellow(scene, turns)) turns = turns_gas_yellow(scene, -turns) ? 0 : -turns;
  const bool repaints = for_scene.chance(2 * amount - 1);
  const ColorScheme& palette = named_palettes()[size_t(for_scene.below(int(named_palettes().size())))];

  Scene varied = scene;
  for (Layer& layer : varied.layers) {
    if (layer.locked || !layer.visible) continue;
    const Layer before = layer;
    const uint64_t own = hash_text(hash_text(salt, layer.name), layer.seed);
    if (varying.colors) repaints ? apply_palette(layer, palette) : turn_hues(layer, turns);
    if (is_of_stars(layer) ? varying.stars : varying.shapes) {
      nudge_numbers(layer, amount, Random(own));
      rearrange(layer, scene.view.zoom, amount, Random(~own));
    }
    try {
      varied.check_limits();
    } catch (const InputError&) {
      layer = before;
    }
  }
  return varied;
}

}  // namespace sky
