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
  /// What sRGB cannot show loses chroma until it can.
  Color color() const;
  /// The hue goes the short way round, so that no grey lies between two strong colours.
  Oklch toward(const Oklch& other, double share) const;
};

Color hue_turned(const Color& color, double turns);

}  // namespace sky
