#include "landing/atmosphere.hpp"

namespace sky {

Atmosphere Atmosphere::of(const Planet& world) {
  using enum Worlds::Class;
  const glm::vec3 color = to_linear(world.colors.air) + 1e-3F;
  const glm::vec3 hue = color / std::max({color.r, color.g, color.b});
  // Gas makes a sky blue, and dust makes it any other colour.
  const auto blue = float(smooth(2 * (hue.b - hue.r)));
  const auto depth = float(world.air * smooth(world.air / 0.45));

  Atmosphere air;
  air.gas_scattering =
      33.1e-3F * depth *
      glm::mix(0.1F * glm::vec3(0.175, 0.41, 1), glm::sqrt(hue * glm::vec3(0.19, 0.43, 1)), blue);
  // Over the whole band of a screen's red, ozone takes far more than at the one wavelength of the default.
  air.ozone_absorption = depth * blue * glm::vec3(1.95e-3, 2.05e-3, 0.085e-3);
  air.scale_heights.y = std::lerp(9.0F, 1.5F, blue);
  air.haze_extinction = glm::vec3(depth * std::lerp(0.06F, 0.008F, blue));
  air.mist = std::lerp(0.3F, 1.0F, blue);
  // Grains of dust are about as large as a wave of light, and send blue light most nearly onward.
  air.haze_asymmetry = glm::mix(glm::vec3(0.55, 0.66, 0.8), glm::vec3(0.76F), blue);
  glm::vec3 albedo = glm::mix(0.95F * glm::pow(hue, glm::vec3(0.42F)), glm::vec3(0.92F), blue);
  if (world.world_class == kHazy || world.world_class == kVeiled) {
    air.scale_heights = {20, 22, 0.5};
    air.haze_extinction =
        depth * (world.world_class == kHazy ? 0.022F : 0.05F) * glm::pow(hue, glm::vec3(-0.25));
    air.haze_asymmetry = glm::vec3(0.62F);
    air.mist = 2.5F;
    air.gas_scattering = {};
    albedo = glm::vec3(0.98, 0.89, 0.86) * glm::pow(hue, glm::vec3(0.34F));
  }
  if (world.world_class == kLava) albedo *= 0.6F;
  if (world.world_class == kFrozen) air.scale_heights = {16, 9, 0.6};
  air.haze_scattering = air.haze_extinction * albedo;
  return air;
}

glm::vec3 Atmosphere::depth_above(double height) const {
  const glm::vec3 amounts = scale_heights * glm::exp(-float(std::max(height, 0.0)) / scale_heights);
  return gas_scattering * amounts.x + haze_extinction * (amounts.y + mist * amounts.z) +
         ozone_absorption * float(15 * smooth((40 - height) / 30));
}

}  // namespace sky
