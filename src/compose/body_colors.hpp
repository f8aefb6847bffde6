// What the panel's Palette and Hue do to layers of planets and systems. Their bodies have colours of their
// own, so these work through the layer's Tint. Variations do not use them.
#pragma once

#include "compose/palettes.hpp"

namespace sky {

/// Whether a layer is one of planets or of systems. The functions below do nothing to any other.
bool has_tint(const Layer& layer);

/// The colour that stands for the layer's hue: the strongest of a single planet, or that of a sun.
Color leading_body_color(const Scene& scene, const Layer& layer);
/// "Natural", the name of the palette that tints the layer, or empty.
std::string_view tint_name(const Layer& layer);
inline constexpr std::string_view kNaturalColors = "Natural";

void tint_bodies(Layer& layer, const ColorScheme& palette);
void turn_hues_of_bodies(Layer& layer, double turns);
/// Gives the bodies their own colours back.
void clear_tint(Layer& layer);

}  // namespace sky
