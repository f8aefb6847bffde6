#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Clouds of gas and dust: Rye Terrell's noise chain, or our own filaments.
struct Nebula {
  static constexpr std::string_view kType = "nebula";
  static constexpr std::string_view kSummary = "Glowing gas and dark dust";
  static constexpr Content kContent = Content::kField;
  enum class Style { kClassic, kFilament };

  Style style = Style::kFilament;
  double scale = 2;
  double offset_x = 0;
  double offset_y = 0;
  double drift = 0;
  Color color = from_hex(0x2a93cf);
  double brightness = 1;
  double starlight = 1;
  double clearing = 0;
  Band band;

  double density = 0.1;
  double falloff = 4;
  int steps = 5;

  Color second_color = from_hex(0xe2603f);
  Color hot_color = from_hex(0xffe6c4);
  double color_balance = 0;
  double coverage = 0.5;
  double contrast = 1;
  int detail = 9;
  double roughness = 0.6;
  double warp = 0.5;
  double filaments = 0.6;
  double dust = 0.4;
  double dust_opacity = 1;
  double reddening = 0.7;
  double rim = 1;

  bool in_galaxies = false;
  double star_clouds = 1;
  bool own_colors = false;
  double own_weather = 0;
  double gathering = 0;
  double calm = 0;

  bool operator==(const Nebula&) const = default;

  bool has_galaxy_colors() const { return in_galaxies && own_colors; }

  void declare(Parameters& parameters) {
    const bool filament = style == Style::kFilament;
    parameters.group("Cloud");
    parameters.choice("style", style, {"classic", "filament"},
                      "Soft clouds of one colour, or gas with filaments and dust");
    parameters.add("scale", scale, {0.5, 12, "cells", Scale::kLog}, "Largest features across a 16:9 view");
    parameters.add("brightness", brightness, {0, 6, "×"}, "Multiplies the light of the gas");
    parameters.when(!filament);
    parameters.add("density", density, {-0.3, 0.5}, "Added to the noise: more fills the sky");
    parameters.add("falloff", falloff, {1, 10}, "Power that thins the edges of the cloud");
    parameters.add("steps", steps, {0, 8}, "Finer octaves that displace the largest");
    parameters.when(filament);
    parameters.add("coverage", coverage, {0, 1}, "How much of the sky holds gas");
    parameters.add("contrast", contrast, {0.2, 2, "×"}, "Difference between thin gas and bright cores");
    parameters.add("filaments", filaments, {0, 1}, "Draws the gas into threads and sheets");
    parameters.add("warp", warp, {0, 1}, "Turbulence: how far each octave bends the next");
    parameters.add("roughness", roughness, {0.4, 0.8}, "Strength of each octave over that of the one before");
    parameters.add("detail", detail, {4, 12, "octaves"},
                   "Octaves of detail; raise it for very large exports");

    parameters.when(true);
    parameters.add("clearing", clearing, {0, 1},
                   "Parts the cloud around large sights behind it that have its parallax");

    parameters.add("in_galaxies", in_galaxies,
                   "Makes it the gas and dust of the galaxies that can be entered, as each is at that place");
    parameters.when(in_galaxies);
    parameters.add("star_clouds", star_clouds, {0, 3, "×"},
                   "The glow of a galaxy's stars that are too faint to be told apart");
    parameters.add("own_weather", own_weather, {0, 1},
                   "How much galaxies differ in their gas: thick or nearly clear, dusty, wispy or billowing");
    parameters.add("gathering", gathering, {0, 1},
                   "Gathers the gas into clouds with dark sky between, and dims it deep in a galaxy");
    parameters.add("calm", calm, {0, 1}, "Clears the gas and the dust away from a sun and its planets");
    parameters.label({{"in_galaxies", "In galaxies"},
                      {"own_weather", "Varied weather"},
                      {"gathering", "Dark sky between"},
                      {"calm", "Clear near suns"}});
    parameters.group("Colour");
    parameters.add("own_colors", own_colors,
                   "Each galaxy has a palette of its own, in place of the colours below");
    parameters.when(!has_galaxy_colors());
    parameters.add("color", color, "Colour of the gas");
    parameters.when(filament && !has_galaxy_colors());
    parameters.add("second_color", second_color, "The other colour of the gas");
    parameters.add("hot_color", hot_color, "Colour of the brightest cores and of the edges of dust");
    parameters.when(filament);
    parameters.add("color_balance", color_balance, {-1, 1}, "Favours the first colour or the second");
    parameters.when(true);
    parameters.add("starlight", starlight, kIlluminationRange,
                   "How much bright stars and suns light the cloud");

    parameters.group("Dust");
    parameters.when(filament);
    parameters.add("dust", dust, {0, 1}, "How much of the cloud is dark dust");
    parameters.add("dust_opacity", dust_opacity, {0, 3, "×"}, "How thoroughly dust hides what is behind it");
    parameters.add("reddening", reddening, {0, 1}, "How much more blue than red the dust absorbs");
    parameters.add("rim", rim, {0, 4, "×"}, "Glow on the edges of dust that face bright gas");

    parameters.group("Shape and motion");
    parameters.add("offset_x", offset_x, {-100, 100, "cells"},
                   "Slides the noise sideways, in cells of zoom 0");
    parameters.add("offset_y", offset_y, {-100, 100, "cells"},
                   "Slides the noise up and down, in cells of zoom 0");
    parameters.add("drift", drift, {0, 0.2, "cells/s"}, "How fast the gas churns as time runs");
    band.declare(parameters);
    parameters.open_with({{"coverage", "How much"},
                          {"density", "Thickness"},
                          {"scale", "Fineness"},
                          {"brightness", "Brightness"},
                          {"filaments", "Wisps"},
                          {"falloff", "Thin edges"},
                          {"dust", "Dark dust"}});
    parameters.label({{"warp", "Turbulence"},
                      {"own_colors", "Varied colours"},
                      {"steps", "Swirl detail"},
                      {"color", "Main colour"},
                      {"clearing", "Clear of sights"},
                      {"starlight", "Lit by stars"},
                      {"offset_x", "Pattern x"},
                      {"offset_y", "Pattern y"},
                      {"drift", "Churn speed"},
                      {"rim", "Lit edges"},
                      {"hot_color", "Core colour"}});
    parameters.vary({"coverage", "density", "filaments", "warp", "dust", "contrast"});
  }

  LayerParts parts() const { return {.diffuse = true, .animated = drift > 0, .in_universe = in_galaxies}; }
  double work() const { return 4e4 * (style == Style::kFilament ? 2 * detail : steps + 2); }
};

}  // namespace sky
