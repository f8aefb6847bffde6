#pragma once

#include "scene/layers/systems.hpp"
#include "sights/kinds/planet.hpp"

namespace sky {

/// A sun and the orbits of its planets and moons, which are sights of their own. Lengths are in the radii of
/// the site that holds them all.
struct System {
  static constexpr double kDisc =
      0.7;  ///< The radius of a sun's disc over that of its sight, which holds its flames too.
  static constexpr double kGlare = 4;  ///< The radius of its corona over that of its sight.

  /// The radii of the sights in a system of one layout.
  struct Proportions {
    double sun;
    double least_planet, most_planet;
    double least_moon, most_moon;

    explicit Proportions(const Systems& settings);
  };

  /// A planet or a moon.
  struct Body {
    uint64_t id = 0;
    glm::dvec2 place{0};
    double radius = 0;  ///< Of its sight.
    Pose pose{};
    int moons = 0;
    Orbit orbit{};
  };

  System(const Systems& settings, uint64_t id);

  uint64_t star_id;  ///< Of the point of light that it is from afar. It has the sun's shade.
  double activity;
  int planets;
  double tilt;  ///< Of the orbits, in degrees.

  Body planet(int index) const;
  Body moon(const Body& planet, int index) const;
  Body body(const Lineage& lineage) const;

  /// From 0 to 1: how far a sun's disc has faded in around its star.
  static double disc_share(const Sight& sun);
  /// The radius of a sun's sight at which that begins.
  static double least_disc_radius();

 private:
  Orbit orbit_around(glm::dvec2 centre, double distance, double parent_radius, double first_period) const;

  const Systems& settings_;
  uint64_t id_;
  glm::dvec2 axis_;
  double facing_;  // The cosine of the orbits' tilt.
  double start_;
};

/// What a planet or a moon of a system is like.
Planet world_of(const Systems& settings, const Sight& sight);

}  // namespace sky
