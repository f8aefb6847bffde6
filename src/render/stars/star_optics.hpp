// What a star looks like. Every star has a dot, which is its small core. A bright star also has glare, which
// is a round body, a wide glow and diffraction spikes, and it casts light on the gas around it.
#pragma once

#include <vector>

#include "render/shot.hpp"
#include "render/sprites.hpp"
#include "scene/star_color.hpp"

namespace sky {

/// Turns one layer's stars into dots and sprites on a grid. It serves the layers whose stars have a flux;
/// halo stars and suns have HaloOptics instead.
class StarOptics {
 public:
  /// Below this flux a star is a dot and nothing more.
  static constexpr float kGlareFlux = 1.5F;
  /// Below this flux a star casts no light on gas.
  static constexpr float kLightingFlux = 12;
  /// No glare or cast light reaches farther from its star than this, in view heights, unless the picture is
  /// tiny.
  static constexpr double kReach = 0.32;

  /// `palette` must be the layer's own, made with the layer's opacity as its gain.
  StarOptics(const Layer& layer, const StarPalette& palette, const LayerView& layer_view, const Grid& grid);

  /// The radius of the widest dot, in pixels.
  float dot_radius() const { return dot_radius_ * (1 + widening_); }
  /// How far outside the frame a star may lie and still show its dot, or its glare, in view heights.
  double dot_reach() const { return (dot_radius() + 1) * grid_.step; }
  double glare_reach() const { return kReach + 12 * grid_.step; }
  /// Stars with less flux than this, as their generator gives it, have no glare.
  float least_glaring_flux() const { return kGlareFlux / float(look_.intensity * (1 + look_.twinkle)); }

  /// Stars with less flux than this, as their generator gives it, cast no light on gas.
  float least_lighting_flux() const { return kLightingFlux / float(look_.intensity); }

  Dot dot(const Star& star) const {
    const float light = (glare_ != nullptr ? dot_flux(flux(star)) : flux(star)) * scale_ * scale_;
    return {grid_.texel({star.x, star.y}), widening_ > 0 ? steady_radius(light) : dot_radius_,
            palette_(star.id) * light};
  }
  /// Motion blur draws a star out along its `path`, in view heights. This returns the star with only the flux
  /// that still makes glare, which is less the longer the path.
  static Star unsmeared(Star star, glm::vec2 path);
  /// The streak that carries the rest of a blurred star's light. Empty if the path is shorter than a pixel.
  std::optional<Sprite> streak(const Star& star, glm::vec2 path) const;
  void add_glow(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const;
  void add_spikes(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const;
  void add_starlight(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const;

  /// The star's flux, multiplied by the layer's intensity and by the star's twinkle.
  float flux(const Star& star) const {
    return star.flux * float(look_.twinkle > 0 ? look_.intensity * twinkle(star) : look_.intensity);
  }
  glm::vec3 color(const Star& star) const { return palette_(star.id); }

 private:
  double twinkle(const Star& star) const;
  /// The total light that `add_glow` and `add_spikes` draw for a star with the flux `total`.
  float glare_light(float total) const;
  /// The part of a star's flux that goes into its dot. A very bright dot would look square, since its faint
  /// edge is square, so a bright star gives most of its light to its round body.
  static float dot_flux(float flux) {
    const float excess = std::max(flux - kGlareFlux, 0.0F);
    return flux - excess * excess / (excess + 6);
  }
  /// The radius of a dot that is widened against flicker. The tone map takes more light from a star that is
  /// centred on one pixel than from one that lies between four, so a bright star flickers in a slow pan. A
  /// dot that widens as it nears white loses about the same in both places.
  float steady_radius(float light) const {
    // The dot is half widened when its light over its radius squared is this. Its peak is 1.5 times that
    // ratio.
    constexpr float kHalfWidened = 0.5F;
    return dot_radius_ * (1 + widening_ * light / (light + kHalfWidened * dot_radius_ * dot_radius_));
  }

  const StarLook& look_;
  const Glare* glare_;
  const StarPalette& palette_;
  double time_;
  std::optional<Loop> loop_;
  Grid grid_;
  float scale_;  ///< The picture's height over 1080.
  float dot_radius_;
  float widening_;  ///< The most that a dot grows by, as a share of `dot_radius_`.
  std::vector<glm::vec2> spike_directions_;
};

}  // namespace sky
