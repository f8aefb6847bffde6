#include "scene/layers/parts/tint.hpp"

#include <algorithm>
#include <glm/common.hpp>

#include "world/oklch.hpp"

namespace sky {

Color Tint::toward(const Color& natural, const Color& goal, double strength) const {
  constexpr double kFullChroma =
      0.12;  // A tint with less than this also drains a colour, and a grey one drains it all.
  if (!used()) return natural;
  const Oklch own = Oklch::of(natural);
  const Oklch wanted = Oklch::of(goal);
  const double chroma =
      std::max(own.chroma * std::min(wanted.chroma / kFullChroma, 1.0), strength * wanted.chroma);
  const Color tinted = Oklch{own.lightness, chroma, wanted.hue}.color();
  return hue_turned(glm::mix(natural, tinted, amount), hue_shift / 360);
}

}  // namespace sky
