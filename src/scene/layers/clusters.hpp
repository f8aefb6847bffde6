#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Globular and open clusters, whose glow turns into stars close up.
struct Clusters {
  static constexpr std::string_view kType = "clusters";
  static constexpr std::string_view kSummary = "Swarms of old stars, and young ones in wisps";
  static constexpr Content kContent = Content::kSights;
  /// kAny is one of the two that follow it. kEvery is one of all, and varies more widely.
  enum class Form { kAny, kGlobular, kOpen, kEvery, kOldOpen };

  Scatter scatter;
  Form form = Form::kAny;
  double brightness = 1;
  double richness = 1;
  double concentration = 1;
  double wisps = 1;
  Color wisp_color = from_hex(0x5b93ff);
  double radiance = 0.6;
  StarLook look{.saturation = 1.8, .temperature = 6200};
  /// Thousands of halos would be slow and would blur together, so the cluster's own glow stands for them.
  Glare glare{.glow = 0, .illumination = 0, .steadiness = 0.5};

  bool operator==(const Clusters&) const = default;

  void declare(Parameters& parameters) {
    parameters.group("Clusters");
    scatter.declare(parameters);
    scatter.declare_habitat(parameters);
    parameters.choice("form", form, {"any", "globular", "open", "every", "old-open"},
                      "A ball of old yellow stars, a few young blue ones, or a loose crowd of orange ones. "
                      "With any, each is of the first two kinds; with every, it may be of any kind");
    parameters.add("brightness", brightness, {0, 6, "×"}, "Multiplies the light");
    parameters.add("richness", richness, {0.1, 2, "×", Scale::kLog}, "How many stars share the light");
    parameters.add("concentration", concentration, {0.5, 2, "×", Scale::kLog},
                   "How tightly the stars crowd to the middle");
    parameters.when(form != Form::kGlobular && form != Form::kOldOpen);
    parameters.add("wisps", wisps, {0, 4, "×"}, "Dust that reflects an open cluster's light");
    parameters.add("wisp_color", wisp_color, "Colour of the wisps");
    parameters.when(true);
    parameters.add("radiance", radiance, kIlluminationRange, "How strongly a cluster lights nearby nebulae");
    look.declare(parameters);
    glare.declare(parameters);
    scatter.declare_place(parameters);
    parameters.open_with({{"arrangement", "Placing"},
                          {"abundance", "How many"},
                          {"radius", "Radius"},
                          {"form", "Kind"},
                          {"brightness", "Brightness"}});
    parameters.label({{"radiance", "Lights the gas"}, {"richness", "Number of stars"}});
    parameters.vary({"richness", "concentration"});
  }

  LayerParts parts() const {
    return {.look = &look,
            .glare = &glare,
            .scatter = &scatter,
            .place = scatter.placement(),
            .diffuse = true,
            .in_universe = scatter.lives_in_galaxies()};
  }
  double work() const { return scatter.work(2e5 * richness * look.work()); }
};

}  // namespace sky
