#pragma once

#include <glm/mat3x3.hpp>

#include "scene/layers/planets.hpp"
#include "sights/bodies/planet_colors.hpp"
#include "sights/bodies/world_classes.hpp"
#include "sights/dice.hpp"
#include "sights/placing/sites.hpp"
#include "sights/sight_kind.hpp"

namespace sky {

inline const ScatterRules kPlanetRules{.first_site = 0.8, .appears = 0.008, .dissolves = 2.4};

/// How a planet stands, and how it is lit.
struct Pose {
  glm::dvec2 axis{1, 0};     ///< Along its equator, on screen.
  double tilt = 0;           ///< How far its north pole leans toward the viewer, in turns.
  glm::dvec3 star{0, 0, 1};  ///< Toward its star: right, up, and toward the viewer.
};

/// A body that may cast its shadow on another. Lengths are in the radii of the other's sight, with the axes
/// of the screen.
struct Occluder {
  glm::dvec3 place{0};
  double radius = 0;
};

/// What lights a planet, besides the direction of its star. Only a planet that has a class heeds more than
/// `starlight`.
struct Lighting {
  glm::vec3 starlight{1};  ///< Linear; 1 lights a white surface white.
  float dimming = 1;       ///< Multiplies all its light, and its own glow too.
  double radius = 0;       ///< Of its sight on screen. The eye adapts to a comet that fills the view.
  std::array<Occluder, 2> occluders{};
  glm::dvec3 second_star{0, 0, 1};  ///< Toward the fainter sun of a pair.
  glm::vec3 second_starlight{0};    ///< As a share of `starlight`.
  glm::dvec3 planetshine{
      0};  ///< Toward a moon's planet. Its length is the share of the starlight that comes from there.
};

/// One planet's own make. Lengths are in the radii of its globe.
struct Planet {
  static constexpr double kTopOfAir = 1.1;
  Planet(const Worlds& settings, uint64_t id, double straying);

  WorldClass world_class;  ///< Never kAny.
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
  double glow = 0;  ///< From 0 to 1: of its cities or its lava.
  double close_detail = 0;
  bool pictured = false;  ///< Its ground is its layer's picture.
  double day = 0;         ///< The seconds that it takes to turn, at a motion of 1.

  bool ringed() const { return ring_outer > 0; }
  /// Whether a camera can land on it.
  bool has_ground() const {
    return world_class >= WorldClass::kTemperate && world_class != WorldClass::kComet;
  }
  /// The globe's radius over that of the whole sight, which holds its air and its rings.
  double globe() const;
  /// The height over which its air thins by a factor of e.
  double scale_height() const;
  Description describe(const Pose& pose) const;

 private:
  void take_after_class(const Worlds& settings, Dice& dice);
  Description describe_class() const;
};

/// The radius of a planet's sight over that of its site. It is 1 unless `sized_for` holds the globe's size.
double size_over_site(const Worlds& settings, uint64_t id, double straying);
/// Neither that nor its inverse exceeds this.
double most_size_over_site(const Worlds& settings);

Pose pose_of(const Planets& settings, uint64_t id);
/// Makes a single planet stand, and be lit, in this way.
void set_pose(Planets& settings, const Pose& pose);
int moon_count(const Planets& settings, uint64_t id);

/// The axes of a planet's ground, as its shader has turned them by now, with those of the screen. y is north,
/// and z points to longitude 0.
glm::dmat3 ground_axes(const Planet& planet, const Pose& pose, const SceneClock& clock);
/// The same for a globe with this pole, along and across `axis`, that has made so many turns.
glm::dmat3 ground_axes(glm::dvec2 axis, glm::dvec3 pole, double turns);

/// For a planet of any layer. The clock already runs at the layer's rate of motion.
SightShader paint_planet(const Planet& planet, const Pose& pose, const Lighting& lighting,
                         const SceneClock& clock, ShaderValues& values);

}  // namespace sky
