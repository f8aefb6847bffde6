#pragma once

#include "scene/layers/systems.hpp"
#include "sights/kinds/planet.hpp"

namespace sky {

/// A sun and the orbits of its planets, which are sights of their own. Lengths are in the radii of the site
/// that holds them all.
struct System {
  static constexpr double kSunRadius = 0.15;  ///< Of the sight, which holds the disc and its flames.
  static constexpr double kDisc = 0.7;        ///< The disc's radius over that.
  static constexpr double kGlare = 4;         ///< The corona's radius over that.

  static constexpr double kLeastPlanet = 0.035;  ///< The range of the radii of its planets' sights.
  static constexpr double kMostPlanet = 0.07;

  struct Orbit {
    uint64_t id;
    glm::dvec2 place;
    double radius;  ///< Of the planet's sight.
    Pose pose;
  };

  System(const Systems& settings, uint64_t id);

  uint64_t star_id;  ///< Of the point of light that it is from afar. It has the sun's shade.
  double activity;
  int planets;
  double tilt;  ///< Of the orbits, in degrees.

  Orbit orbit(int index) const;
  /// From 0 to 1: how far a sun's disc has faded in around its star.
  static double disc_share(const Sight& sun);

 private:
  uint64_t id_;
  glm::dvec2 axis_;
  double facing_;  // The cosine of the orbits' tilt.
  double start_;
};

}  // namespace sky
