// Colours as designers' swatches give them, in sRGB. A result may lie outside the range from 0 to 1.
#pragma once

#include "world/color.hpp"

namespace sky {

/// Cyan, magenta and yellow, and black, each from 0 to 1. With no printer's profile, this is an
/// approximation.
Color color_of_inks(const glm::dvec3& inks, double black);

/// Each from 0 to 1. The hue is in turns from red.
Color color_of_hsb(double hue, double saturation, double brightness);

/// CIELAB under the D50 white, as Adobe uses it. The lightness is from 0 to 100.
Color color_of_lab(double lightness, double a, double b);

}  // namespace sky
