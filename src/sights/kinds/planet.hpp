#pragma once

#include "scene/layers/planets.hpp"
#include "sights/kinds/planet_colors.hpp"
#include "sights/sight_kind.hpp"
#include "sights/sites.hpp"

namespace sky {

inline const ScatterRules kPlanetRules{.first_site = 0.8, .appears = 0.008, .dissolves = 2.4};

/// How a planet stands, and how it is lit.
struct Pose {
  glm::dvec2 axis{1, 0};     ///< Along its equator, on screen.
  double tilt = 0;           ///< How far its north pole leans toward the viewer, in turns.
  glm::dvec3 star{0, 0, 1};  ///< Toward its star: right, up, and toward the viewer.
};

/// One planet's own make. Lengths are in the radii of its globe.
struct Planet {
  static constexpr double kTopOfAir = 1.1;
  Planet(const Worlds& settings, uint64_t id, double straying);

  Worlds::Form form;
  PlanetColors colors;
  double ring_inner = 0;  ///< Both are 0 if it has no rings.
  double ring_outer = 0;
  double ring_depth = 0;  ///< The optical depth of the densest ring.
  int extra_octaves;      ///< Of detail, for a planet that can be seen from close by.
  double air;
  double storms;
  double great_storm;  ///< The radius of a giant's largest, or 0.
  double bands;        ///< Belts to a radian of latitude.
  double relief;
  double craters;  ///< From 0 to 1.
  double sea;
  double clouds;
  double ice_caps;  ///< The share of the way from a pole to the equator, in the sine of the latitude.

  bool ringed() const { return ring_outer > 0; }
  /// The globe's radius over that of the whole sight, which holds its air and its rings.
  double globe() const;
  Description describe(const Pose& pose) const;
};

/// The radius of a planet's sight over that of its site. It is 1 unless `sized_for` holds the globe's size.
double size_over_site(const Worlds& settings, uint64_t id, double straying);
/// Neither that nor its inverse exceeds this.
double most_size_over_site(const Worlds& settings);

Pose pose_of(const Planets& settings, uint64_t id);

/// For a planet of any layer. `starlight` is linear, and 1 lights a white surface white.
SightShader paint_planet(const Planet& planet, const Pose& pose, glm::vec3 starlight, ShaderValues& values);

}  // namespace sky
