#pragma once

#include "landing/land.hpp"
#include "render/landing/air_tables.hpp"
#include "visiting/system_sky.hpp"

namespace sky {

/// What lights a landscape, and its exposure, at one moment. The suns give their true light. The night is lit
/// as generously as a long exposure shows it. See shaders/landing/lights.glsl.
struct LandLight {
  LandLight() = default;
  /// The eye is so high above sea level. `direct_shares` are what moons and rings let through of each sun.
  LandLight(const Land& land, const AirTables& tables, const Neighbourhood& around, glm::dvec3 up,
            double height, std::span<const glm::vec3> direct_shares,
            const std::optional<PlaceInGalaxy>& galaxy);

  void send(const gl::Program& program) const;

  double exposure = 1;   ///< Over that of the globe from orbit.
  double star_gain = 1;  ///< Multiplies the stars and the galaxy, which daylight drowns.
  double night = 0;      ///< From 0 to 1.

 private:
  void add(glm::dvec3 direction, double radius, glm::vec3 color, double in_air = 1);
  void add_night_lights(const Neighbourhood& around, glm::dvec3 up,
                        const std::optional<PlaceInGalaxy>& galaxy);

  glm::dmat3 ground_{1};
  std::vector<glm::vec4> directions_;
  std::vector<glm::vec4> colors_;
  glm::vec3 starlight_{0}, underglow_{0};
  double lamplight_ = 0;
  double night_lift_ = 1;
  double veiling_ = 1;
};

}  // namespace sky
