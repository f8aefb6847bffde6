#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Nebulae that have a shape: what dying stars throw off, and the clouds that young stars carve.
struct Shells {
  static constexpr std::string_view kType = "shells";
  static constexpr std::string_view kSummary = "Planetary nebulae, supernova remnants and star nurseries";
  static constexpr Content kContent = Content::kSights;
  /// kAny is one of the three that follow it, and kEvery is one of all.
  enum class Form {
    kAny,
    kRing,
    kBipolar,
    kRemnant,
    kEvery,
    kNested,
    kFilled,
    kBubble,
    kPillars,
    kDarkHead,
    kNursery
  };

  Scatter scatter;
  Form form = Form::kAny;
  double brightness = 1;
  double angle = 25;
  double elongation = 0.2;
  double turbulence = 1;
  double threads = 1;
  Color inner_color = from_hex(0x2cb8e0);
  Color rim_color = from_hex(0xffc873);
  Color outer_color = from_hex(0xf5403c);
  double radiance = 0.4;
  StarLook look{.temperature = 14000, .temperature_spread = 0.3};
  Glare glare{.illumination = 0, .steadiness = 0.5};

  bool operator==(const Shells&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Shells");
    scatter.declare(parameters);
    scatter.declare_habitat(parameters);
    parameters.choice("form", form,
                      {"any", "ring", "bipolar", "remnant", "every", "nested", "filled", "bubble", "pillars",
                       "dark-head", "nursery"},
                      "The kind of nebula. With any, each is a ring, two lobes or the lace of a remnant; "
                      "with every, it may be of any kind");
    parameters.add("brightness", brightness, {0, 6, "×"}, "Multiplies the light of the gas");

    parameters.group("Shape");
    parameters.add("angle", angle, {-90, 90, "°"}, "Slope of the long axis");
    parameters.add("elongation", elongation, {0, 0.5}, "How oval it is; 0 is round");
    parameters.add("turbulence", turbulence, {0, 2, "×"}, "How far the shell is bent out of shape");
    parameters.add("threads", threads, {0, 2, "×"}, "Knots and threads in the gas");

    parameters.group("Colour");
    parameters.add("inner_color", inner_color, "Colour of the hot gas inside");
    parameters.add("rim_color", rim_color, "Colour of the brightest gas");
    parameters.add("outer_color", outer_color, "Colour of the cool gas outside");
    parameters.add("radiance", radiance, kIlluminationRange, "How strongly a shell lights nearby nebulae");
    look.declare(parameters);
    glare.declare(parameters);
    scatter.declare_place(parameters);
    parameters.open_with({{"arrangement", "Placing"},
                          {"abundance", "How many"},
                          {"radius", "Radius"},
                          {"form", "Kind"},
                          {"brightness", "Brightness"}});
    parameters.label({{"radiance", "Lights the gas"}});
    parameters.vary({"angle", "elongation", "turbulence"});
  }

  LayerParts parts() const {
    return {.look = &look,
            .glare = &glare,
            .scatter = &scatter,
            .place = scatter.placement(),
            .diffuse = true,
            .in_universe = scatter.lives_in_galaxies(),
            .has_threads = true};
  }
  double work() const { return scatter.work(6e5); }
};

}  // namespace sky
