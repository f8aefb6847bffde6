#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// The user's own picture, once or all over the sky. Its radius is half of its longer side.
struct Pictures {
  static constexpr std::string_view kType = "picture";
  static constexpr std::string_view kSummary = "A picture of your own, such as a ship or a logo";
  static constexpr Content kContent = Content::kSights;

  Scatter scatter{.arrangement = Scatter::Arrangement::kSingle, .abundance = 4, .radius = 0.25};
  ColorImage image;
  double angle = 0;
  bool mirrored = false;
  bool exact_colors = true;
  bool smooth = true;

  bool operator==(const Pictures&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Picture");
    parameters.add("image", image, "A PNG, JPEG or WebP file, which is copied into the scene");
    scatter.declare(parameters);
    scatter.declare_habitat(parameters);
    parameters.add("angle", angle, {-180, 180, "°"}, "Turns it anticlockwise");
    parameters.add("mirrored", mirrored, "Swaps its left and right");
    parameters.add(
        "exact_colors", exact_colors,
        "Keeps its colours as they are in the file. Otherwise the scene's exposure, saturation and "
        "tone map act on it, as they do on the sky");
    parameters.add("smooth", smooth, "Blends its pixels when it is enlarged; turn this off for pixel art");
    scatter.declare_place(parameters);
    parameters.open_with({{"image", "Picture"},
                          {"arrangement", "Placing"},
                          {"abundance", "How many"},
                          {"radius", "Radius"},
                          {"angle", "Angle"},
                          {"smooth", "Smooth"}});
    parameters.label({{"exact_colors", "Exact colours"}});
    parameters.vary({"angle"});
  }

  LayerParts parts() const {
    return {.scatter = &scatter,
            .place = scatter.placement(),
            .image = &image,
            .diffuse = true,
            .in_universe = scatter.lives_in_galaxies(),
            .sharp = true,
            .exact_colors = exact_colors};
  }
  double work() const { return scatter.work(3e5); }
};

}  // namespace sky
