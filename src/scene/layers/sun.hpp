#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Rye Terrell's sun: a solid disc in a halo, at one place in the world.
struct Sun {
  static constexpr std::string_view kType = "sun";
  static constexpr std::string_view kSummary = "One great star as a glare, with a place in the world";
  static constexpr Content kContent = Content::kStars;

  double core_radius = 0.035;
  double halo_falloff = 48;
  Color core_color{1};
  Color halo_color = from_hex(0xff9a4d);
  double intensity = 1;
  double illumination = 1;
  Placement place;

  bool operator==(const Sun&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Sun");
    parameters.add("core_radius", core_radius, {0, 0.2, "widths"}, "Radius of the solid disc");
    parameters.add("halo_falloff", halo_falloff, {4, 1056, "", Scale::kLog},
                   "How fast the halo fades; lower is wider");
    parameters.add("core_color", core_color, "Colour of the disc");
    parameters.add("halo_color", halo_color, "Colour of the halo");
    parameters.add("intensity", intensity, {0.05, 20, "×", Scale::kLog}, "Multiplies the light");
    parameters.add("illumination", illumination, kIlluminationRange,
                   "How strongly the sun lights nearby nebulae");
    place.declare(parameters);
    parameters.open_with(
        {{"core_radius", "Radius"}, {"halo_falloff", "Halo tightness"}, {"intensity", "Brightness"}});
    parameters.label({{"illumination", "Lights the gas"}});
    parameters.vary({"halo_falloff", "intensity"});
  }

  LayerParts parts() const { return {.place = &place}; }
  static double work() { return 2e5; }
};

}  // namespace sky
