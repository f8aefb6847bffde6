#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Rye Terrell's point stars: a fine dust of exponentially distributed brightness.
struct PointStars {
  static constexpr std::string_view kType = "point_stars";
  static constexpr std::string_view kSummary = "A fine dust of faint stars";
  static constexpr Content kContent = Content::kStars;

  double density = 0.05;
  double brightness = 0.125;
  StarLook look{.saturation = 0};
  Clustering clustering;

  bool operator==(const PointStars&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Dust");
    parameters.add("density", density, {0.0002, 0.25, "", Scale::kLog},
                   "Share of the pixels at 1080p that hold a star");
    parameters.add("brightness", brightness, {0.01, 0.5, "", Scale::kLog}, "Mean display value of a star");
    look.declare(parameters);
    clustering.declare(parameters);
    parameters.open_with({{"density", "How many"},
                          {"brightness", "Brightness"},
                          {"size", "Star size"},
                          {"clustering", "Clumping"}});
    parameters.label({{"intensity", "Light multiplier"}});
    parameters.vary({"density"});
  }

  LayerParts parts() const { return {.look = &look, .clustering = &clustering}; }
  double work() const {
    return density * kReferenceHeight * kReferenceHeight * kReferenceAspect * look.work();
  }
};

}  // namespace sky
