// Colours by lightness, chroma and hue, in Björn Ottosson's Oklab. Turning the hue keeps how bright a colour
// looks.
#pragma once

#include "world/color.hpp"

namespace sky {

struct Oklch {
  double lightness = 0;
  double chroma = 0;
  double hue = 0;  ///< In turns.

  static Oklch of(const Color& color);
  /// Converts to sRGB. A colour that sRGB cannot show loses chroma until it fits.
  Color color() const;
  /// Interpolates toward `other`. The hue goes the short way round the circle, so that the path between two
  /// strong colours does not pass through grey.
  Oklch toward(const Oklch& other, double share) const;
};

Color hue_turned(const Color& color, double turns);

}  // namespace sky
