// Colour in one move: whole layers and scenes, recoloured.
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

/// The colour by which a layer's hue goes. Empty for one that has no free colours, as stars and galaxies have
/// not.
std::optional<Color> leading_color(const Layer& layer);
/// The colours that a layer has at the view's centre. For a nebula in a scene with regions, those may not be
/// the ones that it states.
std::optional<ColorScheme> colors_in_view(const Scene& scene, const Layer& layer);
/// The name of the palette that those are, or are very like. It is empty if there is none.
std::string_view palette_name_in_view(const Scene& scene, const Layer& layer);
/// Makes every nebula state the colours that it has at the view's centre, which leaves that place as it
/// looks.
void state_colors_in_view(Scene& scene);
void apply_palette(Layer& layer, const ColorScheme& palette);
void turn_hues(Layer& layer, double turns);
/// Makes the region at the view's centre the one that has the stated colours.
void show_stated_colors_here(Scene& scene);

/// Rounded to what a hex colour can hold.
Color in_bytes(const Color& color);

}  // namespace sky
