#include "compose/variation_set.hpp"

#include <glm/common.hpp>

#include "compose/palettes.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

bool may_vary(const Layer& layer) { return layer.visible && !layer.locked; }

double hue_distance(const Color& one, const Color& other) {
  return std::abs(std::remainder(Oklch::of(one).hue - Oklch::of(other).hue, 1.0));
}

double distance_between(const ColorScheme& one, const ColorScheme& other) {
  return hue_distance(one.main, other.main) + hue_distance(one.second, other.second);
}

/// Picks palettes one by one, each as unlike as possible to the earlier ones and to the colours that show
/// now.
std::vector<ColorScheme> distinct_palettes(const std::optional<ColorScheme>& now, int count, int page) {
  const std::span<const ColorScheme> all = named_palettes();
  std::vector<ColorScheme> chosen;
  const auto novelty = [&](const ColorScheme& palette) {
    double least = now ? distance_between(palette, *now) : 1;
    for (const ColorScheme& other : chosen) least = std::min(least, distance_between(palette, other));
    return least;
  };
  // The page sets the first one, and so reshuffles the rest.
  constexpr double kAlike = 0.1;
  size_t first = size_t(page) * 5 + 6;
  while (novelty(all[first % all.size()]) < kAlike) ++first;
  chosen.push_back(all[first % all.size()]);
  while (std::ssize(chosen) < count) {
    chosen.push_back(*std::max_element(all.begin(), all.end(), [&](const auto& one, const auto& other) {
      return novelty(one) < novelty(other);
    }));
  }
  return chosen;
}

Color moved_toward(const Color& from, const Color& to, double share) {
  return share >= 1 ? to : in_bytes(Oklch::of(from).toward(Oklch::of(to), share).color());
}

/// The layer whose colours set the scene's: the frontmost nebula, or else any that takes a palette.
std::optional<size_t> leading_layer(const Scene& scene) {
  std::optional<size_t> leader;
  bool has_nebula = false;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    const bool is_nebula = layer.as<Nebula>() != nullptr;
    if (!may_vary(layer) || !leading_color(layer) || (has_nebula && !is_nebula)) continue;
    leader = index;
    has_nebula = is_nebula;
  }
  return leader;
}

/// Tints a sight that has no colour parameters. A galaxy keeps its old, yellow stars, which make it look
/// real.
void tint_sight(Layer& layer, const ColorScheme& palette, double share) {
  if (auto* galaxies = std::get_if<Galaxies>(&layer.settings); galaxies != nullptr && layer.placed()) {
    galaxies->arm_color =
        moved_toward(galaxies->arm_color, in_bytes(glm::mix(palette.main, Color(1), 0.35)), share);
    galaxies->knot_color = moved_toward(galaxies->knot_color, palette.second, share);
  }
  if (auto* planets = std::get_if<Planets>(&layer.settings);
      planets != nullptr && planets->worlds.colors == Worlds::Colors::kCustom) {
    Worlds& worlds = planets->worlds;
    const double turns =
        share * std::remainder(Oklch::of(palette.second).hue - Oklch::of(worlds.dark_color).hue, 1.0);
    for (Color* color : {&worlds.light_color, &worlds.dark_color, &worlds.accent_color})
      *color = in_bytes(hue_turned(*color, turns));
  }
}

/// In a sky with no gas, colour can come only from the stars. `place` runs from 0, for red, to 1, for blue.
void tint_stars(Layer& layer, double place, double share) {
  const auto move = [&](const Parameter& parameter, double goal) {
    const double now = share_of(std::get<double>(parameter.get()), parameter.range);
    parameter.set(value_at(std::lerp(now, goal, share), parameter.range));
  };
  const Parameters parameters = parameters_of(layer);
  if (layer.look() != nullptr) {
    move(parameters.find("temperature"), 0.05 + 0.9 * place);
    move(parameters.find("saturation"), 0.8);
  } else if (layer.as<StarNest>() != nullptr) {
    move(parameters.find("blue_power"), 0.6 * (1 - place) * (1 - place));
    move(parameters.find("saturation"), 0.3 + 0.7 * glm::fract(3 * place));
  }
}

}  // namespace

std::vector<Scene> variation_set(const Scene& scene, int count, int page, const Varying& varying) {
  Varying all_but_colors = varying;
  all_but_colors.colors = false;
  std::vector<Scene> set;
  for (int number = 1; number <= count; ++number)
    set.push_back(variation_of(scene, page * count + number, all_but_colors));
  if (!varying.colors || varying.amount == 0) return set;

  // At the default amount and above, the new palette replaces the old colours completely.
  const double share = std::min(varying.amount / Varying().amount, 1.0);
  const std::optional<size_t> leader = leading_layer(scene);
  const std::optional<ColorScheme> now = leader ? colors_in_view(scene, scene.layers[*leader]) : std::nullopt;
  const std::vector<ColorScheme> palettes = distinct_palettes(now, count, page);
  for (size_t number = 0; number < set.size(); ++number) {
    Scene& varied = set[number];
    const ColorScheme& goal = palettes[number];
    for (size_t index = 0; index < varied.layers.size(); ++index) {
      Layer& layer = varied.layers[index];
      if (!may_vary(layer)) continue;
      tint_sight(layer, goal, share);
      if (!now) {
        tint_stars(layer, glm::fract((double(number) * 3 + 0.5) / count + 0.382 * page), share);
      } else if (const std::optional<ColorScheme> own = colors_in_view(scene, scene.layers[index])) {
        // Layers that differed in colour still do: those behind the leader alternate the palette's two gases.
        const bool swapped = layer.as<Nebula>() != nullptr && (*leader - index) % 2 == 1;
        apply_palette(layer, {"", moved_toward(own->main, swapped ? goal.second : goal.main, share),
                              moved_toward(own->second, swapped ? goal.main : goal.second, share),
                              moved_toward(own->hot, goal.hot, share)});
      }
    }
    if (leader && varied.layers[*leader].as<Nebula>() != nullptr) show_stated_colors_here(varied);
  }
  return set;
}

}  // namespace sky
