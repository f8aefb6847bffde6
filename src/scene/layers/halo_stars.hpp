#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Rye Terrell's halo stars: a few points, each in a wide coloured glow.
struct HaloStars {
  static constexpr std::string_view kType = "halo_stars";
  static constexpr std::string_view kSummary = "A few stars in wide coloured halos";
  static constexpr Content kContent = Content::kStars;

  double count = 5;
  double core_radius = 0;
  double halo_falloff = 32;
  double falloff_spread = 1024;
  Color core_color{1};
  Color halo_color = from_hex(0x6f9bff);
  double color_variety = 1;
  double intensity = 1;
  double illumination = 1;
  Clustering clustering;

  bool operator==(const HaloStars&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Halos");
    parameters.add("count", count, {1, 200, "", Scale::kLog}, "Mean number of stars in a 16:9 view");
    parameters.add("core_radius", core_radius, {0, 0.02, "widths"}, "Radius of the solid core");
    parameters.add("halo_falloff", halo_falloff, {16, 2048, "", Scale::kLog},
                   "How fast the widest halo fades; lower is wider");
    parameters.add("falloff_spread", falloff_spread, {0, 2048},
                   "Each star adds a random share of this to its falloff");
    parameters.add("core_color", core_color, "Colour of the core");
    parameters.add("color_variety", color_variety, {0, 1},
                   "At 0 every halo has the halo colour; at 1 each has any colour");
    parameters.when(color_variety < 1);
    parameters.add("halo_color", halo_color, "Colour of the halo");
    parameters.when(true);
    parameters.add("intensity", intensity, {0.05, 20, "×", Scale::kLog}, "Multiplies the light");
    parameters.add("illumination", illumination, kIlluminationRange,
                   "How strongly the stars light nearby nebulae");
    clustering.declare(parameters);
    parameters.open_with({{"count", "How many"},
                          {"intensity", "Brightness"},
                          {"halo_falloff", "Halo tightness"},
                          {"color_variety", "Mixed colours"}});
    parameters.label({{"falloff_spread", "Mixed sizes"}, {"illumination", "Lights the gas"}});
    parameters.vary({"count", "halo_falloff"});
  }

  LayerParts parts() const { return {.clustering = &clustering}; }
  double work() const { return count * (1000 + 5e7 / (halo_falloff * (halo_falloff + falloff_spread))); }
};

}  // namespace sky
