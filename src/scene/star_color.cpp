#include "scene/star_color.hpp"

#include <glm/exponential.hpp>
#include <glm/geometric.hpp>

namespace sky {
namespace {

glm::vec3 with_unit_luminance(glm::vec3 color) {
  return color / glm::dot(color, glm::vec3(glsl::kLuminanceRed, glsl::kLuminanceGreen, glsl::kLuminanceBlue));
}

}  // namespace

glm::vec3 black_body(double kelvin) {
  // Planck's law at the dominant wavelengths of the sRGB primaries, in micrometres.
  constexpr double kSecondRadiationConstant = 14388;
  const glm::dvec3 exponent = kSecondRadiationConstant / glm::dvec3(0.612, 0.549, 0.464);
  return with_unit_luminance((glm::exp(exponent / 6500.0) - 1.0) / (glm::exp(exponent / kelvin) - 1.0));
}

glm::vec3 star_color(const StarLook& look, uint64_t id) {
  return with_unit_luminance(
      glm::pow(black_body(look.temperature_of(id)), glm::vec3(float(look.saturation))));
}

StarPalette::StarPalette(const StarLook& look, double gain) {
  for (size_t index = 0; index < colors_.size(); ++index)
    colors_[index] = star_color(look, index) * float(gain);
}

}  // namespace sky
