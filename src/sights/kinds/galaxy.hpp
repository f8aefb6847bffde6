#pragma once

#include "scene/layers/galaxies.hpp"
#include "sights/dice.hpp"
#include "sights/sight.hpp"

namespace sky {

/// Where a galaxy of a cosmic web lies. It is kept in the two lowest bits of the galaxy's id.
enum class GalaxyRole { kAlone, kInCluster, kHeartOfCluster };
inline GalaxyRole role_of(uint64_t id) { return GalaxyRole(id & 3); }
inline uint64_t with_role(uint64_t id, GalaxyRole role) { return (id & ~uint64_t{3}) | uint64_t(role); }

/// One galaxy's own make. Lengths are in its radii, and angles in turns.
struct Galaxy {
  Galaxy(const Galaxies& settings, uint64_t id);

  Galaxies::Form form;   ///< Never kAny or kEvery.
  glm::dvec2 axis;       ///< The long one, on screen.
  double hand;           ///< 1, or -1 for a mirror image.
  double facing;         ///< The cosine of its tilt.
  double stated_facing;  ///< The same, before an elliptical or an irregular form adjusts it.
  int arms;
  double winding;  ///< Turns for each doubling of the radius.
  double start;    ///< Where the first arm, or the bar, points.
  double turn;     ///< The part of `start` by which the layer has turned the whole disc.
  double wander;   ///< Sets the kinks in the arms.
  double bar = 0;  ///< Half its length.
  double raggedness;
  double bulge_radius;  ///< Holds half of the bulge's light.
  double bulge_light;
  double bulge_roundness;  ///< Its thickness over its width.
  double disc_light = 1;
  double young_light;
  double dust;
  double knots;
  double warmth;  ///< From -1 to 1: how much bluer or redder it is than most.

  double ring = 0;     ///< The radius of the ring to which its young stars and its dust keep, or 0.
  double outflow = 0;  ///< The light of the gas that a starburst blows out of its poles.
  double jet = 0;      ///< The light of an elliptical's jet.
  double tails = 0;    ///< The light of a pair's tidal tails. If it is not 0, the disc is drawn twice.
  /// Linear, with the layer's brightness.
  glm::vec3 old_color;
  glm::vec3 young_color;
  glm::vec3 knot_color;
  glm::vec3 outer_tint{0.8, 0.92, 1.25};  ///< The hue of its outer disc, which is younger.
  bool is_giant = false;                  ///< It lies at the heart of a cluster.

  bool is_shapeless() const {
    return form == Galaxies::Form::kIrregular || form == Galaxies::Form::kStarburst;
  }
  /// Half the height of the ellipse that holds all its light.
  double height() const;
  /// The short axis over the long one, for a disc of this thickness.
  double squash(double thickness) const;
  /// From 0 to 1: how much of an arm there is at a point of the disc. The counterpart of galaxy/arms.glsl.
  double arm_at(glm::dvec2 point) const;
  /// A whole number on the crest of each arm.
  double arm_phase(glm::dvec2 point) const;
  /// Multiplies its light at a point, along its axis and across it, while it has this radius on screen. The
  /// eye adapts to the glow within half a view of that point. The counterpart of galaxy/galaxy.frag.
  double exposure_at(glm::dvec2 point, double radius, double adaptation) const;
  /// The light to which that brings a bulge down, over that of `old_color`.
  double adapted_light(double radius) const;

 private:
  void take_rarer_form(const Galaxies& settings, Dice& dice);
  void vary_widely(Dice& dice);
  void take_style(const Galaxies& settings, uint64_t id);
};

}  // namespace sky
