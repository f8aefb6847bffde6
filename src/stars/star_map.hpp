// Star maps for games, placed by the density-function method of map_rule.hpp. Only exactly rounded arithmetic
// decides where a star goes, so a seed gives the same map on every machine.
#pragma once

#include <string>

#include "stars/generators.hpp"
#include "stars/lanes.hpp"

namespace sky {

struct PlacedMap {
  struct Point {
    glm::dvec2 place;
    /// A ghost lies outside the map or its shape. It is never shown, but it lowers the density as a star
    /// does, which keeps stars from crowding along the edge.
    bool ghost;
  };

  MapRecipe recipe;
  uint64_t salt = 0;
  std::vector<Point> points;  ///< In the order of their placement.
  size_t star_count = 0;
  /// Empty if the map filled up. Otherwise it says which limit ended the placement.
  std::string warning;
  // `name_and_link` fills these, by the stars' numbers.
  std::vector<glm::dvec2> places{};
  std::vector<std::string> names{};
  LaneWeb lanes{};

  /// How many stars a `replay` from 0 to 1 shows.
  size_t shown(double replay) const { return size_t(std::llround(replay * double(star_count))); }
  /// Calls `visit(number, place)` for each of the first `count` stars.
  template <class Visit>
  void for_each_star(size_t count, Visit visit) const {
    size_t number = 0;
    for (auto point = points.begin(); point != points.end() && number < count; ++point) {
      if (!point->ghost) visit(number++, point->place);
    }
  }
  /// The star's id and brightness. Its place on screen is left at 0.
  Star star(size_t number) const;
  /// Empty for an id that is not on the map.
  std::string name_of_star(uint64_t id) const;
};

PlacedMap place_stars(const MapRecipe& recipe, uint64_t salt);

/// Gives every star a name that no other has, and joins them with lanes.
void name_and_link(PlacedMap& map);

/// The map's rectangle on screen.
Rect map_rect(const StarMap& settings, const MapRecipe& recipe, const LayerView& layer_view);

/// Works as the functions in generators.hpp do, for a map that has been placed.
size_t generate(const StarMap& settings, const PlacedMap& map, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars);

/// A square image of the density over a whole map, in rows from the bottom.
struct DensityRaster {
  int side = 0;
  std::vector<float> values;
};
/// The density that remains once the first `stars` stars have been placed. A `fineness` below 1 gives a
/// smaller image, sooner.
DensityRaster remaining_density(const PlacedMap& map, size_t stars, double fineness = 1);

}  // namespace sky
