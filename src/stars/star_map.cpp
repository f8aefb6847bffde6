#include "stars/star_map.hpp"

#include <fmt/format.h>

#include <unordered_set>
#include "sights/names.hpp"
#include "stars/map_rule.hpp"
#include "tasks/executor.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

// Limits that keep any rule from running for long. Effort counts the distances measured, plus ten for each
// try.
constexpr uint64_t kMostEffort = 1'500'000'000;
constexpr size_t kMostPoints = 2'000'000;

}  // namespace

Star PlacedMap::star(size_t number) const {
  const uint64_t id = hash(~salt, number);
  const auto flux = float(1 / (0.02 + 0.9 * unit(id)));
  return {id, 0, 0, flux / (1 + flux), flux};
}

PlacedMap place_stars(const MapRecipe& recipe, uint64_t salt) {
  PlacedMap map{recipe, salt, {}, 0, {}};
  Crowding crowding(recipe);
  Random random(salt);
  const Rect bounds{{0, 0}, {recipe.width, recipe.height}};
  // Stars would crowd along the rim of a disc or a ring too, so corrected edges also place ghosts beyond
  // that.
  const bool ghost_rim = recipe.edges == MapRecipe::Edges::kCorrected &&
                         (recipe.shape == MapRecipe::Shape::kDisc || recipe.shape == MapRecipe::Shape::kRing);
  uint64_t tries = 0;
  for (int misses = 0; misses < recipe.max_failures; ++misses) {
    if (tries % 1024 == 0) tasks::throw_if_cancelled();
    if (crowding.effort() + 10 * ++tries > kMostEffort || map.points.size() >= kMostPoints) {
      map.warning = fmt::format(
          "the map stopped at the limit on placement work, with {} stars; use a smaller map or a stronger "
          "rule",
          map.star_count);
      break;
    }
    const double x = random.uniform();
    const double y = random.uniform();
    const double z = random.uniform();
    const glm::dvec2 place = crowding.low() + glm::dvec2(x, y) * crowding.size();
    const double density = shape_density(recipe, place);
    const bool beyond_rim = ghost_rim && density == 0;
    const double margin = (beyond_rim ? 1 : density) - z;
    if (margin <= 0 || crowding.remaining(place, margin) <= 0) continue;

    const bool ghost = beyond_rim || !bounds.contains(place);
    if (!ghost && map.star_count == size_t(recipe.max_stars)) {
      map.warning = fmt::format("the map stopped at the limit of {} stars (max_stars) before it was full",
                                recipe.max_stars);
      break;
    }
    crowding.add(place);
    map.points.push_back({place, ghost});
    map.star_count += ghost ? 0 : 1;
    misses = -1;
  }
  return map;
}

void name_and_link(PlacedMap& map) {
  std::unordered_set<std::string> taken(map.star_count);
  map.for_each_star(map.star_count, [&](size_t number, glm::dvec2 place) {
    tasks::throw_if_cancelled();
    map.places.push_back(place);
    uint64_t id = map.star(number).id;
    std::string name = name_of(id);
    while (!taken.insert(name).second) name = name_of(++id);
    map.names.push_back(std::move(name));
  });
  map.lanes = LaneWeb(map.places, std::max(map.recipe.width, map.recipe.height));
}

std::string PlacedMap::name_of_star(uint64_t id) const {
  for (size_t number = 0; number < names.size(); ++number) {
    if (star(number).id == id) return names[number];
  }
  return "";
}

Rect map_rect(const StarMap& settings, const MapRecipe& recipe, const LayerView& layer_view) {
  const glm::dvec2 centre = layer_view.view.locate(settings.place.x, settings.place.y, layer_view.parallax);
  const glm::dvec2 half = glm::dvec2(recipe.width / recipe.height, 1) *
                          (settings.span * settings.place.magnification(layer_view.view) / 2);
  return {centre - half, centre + half};
}

size_t generate(const StarMap& settings, const PlacedMap& map, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars) {
  const Rect frame = map_rect(settings, map.recipe, layer_view);
  const glm::dvec2 size = frame.high - frame.low;
  const double scale = size.y / map.recipe.height;
  // Stars dim as they crowd together on screen, so that a dense or distant map does not burn white.
  constexpr double kRoomNeeded = 500;  // With this many square pixels each, stars have half their flux.
  const double room =
      size.x * size.y * kReferenceHeight * kReferenceHeight / double(std::max<size_t>(map.star_count, 1));
  const auto dimming = float(room / (room + kRoomNeeded));
  map.for_each_star(map.shown(settings.replay), [&](size_t number, glm::dvec2 on_map) {
    const glm::dvec2 place = frame.low + on_map * scale;
    if (!rect.contains(place)) return;
    const Star star = map.star(number);
    stars.push_back({star.id, float(place.x), float(place.y), star.brightness, star.flux * dimming});
  });
  return map.points.size();
}

DensityRaster remaining_density(const PlacedMap& map, size_t stars, double fineness) {
  Crowding crowding(map.recipe);
  size_t added = 0;
  for (const PlacedMap::Point& point : map.points) {
    if (added == stars && (stars == 0 || !point.ghost)) break;
    crowding.add(point.place);
    added += point.ghost ? 0 : 1;
  }
  // A rule with a long range has many stars within reach of each texel, which is slow. Its density also
  // varies slowly, so the raster is made coarser to match.
  const double reach = 3 * rule_curve(map.recipe).back().x;
  const double neighbours = double(map.points.size()) * std::min(reach / crowding.size().x, 1.0) *
                            std::min(reach / crowding.size().y, 1.0);
  DensityRaster raster{int(fineness * std::clamp(std::sqrt(2e7 / (neighbours + 1)), 8.0, 640.0)), {}};
  for (int row = 0; row < raster.side; ++row) {
    for (int column = 0; column < raster.side; ++column) {
      const glm::dvec2 place = (glm::dvec2(column, row) + 0.5) / double(raster.side) *
                               glm::dvec2(map.recipe.width, map.recipe.height);
      raster.values.push_back(float(crowding.remaining(place, shape_density(map.recipe, place))));
    }
  }
  return raster;
}

}  // namespace sky
