// The regions of a scene with variety. Noise that is far coarser than the view sets the style of each place.
#pragma once

#include <glm/vec3.hpp>

#include "world/lattice.hpp"
#include "world/noise/value_noise.hpp"

namespace sky {

/// How a place differs from what its scene states.
struct RegionStyle {
  float palette = 0;   ///< Steps around the PaletteRing.
  float coverage = 0;  ///< These two are added to a nebula's own.
  float dust = 0;
  float stars = 1;  ///< The share of the stars that shows.

  static RegionStyle between(const RegionStyle& from, const RegionStyle& to, float share) {
    return {glm::mix(from.palette, to.palette, share), glm::mix(from.coverage, to.coverage, share),
            glm::mix(from.dust, to.dust, share), glm::mix(from.stars, to.stars, share)};
  }
};

/// At one zoom it is a function of the world, and layers with different parallaxes agree on it at the view's
/// centre. The origin at zoom 0 has the stated look. A picture that tiles has one style all over.
class Regions {
 public:
  void prepare(const LayerView& layer_view, const Rect& rect);
  /// The point must lie in the rectangle that was prepared.
  RegionStyle at(glm::vec2 point) const;

  /// Regions are larger than the whole sphere, so each direction just looks down on the flat sky.
  void prepare_sphere(const LayerView& layer_view, double radius) {
    prepare(layer_view, Rect().grown(3 * radius));
  }
  RegionStyle toward(glm::dvec3 direction, double radius) const {
    // At a slant, or the sky behind would have the regions of the sky ahead.
    return at(radius * (glm::dvec2(direction) + glm::dvec2(0.6, 0.35) * (1 - direction.z)));
  }

 private:
  void add_octaves(const LayerView& layer_view, const Rect& rect, double strength);

  ValueNoise<glm::vec3> noise_;
  float variety_ = 0;
  float palette_turn_ = 0;
};

}  // namespace sky
