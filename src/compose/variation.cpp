#include "compose/variation.hpp"

#include <fmt/format.h>

#include "catalogue/address.hpp"
#include "catalogue/main_sight.hpp"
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

/// Whether a varied scene still has what matters. It may be empty.
using SightTest = std::function<bool(const Scene&)>;

Scene varied_while(const SightTest& keeps_sight, const Scene& scene, int number, const Varying& varying) {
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
      const Layer recoloured = layer;
      nudge_numbers(layer, amount, Random(own));
      rearrange(layer, scene.view.zoom, amount, Random(~own));
      // In a universe, the shape of the galaxies decides where everything else is.
      if (keeps_sight && layer.scatter() != nullptr && !keeps_sight(varied)) layer = recoloured;
    }
    try {
      varied.check_limits();
    } catch (const InputError&) {
      layer = before;
    }
  }
  return varied;
}

std::optional<uint64_t> id_at_address(const Scene& scene, std::string_view address) {
  try {
    const Landmark sight = sight_at(scene, address);
    // A single sight keeps its address, whatever becomes of it.
    return scene.layers[sight.layer].placed() ? std::nullopt : std::optional(sight.id);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

Scene variation_of(const Scene& scene, int number, const Varying& varying) {
  if (scene.camera.used()) return variation_keeping(scene, scene.camera.body, number, varying);
  constexpr double kLeastSubject = 0.1, kMostShift = 0.3;
  const std::optional<SeenSight> main = main_sight(scene);
  const bool has_subject =
      main && !scene.layers[main->layer].placed() && main->sight.radius > kLeastSubject &&
      Rect::of_picture({16, 9}).grown(main->sight.radius - kLeastSubject).contains(main->sight.centre);
  const auto keeps_subject = [&](const Scene& varied) {
    const Sight& wanted = main->sight;
    const std::vector<SeenSight> near =
        sights_in(varied, Rect{wanted.centre, wanted.centre}, wanted.radius / 4);
    return std::any_of(near.begin(), near.end(), [&](const SeenSight& one) {
      return one.sight.id == wanted.id && glm::distance(one.sight.centre, wanted.centre) < kMostShift;
    });
  };
  return varied_while(has_subject ? SightTest(keeps_subject) : SightTest(), scene, number, varying);
}

Scene variation_keeping(const Scene& scene, std::string_view address, int number, const Varying& varying) {
  const std::optional<uint64_t> id = id_at_address(scene, address);
  const auto keeps_address = [&](const Scene& varied) { return id_at_address(varied, address) == id; };
  return varied_while(id ? SightTest(keeps_address) : SightTest(), scene, number, varying);
}

}  // namespace sky
