#pragma once

#include "scene/parameter.hpp"

namespace sky {

/// Recolours the natural colours of planets, moons, comets and suns. Each colour keeps its lightness, so a
/// body keeps its markings.
struct Tint {
  double amount = 0;
  Color color = from_hex(0x1f9bd1);
  Color second_color = from_hex(0xf56a3c);
  double hue_shift = 0;  ///< In degrees.

  bool operator==(const Tint&) const = default;
  bool used() const { return amount > 0 || hue_shift != 0; }

  /// These draw a colour toward the first or the second tint, and then shift its hue. `strength` is the share
  /// of the tint's chroma that even a grey takes on.
  Color toward_first(const Color& natural, double strength) const { return toward(natural, color, strength); }
  Color toward_second(const Color& natural, double strength) const {
    return toward(natural, second_color, strength);
  }

  void declare(Parameters& parameters, bool active) {
    parameters.when(active);
    parameters.add("tint", amount, {0, 1}, "How far natural colours are drawn toward the two tints");
    parameters.when(active && amount > 0);
    parameters.add("tint_color", color, "Tint of suns, haze and most of a surface");
    parameters.add("second_tint_color", second_color, "Tint of storms, seas, lava and a sun's companion");
    parameters.when(active);
    parameters.add("hue_shift", hue_shift, {-180, 180, "°"},
                   "Turns natural and tinted colours around the colour wheel");
    parameters.when(true);
  }

 private:
  Color toward(const Color& natural, const Color& goal, double strength) const;
};

}  // namespace sky
