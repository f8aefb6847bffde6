#pragma once

#include "sights/bodies/system_sun.hpp"

namespace sky {

/// A sun and the orbits of all that goes round it, at one moment. Each body is a sight of its own. Lengths
/// are in the radii of the site that holds them all.
///
/// The plane of the orbits is divided into rings of equal width, each with one planet or the belt, so no
/// orbits cross.
class System {
 public:
  /// The numbers of the belt and the first comet, in Lineage::planet.
  static constexpr int kBelt = Systems::kMostPlanets, kFirstComet = kBelt + 1;
  static constexpr int kRocks =
      400;  ///< So many of a belt's rocks are sights. They are numbered from the largest down.

  /// The radii of the sights in a system of one layout.
  struct Proportions {
    double sun;  ///< Of one like ours.
    double least_planet, most_planet;
    static constexpr double kComet = 0.05;

    explicit Proportions(const Systems& settings);
    static double rock(int number) { return 0.0085 * std::pow(number + 1, -0.36); }
  };

  /// The clock is that of the scene.
  System(const Systems& settings, uint64_t id, const SceneClock& clock = {});

  uint64_t star_id;  ///< Of the point of light that it is from afar. It has the sun's shade.
  int planets;
  bool has_belt = false;
  int comets = 0;
  double tilt;  ///< Of the orbits, in degrees.
  OrbitalPlane plane;

  SystemSun sun() const { return {settings_, star_id, activity_}; }
  double sun_radius() const;
  Body planet(int index) const;
  Body moon(const Body& planet, int index) const { return planet.moon(index, plane, clock_); }
  /// Its place is that of the sun, and its radius that of its outer edge.
  Body belt() const;
  Body rock(const Body& belt, int index) const;
  Body comet(int index) const;
  Body body(const Lineage& lineage) const;

  /// The true distance of a body from its sun, in AU. The picture shows only the order of the orbits.
  double distance_of(const Body& body) const { return body.warmth * std::sqrt(sun().luminosity); }
  /// The true radius within which a planet can keep moons, in its own radii. It must have a class.
  double hill_radius(const Body& planet) const;
  Lighting lighting(const Lineage& lineage) const;
  const SceneClock& clock() const { return clock_; }

 private:
  /// The radius of the orbit that lies `rings` out from the inner edge of the first ring.
  double orbit_radius(double rings) const;
  double warmth_at(double rings) const;
  /// Puts a body on an orbit, where it has `turns` at time 0, and lights it.
  void set_in_orbit(Body& body, double distance, double turns, Dice& dice) const;
  int ring_of_planet(int index) const { return has_belt && index >= belt_ring_ ? index + 1 : index; }

  const Systems& settings_;
  uint64_t id_;
  SceneClock clock_;  // It runs at the layer's rate of motion.
  double activity_;
  double start_;
  int rings_;
  int belt_ring_ = 0;
  double first_warmth_, last_warmth_;
};

}  // namespace sky
