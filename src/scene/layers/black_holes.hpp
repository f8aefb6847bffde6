#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Black holes that do not spin. Each bends the light of all the layers behind its own.
struct BlackHoles {
  static constexpr std::string_view kType = "black_holes";
  static constexpr std::string_view kSummary = "Black holes that bend the layers behind them";
  static constexpr Content kContent = Content::kSights;
  enum class Form { kAny, kBare, kDisc, kJets };

  Scatter scatter{.abundance = 0.1};
  Form form = Form::kAny;
  double brightness = 1;
  double bending = 1;
  double motion = 1;
  double tilt = 10;
  double angle = 12;
  double temperature = 4800;
  double beaming = 0.85;
  double turbulence = 1;
  Color jet_color = from_hex(0x6f9cff);
  double radiance = 0.6;

  bool operator==(const BlackHoles&) const = default;

  void declare(Parameters& parameters) {
    const bool has_disc = form != Form::kBare;
    parameters.group("Black holes");
    scatter.declare(parameters);
    scatter.declare_habitat(parameters);
    parameters.choice("form", form, {"any", "bare", "disc", "jets"},
                      "A shadow alone, one in a disc of hot gas, or one with a disc and two jets");
    parameters.add("brightness", brightness, {0, 6, "×"}, "Multiplies the light");
    parameters.add("bending", bending, {0, 1}, "How strongly the layers behind are bent");

    parameters.group("Disc");
    parameters.when(has_disc && scatter.posed());
    parameters.add("tilt", tilt, {-85, 85, "°"}, "How far the disc is opened; 0 is edge on");
    parameters.when(has_disc);
    parameters.add("angle", angle, {-90, 90, "°"}, "Slope of the disc");
    parameters.add("temperature", temperature, {2500, 25000, "K", Scale::kLog},
                   "Of the hottest gas in the disc; it sets the colour");
    parameters.add("beaming", beaming, {0, 1},
                   "How much brighter and bluer the side that approaches is; 1 is as in nature");
    parameters.add("turbulence", turbulence, {0, 2, "×"}, "Streaks and gaps in the gas");
    parameters.add("motion", motion, {0, 20, "×"}, "How fast the disc swirls; 0 holds it still");
    parameters.add("radiance", radiance, kIlluminationRange, "How strongly a disc lights nearby nebulae");
    parameters.when(form == Form::kAny || form == Form::kJets);
    parameters.add("jet_color", jet_color, "Colour of the jets");
    parameters.when(true);
    scatter.declare_place(parameters);
    parameters.open_with({{"arrangement", "Placing"},
                          {"abundance", "How many"},
                          {"radius", "Radius"},
                          {"form", "Kind"},
                          {"tilt", "Tilt"},
                          {"temperature", "Temperature"}});
    parameters.label({{"radiance", "Lights the gas"}});
    parameters.vary({"tilt", "angle", "temperature", "turbulence"});
  }

  LayerParts parts() const {
    return {.scatter = &scatter,
            .place = scatter.placement(),
            .diffuse = true,
            .animated = motion > 0 && form != Form::kBare,
            .in_universe = scatter.lives_in_galaxies()};
  }
  double work() const { return scatter.work(1.6e6); }
};

}  // namespace sky
