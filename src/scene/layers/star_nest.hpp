#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Star Nest by Pablo Román Andrioli ("Kali"). The defaults are Morgan McGuire's tuning.
struct StarNest {
  static constexpr std::string_view kType = "star_nest";
  static constexpr std::string_view kSummary = "A flight through a fractal of stars and haze";
  static constexpr Content kContent = Content::kField;
  static constexpr int kMaxSteps = glsl::kMaxSlices / 2;  ///< See `most_slices`.
  enum class Mode { kEndless, kClassic };

  Mode mode = Mode::kEndless;
  int volsteps = 8;
  double stepsize = 0.2;
  double start = 0.1;
  double zoom = 1;
  double rotate = 0;
  double tilt = 0;
  double flight = 0.6;
  double origin_x = 1;
  double origin_y = 0.5;
  double origin_z = 0.5;
  double wander = 0;

  int iterations = 17;
  double sparsity = 0.5;
  double frequency_variation = 1.3;

  double brightness = 0.0018;
  double fade = 0.01;
  double distfading = 0.68;
  double blue_power = 3;
  double saturation = 1;
  double dark_matter = 0;
  double cap = 1.2;

  double downsample = 2.5;
  double flicker_suppression = 1;
  double temporal_blend = 0.5;
  double twinkle = 0;

  bool operator==(const StarNest&) const = default;

  void declare(Parameters& parameters) {
    constexpr Range kOrigin{-4, 4};
    parameters.group("Fractal");
    parameters.add("sparsity", sparsity, {0.3, 0.7}, "Constant of the fractal; 0.4 is dense");
    parameters.add("iterations", iterations, {4, 30}, "Rounds of the fractal formula");
    parameters.add("frequency_variation", frequency_variation, {0.5, 2},
                   "Half the period at which space is folded");

    parameters.group("Light");
    parameters.add("brightness", brightness, {0.0001, 0.02, "", Scale::kLog}, "Light from the fractal");
    parameters.add("fade", fade, {0.001, 0.05, "", Scale::kLog}, "Weight of the nearest slice");
    parameters.add("distfading", distfading, {0.3, 0.95, "×"},
                   "Fading with distance: each slice's weight over that of the one before");
    parameters.add("blue_power", blue_power, {1, 5}, "Blue is weighted by distance to this power");
    parameters.add("saturation", saturation, {0, 1.5}, "Mix from the colour's length to the colour");
    parameters.add("dark_matter", dark_matter, {0, 1},
                   "Dims what lies behind empty space, from the eighth slice on");
    parameters.add("cap", cap, {0.3, 3}, "Highest display value");

    parameters.group("Slices");
    parameters.choice("mode", mode, {"endless", "classic"},
                      "Slices fixed in the world to fly through, or the published even spacing");
    parameters.add("volsteps", volsteps, {1, kMaxSteps}, "Number of slices");
    parameters.add("stepsize", stepsize, {0.03, 0.5}, "Distance between slices");
    parameters.add("start", start, {0.02, 1}, "Distance of the first slice");
    parameters.add("zoom", zoom, {0.2, 3, "×", Scale::kLog}, "Field of view; higher is wider");
    parameters.add("rotate", rotate, {-180, 180, "°"}, "Turns the rays about the vertical axis");
    parameters.add("tilt", tilt, {-180, 180, "°"}, "Then turns them about the fractal's z axis");
    parameters.add("origin_x", origin_x, kOrigin, "Start within the fractal, sideways");
    parameters.add("origin_y", origin_y, kOrigin, "Start within the fractal, up");
    parameters.add("origin_z", origin_z, kOrigin, "Start within the fractal, ahead");
    parameters.add("wander", wander, {0, 4},
                   "How far the seed may move the start along and around Kali's path");
    parameters.when(mode == Mode::kEndless);
    parameters.add("flight", flight, {0.1, 3, "", Scale::kLog}, "Distance flown for each doubling of zoom");

    parameters.group("Motion");
    parameters.add("downsample", downsample, {1, 6, "×"}, "A moving view is drawn this much smaller");
    parameters.add("flicker_suppression", flicker_suppression, {0, 1}, "Dims lone bright pixels");
    parameters.add("temporal_blend", temporal_blend, {0, 0.9},
                   "Share of the previous frame in a moving view");
    parameters.add("twinkle", twinkle, {0, 1}, "Shivers the view as time runs; 1 is a third of a pixel");
    parameters.open_with({{"sparsity", "Emptiness"},
                          {"brightness", "Brightness"},
                          {"zoom", "Field of view"},
                          {"saturation", "Colour strength"}});
    parameters.label({{"wander", "Effect of the seed"},
                      {"flight", "Flight speed"},
                      {"frequency_variation", "Fold distance"},
                      {"fade", "Haze"},
                      {"distfading", "Depth of view"},
                      {"blue_power", "Distant blue"},
                      {"cap", "Brightness limit"},
                      {"volsteps", "Number of slices"},
                      {"stepsize", "Slice spacing"},
                      {"start", "First slice"},
                      {"downsample", "Blur in motion"},
                      {"flicker_suppression", "Calm flicker"},
                      {"temporal_blend", "Trails"}});
    parameters.vary({"brightness", "zoom", "blue_power", "rotate"});
  }

  LayerParts parts() const { return {.diffuse = true, .animated = twinkle > 0}; }
  double work() const { return 5e3 * volsteps * iterations * (mode == Mode::kClassic ? 2 : 1); }
  /// A slice that hands over to another counts twice.
  size_t most_slices() const { return size_t(mode == Mode::kClassic ? 2 * volsteps : std::max(volsteps, 2)); }
};

}  // namespace sky
