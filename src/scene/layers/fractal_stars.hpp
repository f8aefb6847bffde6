#pragma once

#include <cmath>
#include <numbers>

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Miles Shang's fractal stars: a sum of ever finer, ever fainter grids.
struct FractalStars {
  static constexpr std::string_view kType = "fractal_stars";
  static constexpr std::string_view kSummary = "Stars at every scale, from dust to beacons";
  static constexpr Content kContent = Content::kStars;

  double ratio = std::numbers::e;
  int depth = 5;
  double jitter = 10;
  double gain = 15;
  int linger = 8;
  StarLook look;
  Glare glare;
  Clustering clustering;

  bool operator==(const FractalStars&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Levels");
    parameters.add("depth", depth, {1, 8, "levels"},
                   "Levels of ever finer stars in view; each multiplies the count by the ratio squared");
    parameters.add("gain", gain, {1, 100, "", Scale::kLog},
                   "How quickly a star brightens as its level comes near");
    parameters.add("ratio", ratio, {1.5, 3.5, "×"}, "Spacing of one level's grid over that of the next");
    parameters.add("jitter", jitter, {0, 20, "cells"},
                   "How far a star strays from its grid point; at 0 the grids show");
    parameters.add("linger", linger, {0, 16, "levels"},
                   "How long a star stays after its own level has passed");
    look.declare(parameters);
    glare.declare(parameters);
    clustering.declare(parameters);
    parameters.open_with({{"gain", "How many"},
                          {"intensity", "Brightness"},
                          {"size", "Star size"},
                          {"temperature", "Red to blue"},
                          {"spikes", "Spikes"}});
    parameters.label({{"depth", "Faint levels"},
                      {"ratio", "Level spacing"},
                      {"jitter", "Scatter"},
                      {"linger", "Lingers for"}});
    parameters.vary({"gain"});
  }

  LayerParts parts() const { return {.look = &look, .glare = &glare, .clustering = &clustering}; }
  double work() const {
    const double finest_cells = std::pow(ratio, 2 * (depth - 1));
    const double glaring_stars = gain * gain * std::pow(look.intensity, 1.3);
    return finest_cells * (1 + look.work()) + 20 * std::min(finest_cells, glaring_stars);
  }
};

}  // namespace sky
