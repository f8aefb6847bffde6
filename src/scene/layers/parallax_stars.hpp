#pragma once

#include <cmath>

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Chris Wellons' parallax tiles: planes of hashed tiles that slide past each other.
struct ParallaxStars {
  static constexpr std::string_view kType = "parallax_stars";
  static constexpr std::string_view kSummary = "Planes of stars that slide past each other";
  static constexpr Content kContent = Content::kStars;

  int planes = 3;
  double tile_size = 256;
  int stars_per_tile = 3;
  double far_scale = 3;
  double far_speed = 0.25;
  double near_speed = 1;
  double far_brightness = 0.3;
  double near_brightness = 1;
  StarLook look;
  Glare glare;
  Clustering clustering;

  bool operator==(const ParallaxStars&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Planes");
    parameters.add("planes", planes, {1, 8}, "Number of planes");
    parameters.add("tile_size", tile_size, {32, 2048, "px", Scale::kLog},
                   "Width of a tile on the nearest plane");
    parameters.add("stars_per_tile", stars_per_tile, {1, 32}, "Stars in each tile");
    parameters.add("near_speed", near_speed, {0, 4, "×"}, "Pan speed of the nearest plane");
    parameters.add("near_brightness", near_brightness, {0, 1}, "Brightness of the nearest plane");
    parameters.when(planes > 1);
    parameters.add("far_speed", far_speed, {0, 4, "×"}, "Pan speed of the farthest plane");
    parameters.add("far_brightness", far_brightness, {0, 1}, "Brightness of the farthest plane");
    parameters.add("far_scale", far_scale, {1, 8, "×"},
                   "How many times smaller the farthest plane's tiles are");
    look.declare(parameters);
    glare.declare(parameters);
    clustering.declare(parameters);
    parameters.open_with({{"stars_per_tile", "How many"},
                          {"intensity", "Brightness"},
                          {"size", "Star size"},
                          {"planes", "Number of planes"}});
    parameters.label({{"far_scale", "Far crowding"}});
    parameters.vary({"tile_size"});
  }

  /// 0 for the farthest plane, which is the first, and 1 for the nearest.
  double nearness(int plane) const { return planes == 1 ? 1 : double(plane) / (planes - 1); }
  /// In view heights, at whole zooms.
  double tile_heights(int plane) const {
    return tile_size / kReferenceHeight / (far_scale + (1 - far_scale) * nearness(plane));
  }

  LayerParts parts() const { return {.look = &look, .glare = &glare, .clustering = &clustering}; }
  double work() const {
    double tiles = 0;
    for (int plane = 0; plane < planes; ++plane) tiles += kReferenceAspect / std::pow(tile_heights(plane), 2);
    return tiles * stars_per_tile * (8 + look.work() + 10 * look.intensity);
  }
};

}  // namespace sky
