#pragma once

#include "scene/layers/systems.hpp"
#include "sights/bodies/body.hpp"

namespace sky {

using SunClass = Systems::SunClass;

/// The sun of a system.
struct SystemSun {
  static constexpr double kGlare = 4;  ///< The radius of its corona over that of its sight.
  /// The range of `size_of`.
  static constexpr double kLeastSize = 0.75, kMostSize = 1.7;

  /// Never kAny. `star_id` is that of the point of light that it is from afar.
  static SunClass class_of(const Systems& settings, uint64_t star_id);
  /// The radius of its sight, over that of a sun like ours.
  static double size_of(SunClass sun_class);

  /// From this radius on, for a sun like ours, its star's glow and spikes fade over three doublings.
  static double largest_dazzling_radius(SunClass sun_class);

  SystemSun(const Systems& settings, uint64_t star_id, double own_activity);

  uint64_t id;
  SunClass sun_class;
  double kelvin;
  double activity;
  double disc;  ///< Its radius over that of the sight, which holds its flames, or its disc of dust, too.
  double luminosity;  ///< These three are in those of our Sun.
  double mass;
  double radius;
  double companion_kelvin = 0;  ///< These two are 0 unless it is a pair.
  double companion_share = 0;   ///< The smaller sun's radius over that of the larger.

  /// From 0 to 1: how far its disc has faded in around its star, for a sight of this radius.
  static double disc_shown(double radius);
  /// The radius at which that begins.
  static double least_painted_radius();

  /// From the larger of a pair to the smaller, in the radii of the sight.
  glm::dvec3 companion_offset(const OrbitalPlane& plane, const SceneClock& clock) const;
  /// The seconds that it takes to turn, at a motion of 1.
  double day() const;
  Description describe() const;
};

/// The colour of a sun of this temperature, with its layer's brightness.
glm::vec3 sun_color(const Systems& settings, const SystemSun& sun, double kelvin);
/// `dimming` multiplies its light.
SightShader paint_sun(const Systems& settings, const SystemSun& sun, const OrbitalPlane& plane,
                      const Sight& sight, float dimming, ShaderValues& values);

}  // namespace sky
