#include <glm/geometric.hpp>

#include "stars/map_rule.hpp"
#include "support.hpp"

namespace sky {
namespace {

MapRecipe recipe_of(std::initializer_list<std::string> settings) {
  return scene_of("star_map", settings).layers[0].as<StarMap>()->recipe;
}

std::vector<glm::dvec2> placed(const MapRecipe& recipe, uint64_t salt = 1) {
  std::vector<glm::dvec2> stars;
  place_stars(recipe, salt).for_each_star(SIZE_MAX, [&](size_t /*number*/, glm::dvec2 place) {
    stars.push_back(place);
  });
  return stars;
}

double least(const std::vector<glm::dvec2>& stars, const std::function<double(glm::dvec2)>& measure) {
  double smallest = 1e9;
  for (size_t first = 0; first < stars.size(); ++first) {
    for (size_t second = 0; second < first; ++second)
      smallest = std::min(smallest, measure(glm::abs(stars[first] - stars[second])));
  }
  return smallest;
}

double euclidean(glm::dvec2 gap) { return glm::length(gap); }

struct Census {
  double count = 0;
  double edge_ratio = 0;
};

Census census(const MapRecipe& recipe) {
  constexpr int kSeeds = 30;
  double inner = 0;
  double all = 0;
  for (uint64_t salt = 0; salt < kSeeds; ++salt) {
    for (const glm::dvec2 star : placed(recipe, salt)) {
      ++all;
      inner += Rect{{20, 20}, {980, 980}}.contains(star) ? 1 : 0;
    }
  }
  return {all / kSeeds, (all - inner) / (1000 * 1000 - 960 * 960) / (inner / (960 * 960))};
}

TEST(StarMap, PublishedRulesGiveThePublishedCountsAndCrowdedEdges) {
  for (const auto& [rule, count, crowding, gap] : {std::tuple{"rule=uniform", 428, 1.8, 40},
                                                   {"rule=loose", 477, 2.9, 5},
                                                   {"rule=strict_clumps", 402, 2.2, 10},
                                                   {"rule=free_clumps", 334, 2.9, 10}}) {
    const Census plain = census(recipe_of({rule, "edges=plain"}));
    EXPECT_NEAR(plain.count, count, 7) << rule;
    EXPECT_NEAR(plain.edge_ratio, crowding, 0.25) << rule;
    EXPECT_NEAR(census(recipe_of({rule, "edges=corrected"})).edge_ratio, 1, 0.25) << rule;
    EXPECT_GE(least(placed(recipe_of({rule})), euclidean), gap) << rule;
  }
}

TEST(StarMap, NoStrictClumpHasMoreThanFiveStars) {
  ptrdiff_t largest = 0;
  for (uint64_t salt = 0; salt < 10; ++salt) {
    const std::vector<glm::dvec2> stars = placed(recipe_of({"rule=strict_clumps"}), salt);
    for (const glm::dvec2 star : stars) {
      largest = std::max(largest, std::count_if(stars.begin(), stars.end(), [&](glm::dvec2 other) {
                           return glm::distance(star, other) < 80;
                         }));
    }
  }
  EXPECT_EQ(largest, 5);
}

TEST(StarMap, KeepsItsDistanceInEveryMeasureAndAcrossWrappedEdges) {
  EXPECT_NEAR(least(placed(recipe_of({"distance=manhattan"})), [](glm::dvec2 gap) { return gap.x + gap.y; }),
              40.25, 0.25);
  EXPECT_NEAR(
      least(placed(recipe_of({"distance=chebyshev"})), [](glm::dvec2 gap) { return std::max(gap.x, gap.y); }),
      40.25, 0.25);
  EXPECT_NEAR(least(placed(recipe_of({"edges=wrap"})),
                    [](glm::dvec2 gap) { return glm::length(glm::min(gap, 1000.0 - gap)); }),
              40.25, 0.25);
  EXPECT_NEAR(least(placed(recipe_of({"rule=custom", "curve=[[0, 1], [25, 1]]"})), euclidean), 25.25, 0.25);
}

TEST(StarMap, StaysWithinItsShape) {
  const std::vector<glm::dvec2> ring = placed(recipe_of({"shape=ring", "hole=0.6"}));
  EXPECT_GT(ring.size(), 150U);
  for (const glm::dvec2 star : ring) EXPECT_NEAR(glm::distance(star, {500, 500}), 400, 100);
  const MapRecipe spiral = recipe_of({"shape=spiral"});
  for (const glm::dvec2 star : placed(spiral)) EXPECT_GT(shape_density(spiral, star), 0);
}

TEST(StarMap, ARuleThatNeverEndsStopsAndSaysSo) {
  const PlacedMap map = place_stars(recipe_of({"rule=custom", "curve=[[0, 0]]"}), 1);
  EXPECT_EQ(map.star_count, 200'000U);
  EXPECT_MENTIONS(map.warning, "limit of 200000 stars");
}

TEST(StarMap, TheHeatMapStartsFullAndEndsEmpty) {
  const PlacedMap map = place_stars(recipe_of({}), 1);
  const auto mean_after = [&](size_t stars) {
    const std::vector<float> values = remaining_density(map, stars, 0.3).values;
    return mean_of({values.begin(), values.end()});
  };
  EXPECT_EQ(mean_after(0), 1);
  EXPECT_LT(mean_after(map.star_count), 0.002);
}

}  // namespace
}  // namespace sky
