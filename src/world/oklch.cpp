#include "world/oklch.hpp"

#include <glm/common.hpp>
#include <glm/mat3x3.hpp>
#include <glm/matrix.hpp>
#include <numbers>

#include "world/exact_math.hpp"

namespace sky {
namespace {

// Oklab's two matrices, written column by column: from linear sRGB to the responses of the eye's cones, and
// from the cube roots of those to Lab.
constexpr glm::dmat3 kConesOfLight{0.4122214708, 0.2119034982, 0.0883024619, 0.5363325363, 0.6806995451,
                                   0.2817188376, 0.0514459929, 0.1073969566, 0.6299787005};
constexpr glm::dmat3 kLabOfCones{0.2104542553, 1.9779984951,  0.0259040371, 0.7936177850, -2.4285922050,
                                 0.7827717662, -0.0040720468, 0.4505937099, -0.8086757660};

double decoded(double display) {
  return display <= 0.04045 ? display / 12.92 : std::pow((display + 0.055) / 1.055, 2.4);
}
double encoded(double light) {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

glm::dvec3 light_of(glm::dvec3 lab) {
  static const glm::dmat3 kConesOfLab = glm::inverse(kLabOfCones);
  static const glm::dmat3 kLightOfCones = glm::inverse(kConesOfLight);
  const glm::dvec3 roots = kConesOfLab * lab;
  return kLightOfCones * (roots * roots * roots);
}

bool can_be_shown(glm::dvec3 light) { return glm::clamp(light, -1e-6, 1 + 1e-6) == light; }

}  // namespace

Oklch Oklch::of(const Color& color) {
  const glm::dvec3 cones = kConesOfLight * glm::dvec3(decoded(color.r), decoded(color.g), decoded(color.b));
  const glm::dvec3 lab = kLabOfCones * glm::dvec3(std::cbrt(cones.x), std::cbrt(cones.y), std::cbrt(cones.z));
  return {lab.x, std::hypot(lab.y, lab.z), std::atan2(lab.z, lab.y) / (2 * std::numbers::pi)};
}

Color Oklch::color() const {
  constexpr int kHalvings = 14;
  const glm::dvec3 grey(lightness, 0, 0);
  const glm::dvec3 tint(0, chroma * exact_cos(hue), chroma * exact_sin(hue));
  double kept = 1;
  if (!can_be_shown(light_of(grey + tint))) {
    kept = 0;
    for (int halving = 1; halving <= kHalvings; ++halving) {
      const double more = kept + std::ldexp(1.0, -halving);
      if (can_be_shown(light_of(grey + more * tint))) kept = more;
    }
  }
  const glm::dvec3 light = glm::clamp(light_of(grey + kept * tint), 0.0, 1.0);
  return {encoded(light.r), encoded(light.g), encoded(light.b)};
}

Oklch Oklch::toward(const Oklch& other, double share) const {
  return {std::lerp(lightness, other.lightness, share), std::lerp(chroma, other.chroma, share),
          hue + share * std::remainder(other.hue - hue, 1.0)};
}

Color hue_turned(const Color& color, double turns) {
  if (turns == 0) return color;
  Oklch turned = Oklch::of(color);
  turned.hue += turns;
  return turned.color();
}

}  // namespace sky
