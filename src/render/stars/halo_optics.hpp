#pragma once

#include <optional>
#include <vector>

#include "render/shot.hpp"
#include "render/sprites.hpp"
#include "stars/generators.hpp"

namespace sky {

/// What halo stars and suns look like. Lengths are in view heights.
struct HaloOptics {
  struct Halo {
    double core_radius;
    double falloff;
    Color color;
  };

  HaloOptics(const HaloStars& settings, const View& view);
  HaloOptics(const Sun& settings, const View& view);

  Halo halo(const Star& star) const;
  double reach(const Grid& grid) const;
  double starlight_reach() const;
  Sprite sprite(const Star& star, double opacity, bool opaque, const Grid& grid) const;
  void add_starlight(const Star& star, double opacity, const Grid& grid, std::vector<Sprite>& sprites) const;

  Halo widest;  ///< No star of the layer has a wider halo than this.
  double falloff_spread = 0;
  double color_variety = 0;
  Color core_color;
  double intensity;
  double illumination;
  bool alone = false;  ///< The layer is a single sun, and not many scattered stars.
};

/// Empty for a layer without halos.
std::optional<HaloOptics> halo_optics(const Layer& layer, const View& view);

}  // namespace sky
