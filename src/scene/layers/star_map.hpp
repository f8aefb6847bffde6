#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// All that decides where a map's stars are.
struct MapRecipe {
  enum class Rule { kUniform, kLoose, kStrictClumps, kFreeClumps, kCustom };
  enum class Distance { kEuclidean, kManhattan, kChebyshev };
  enum class Shape { kFull, kDisc, kRing, kSpiral, kImage };
  enum class Edges { kPlain, kCorrected, kWrap };

  Rule rule = Rule::kUniform;
  Curve curve{{0, 1}, {20, 1}, {60, 0}};
  double spacing = 1;
  Distance distance = Distance::kEuclidean;
  Shape shape = Shape::kFull;
  double hole = 0.55;
  int arms = 2;
  double twist = 0.9;
  GreyImage image;
  Edges edges = Edges::kCorrected;
  double width = 1000;
  double height = 1000;
  int max_failures = 5000;
  int max_stars = 200'000;

  bool operator==(const MapRecipe&) const = default;

  void declare(Parameters& parameters) {
    constexpr Range kSide{10, 100'000, "units", Scale::kLog};
    parameters.group("Spacing");
    parameters.choice("rule", rule, {"uniform", "loose", "strict_clumps", "free_clumps", "custom"},
                      "How much density a star takes from its surroundings");
    parameters.when(rule == Rule::kCustom);
    parameters.add("curve", curve, {0, 1000, "units"},
                   "The custom rule, as pairs of distance and density taken");
    parameters.when(true);
    parameters.add("spacing", spacing, {0.1, 10, "×", Scale::kLog}, "Multiplies every distance in the rule");
    parameters.choice("distance", distance, {"euclidean", "manhattan", "chebyshev"},
                      "How distance is measured");
    parameters.add("max_failures", max_failures, {1, 50'000, "", Scale::kLog},
                   "Placement ends after this many misses in a row");
    parameters.add("max_stars", max_stars, {1, 500'000, "", Scale::kLog},
                   "Placement ends at this many stars, and says so");

    parameters.group("Map");
    parameters.add("width", width, kSide, "Width of the map");
    parameters.add("height", height, kSide, "Height of the map");
    parameters.choice("edges", edges, {"plain", "corrected", "wrap"},
                      "Plain edges are crowded, corrected ones are not, and wrapping ones join up");
    parameters.choice("shape", shape, {"full", "disc", "ring", "spiral", "image"}, "The starting density");
    parameters.when(shape == Shape::kRing);
    parameters.add("hole", hole, {0.05, 0.95}, "Inner radius of the ring over its outer radius");
    parameters.when(shape == Shape::kSpiral);
    parameters.add("arms", arms, {1, 8}, "Arms of the galaxy");
    parameters.add("twist", twist, {-2, 2, "turns"}, "How far the arms wind");
    parameters.when(shape == Shape::kImage);
    parameters.add("image", image,
                   "A cut-out, or a picture that is white where stars may be; it is copied into the scene");
  }
};

/// A finite map for games, with stars spaced by a density function.
struct StarMap {
  static constexpr std::string_view kType = "star_map";
  static constexpr std::string_view kSummary = "A finite game map with well-spaced stars";
  static constexpr Content kContent = Content::kStarMap;

  MapRecipe recipe;
  double span = 0.9;
  double replay = 1;
  double heat_map = 0;
  bool show_lanes = false;
  double lanes = 0.3;
  Color lane_color = from_hex(0x3c709c);
  Placement place;
  StarLook look;
  Glare glare;

  bool operator==(const StarMap&) const = default;

  void declare(Parameters& parameters) {
    recipe.declare(parameters);
    parameters.group("Lanes");
    parameters.add("show_lanes", show_lanes, "Draws the lanes; they are exported either way");
    parameters.add("lanes", lanes, {0, 1},
                   "From a bare tree that joins every star to a dense web; no two cross");
    parameters.when(show_lanes);
    parameters.add("lane_color", lane_color, "Colour of the lanes");
    parameters.group("Inspect");
    parameters.add("replay", replay, {0, 1}, "Share of the stars shown, in the order of their placement");
    parameters.add("heat_map", heat_map, {0, 1},
                   "Shows the density that remains: yellow is whole, blue is used up");
    place.declare(parameters);
    parameters.add("span", span, {0.05, 20, "heights", Scale::kLog}, "Height of the map on screen");
    look.declare(parameters);
    glare.declare(parameters);
    parameters.open_with({{"shape", "Shape"},
                          {"image", "Shape's picture"},
                          {"spacing", "Star spacing"},
                          {"show_lanes", "Show lanes"},
                          {"lanes", "More lanes"},
                          {"rule", "Spacing rule"}});
    parameters.label({{"span", "Height on screen"},
                      {"width", "Map width"},
                      {"height", "Map height"},
                      {"distance", "Distance measure"},
                      {"replay", "Share shown"},
                      {"hole", "Hole in the ring"},
                      {"max_failures", "Misses allowed"},
                      {"max_stars", "Most stars"}});
    parameters.vary({"hole", "twist"});
  }

  LayerParts parts() const { return {.look = &look, .glare = &glare, .place = &place}; }
  double work() const { return 1e6 + recipe.max_stars * (2 + look.work() + (show_lanes ? 10 : 0)); }
};

}  // namespace sky
