#include "compose/body_colors.hpp"

#include "sights/bodies/system.hpp"
#include "sights/resolved_scene.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

/// Custom colours are stated exactly, so they are changed themselves, and take no tint when they are drawn.
void tint_custom_colors(Worlds& worlds, const Tint& tint) {
  if (worlds.colors != Worlds::Colors::kCustom) return;
  const PlanetColors colors = tinted(
      {nullptr, worlds.light_color, worlds.dark_color, worlds.accent_color, worlds.air_color, 0, 0}, tint);
  worlds.light_color = in_bytes(colors.light);
  worlds.dark_color = in_bytes(colors.dark);
  worlds.accent_color = in_bytes(colors.accent);
  worlds.air_color = in_bytes(colors.air);
}

}  // namespace

bool has_tint(const Layer& layer) { return layer.worlds() != nullptr; }

Color leading_body_color(const Scene& scene, const Layer& layer) {
  constexpr Color kWarm = from_hex(0xe09040), kCool = from_hex(0x6098f0);
  constexpr double kWhitest = 6700;  // Kelvins.
  if (!has_tint(layer)) return {};
  const Worlds& worlds = *layer.worlds();
  const Scatter& scatter = *layer.scatter();
  if (worlds.tint.amount >= 1 && worlds.colors == Worlds::Colors::kNatural)
    return worlds.tint.toward_first(kWarm, 1);
  const uint64_t id = id_of_single(scatter, view_of(scene, layer));
  if (const auto* systems = layer.as<Systems>()) {
    const double kelvin = scatter.single() ? System(*systems, id).sun().kelvin : systems->look.temperature;
    return worlds.tint.toward_first(kelvin < kWhitest ? kWarm : kCool, 1);
  }
  if (!scatter.single() && worlds.colors == Worlds::Colors::kNatural)
    return worlds.tint.toward_first(kWarm, 1);
  // The choice is made among the colours as they are before any shift, so that it holds during a drag.
  Worlds unshifted = worlds;
  unshifted.tint.hue_shift = 0;
  const PlanetColors colors = Planet(unshifted, id, scatter.straying()).colors;
  if (worlds.colors == Worlds::Colors::kCustom) return colors.dark;
  const bool accent_leads =
      !worlds.classic() && Oklch::of(colors.accent).chroma > 1.5 * Oklch::of(colors.dark).chroma;
  return hue_turned(accent_leads ? colors.accent : colors.dark, worlds.tint.hue_shift / 360);
}

std::string_view tint_name(const Layer& layer) {
  if (!has_tint(layer)) return {};
  const Worlds& worlds = *layer.worlds();
  if (!worlds.tint.used()) return worlds.colors == Worlds::Colors::kNatural ? kNaturalColors : "";
  for (const ColorScheme& palette : named_palettes()) {
    if (worlds.tint == Tint{1, palette.main, palette.second}) return palette.name;
  }
  return {};
}

void tint_bodies(Layer& layer, const ColorScheme& palette) {
  Worlds* worlds = layer.worlds();
  if (worlds == nullptr) return;
  worlds->tint = {1, palette.main, palette.second};
  tint_custom_colors(*worlds, worlds->tint);
}

void turn_hues_of_bodies(Layer& layer, double turns) {
  Worlds* worlds = layer.worlds();
  if (worlds == nullptr) return;
  worlds->tint.hue_shift = std::round(std::remainder(worlds->tint.hue_shift + 360 * turns, 360)) + 0.0;
  tint_custom_colors(*worlds, {.hue_shift = 360 * turns});
}

void clear_tint(Layer& layer) {
  Worlds* worlds = layer.worlds();
  if (worlds == nullptr) return;
  worlds->tint = {};
  worlds->colors = Worlds::Colors::kNatural;
}

}  // namespace sky
