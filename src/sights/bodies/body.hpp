// What the planets of a system and those that stand alone have in common: moons, shadows and cards.
#pragma once

#include "scene/layers/systems.hpp"
#include "sights/bodies/planet.hpp"

namespace sky {

/// The plane in which some bodies go round, as it is seen. The half that is higher on its short axis is
/// farther away.
struct OrbitalPlane {
  glm::dvec2 axis{1, 0};  ///< Its long axis on screen.
  double facing = 1;      ///< The cosine of its tilt.

  /// A point of the plane with the axes of the screen, where z is toward the viewer.
  glm::dvec3 on_screen(glm::dvec2 point) const;
  /// Turns a direction that is given from the long axis into one on screen.
  glm::dvec2 from_axis(glm::dvec2 direction) const;
  /// False only if a ring of the plane, between two distances from the origin, lies clear of `rect` on
  /// screen.
  bool ring_may_meet(double inner, double outer, const Rect& rect) const;
  /// The period follows by Kepler's third law from `first_period`, that of an orbit which skims the parent's
  /// sight.
  Orbit orbit(glm::dvec2 centre, double distance, double parent_radius, double first_period) const;
};

/// A planet, a moon, an asteroid or a comet, at one moment. Lengths are in the radii of the site that holds
/// it.
struct Body {
  // In the radii of their planet's sight.
  static constexpr double kMostMoon = 0.2;
  static constexpr double kInnermostMoon = 1.3, kOutermostMoon = 2.5;

  uint64_t id = 0;
  Worlds worlds{};  ///< Its layer's settings, with its own class.
  double straying = 1;
  glm::dvec3 place{0};
  double radius = 0;  ///< Of its sight, before `growth`.
  Pose pose{};
  int moons = 0;
  Orbit orbit{};
  double warmth = 5;     ///< The distance in AU at which our Sun gives as much light as its own does.
  double radius_km = 0;  ///< Of a moon that is to scale with its planet. See `radius_km_of`.

  Planet world() const { return {worlds, id, straying}; }
  /// See `size_over_site`.
  double growth() const { return size_over_site(worlds, id, straying); }
  Body moon(int number, const OrbitalPlane& plane, const SceneClock& clock) const;
  /// The width of its large moon over its own. It is 0 for all but a few small planets of the varied census.
  double large_moon() const;
};

/// What holds for all the moons of a layer, in the radii of their planet's sight.
struct MoonBounds {
  double least = 0.03, most = Body::kMostMoon;
  double reach = Body::kOutermostMoon + Body::kMostMoon;

  explicit MoonBounds(const Worlds& settings) {
    if (settings.varied()) std::tie(least, most, reach) = std::tuple(0.014, 0.8, 4.2);
  }
};

struct LitBody {
  Body body;
  glm::vec3 starlight;  ///< As in Lighting.
  OrbitalPlane plane;   ///< That of its moons.
};

/// The body that a sight of such a layer is. It must not be a sun or a belt.
LitBody body_of_sight(const Planets& settings, const Sight& sight);
LitBody body_of_sight(const Systems& settings, const Sight& sight);

/// The radius of a planet's umbra as it is drawn, at a distance behind it. Both are in the radii of its
/// globe.
double umbra_behind(const Body& planet, double distance);

/// The shadows that fall on a planet if `moon` is negative, and otherwise those on that moon, with its
/// planetshine.
Lighting lighting_among_moons(const Body& planet, int moon, const OrbitalPlane& plane,
                              const SceneClock& clock);

/// A body's card, with its place among the `number`ed satellites of a parent, if it has one.
Description describe_body(const Body& body, bool is_moon, uint64_t parent, int number);

/// Sight::precedence, for a body that goes round a parent with this place and radius.
float precedence_of(const Body& body, glm::dvec3 parent_place, double parent_radius);

/// The family of the planets of a layer. It is another if the layer states a class of moon, say.
Family family_of_planets(const Worlds& settings);

}  // namespace sky
