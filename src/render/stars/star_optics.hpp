// What a star looks like: how its light is shared among its dot, glow and spikes, and what it lights.
#pragma once

#include <vector>

#include "render/shot.hpp"
#include "render/sprites.hpp"
#include "scene/star_color.hpp"

namespace sky {

/// For the layers whose stars have a flux.
class StarOptics {
 public:
  /// Below this flux a star is a dot and nothing more.
  static constexpr float kGlareFlux = 1.5F;
  /// Below this it lights no gas.
  static constexpr float kLightingFlux = 12;
  /// Nothing of a star reaches farther, in view heights, on a picture of ordinary size.
  static constexpr double kReach = 0.32;

  /// The palette is the layer's own, with its opacity as the gain.
  StarOptics(const Layer& layer, const StarPalette& palette, const LayerView& layer_view, const Grid& grid);

  /// Of the widest dot.
  float dot_radius() const { return dot_radius_ * (1 + widening_); }
  /// In view heights.
  double dot_reach() const { return (dot_radius() + 1) * grid_.step; }
  double glare_reach() const { return kReach + 12 * grid_.step; }
  /// Stars with less flux than this, as their generator gives it, have no glare.
  float least_glaring_flux() const { return kGlareFlux / float(look_.intensity * (1 + look_.twinkle)); }

  /// The same for lighting the gas.
  float least_lighting_flux() const { return kLightingFlux / float(look_.intensity); }

  Dot dot(const Star& star) const {
    const float light = (glare_ != nullptr ? dot_flux(flux(star)) : flux(star)) * scale_ * scale_;
    return {grid_.texel({star.x, star.y}), widening_ > 0 ? steady_radius(light) : dot_radius_,
            palette_(star.id) * light};
  }
  /// What is left of a star to glare when its `path`, in view heights, has drawn it out into a streak.
  static Star unsmeared(Star star, glm::vec2 path);
  /// The rest of it. Empty if the path is too short to show.
  std::optional<Sprite> streak(const Star& star, glm::vec2 path) const;
  void add_glow(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const;
  void add_spikes(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const;
  void add_starlight(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const;

  /// With the layer's intensity, and its twinkle.
  float flux(const Star& star) const {
    return star.flux * float(look_.twinkle > 0 ? look_.intensity * twinkle(star) : look_.intensity);
  }
  glm::vec3 color(const Star& star) const { return palette_(star.id); }

 private:
  double twinkle(const Star& star) const;
  /// All that add_glow and add_spikes draw for a star of this flux.
  float glare_light(float total) const;
  /// A dot is square at its far edge, so a bright star hands most of its light to its round body.
  static float dot_flux(float flux) {
    const float excess = std::max(flux - kGlareFlux, 0.0F);
    return flux - excess * excess / (excess + 6);
  }
  /// The tone map takes more from a star on one pixel than from a star between four. A dot that widens as
  /// it nears white loses the same in both places.
  float steady_radius(float light) const {
    constexpr float kHalfWidened = 0.5F;  // In light over the radius squared; the peak is 1.5 times that.
    return dot_radius_ * (1 + widening_ * light / (light + kHalfWidened * dot_radius_ * dot_radius_));
  }

  const StarLook& look_;
  const Glare* glare_;
  const StarPalette& palette_;
  double time_;
  std::optional<Loop> loop_;
  Grid grid_;
  float scale_;  ///< Pixels to a pixel at 1080p.
  float dot_radius_;
  float widening_;  ///< The most that a dot grows by, as a share of `dot_radius_`.
};

}  // namespace sky
