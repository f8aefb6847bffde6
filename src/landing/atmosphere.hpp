#pragma once

#include "sights/bodies/planet.hpp"

namespace sky {

/// A world's air, as it is seen from within. Coefficients are for each km at sea level, in red, green and
/// blue. The defaults are the Earth's on a very clear day, as Hillaire (2020) gives them.
struct Atmosphere {
  glm::vec3 gas_scattering{5.802e-3, 13.558e-3, 33.1e-3};
  glm::vec3 haze_scattering{3.996e-3F};
  glm::vec3 haze_extinction{4.44e-3F};
  glm::vec3 haze_asymmetry{0.8F};
  /// At 25 km. It falls off evenly to nothing at 10 and at 40.
  glm::vec3 ozone_absorption{0.65e-3, 1.881e-3, 0.085e-3};
  glm::vec3 scale_heights{8, 1.2, 0.3};  ///< Of the gas, the haze, and the mist that lies in valleys.
  float mist = 0;                        ///< Its density over that of the haze.

  /// It has the colour and the depth of the air around the world's globe.
  static Atmosphere of(const Planet& world);
  bool operator==(const Atmosphere&) const = default;

  double top() const { return 9 * std::max(scale_heights.x, scale_heights.y); }
  /// The optical depth straight up from a height.
  glm::vec3 depth_above(double height) const;
};

}  // namespace sky
