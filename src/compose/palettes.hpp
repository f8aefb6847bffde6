// Recolours whole layers and scenes.
#pragma once

#include <optional>
#include <span>

#include "scene/scene.hpp"

namespace sky {

/// Three colours that belong together.
struct ColorScheme {
  std::string_view name;
  Color main;
  Color second;
  Color hot;
};

std::span<const ColorScheme> named_palettes();
/// The two strongest hues of a picture, and its highlights. `rgb` has three bytes to a pixel. Throws
/// InputError if it has no colour.
ColorScheme palette_of_picture(std::span<const uint8_t> rgb);

/// The colour that stands for a layer's hue. Empty for a layer that has no colour parameters, such as stars
/// and galaxies.
std::optional<Color> leading_color(const Layer& layer);
/// The colours that a layer shows at the view's centre. For a nebula in a scene with regions, these may
/// differ from its colour parameters.
std::optional<ColorScheme> colors_in_view(const Scene& scene, const Layer& layer);
/// The name of the palette that closely matches `colors_in_view`. Empty if none does.
std::string_view palette_name_in_view(const Scene& scene, const Layer& layer);
/// Sets each nebula's colour parameters to the colours that it shows at the view's centre. That place keeps
/// its look.
void state_colors_in_view(Scene& scene);
void apply_palette(Layer& layer, const ColorScheme& palette);
void turn_hues(Layer& layer, double turns);
/// Shifts the regions' palettes, so that the region at the view's centre shows the nebulae's colour
/// parameters unchanged.
void show_stated_colors_here(Scene& scene);

/// Rounded to what a hex colour can hold.
Color in_bytes(const Color& color);

}  // namespace sky
