// The published maps by our method and by the raster method, and how our cost grows with the map.
#include <benchmark/benchmark.h>

#include "stars/map_rule.hpp"
#include "stars/star_map.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

MapRecipe published_recipe(int64_t rule, int64_t side) {
  MapRecipe recipe;
  recipe.rule = MapRecipe::Rule(rule);
  recipe.edges = MapRecipe::Edges::kPlain;
  recipe.width = recipe.height = double(side);
  return recipe;
}

/// As published: each new star subtracts f from the density everywhere.
void map_raster(benchmark::State& state) {
  constexpr size_t kSide = 1000;
  const MapRecipe recipe = published_recipe(state.range(0), kSide);
  const Curve curve = rule_curve(recipe);
  Random random(1);
  for ([[maybe_unused]] auto _ : state) {
    std::vector<double> density(kSide * kSide, 1);
    for (int misses = 0; misses < recipe.max_failures; ++misses) {
      const double x = random.uniform(0, kSide);
      const double y = random.uniform(0, kSide);
      if (random.uniform() >= density[size_t(y) * kSide + size_t(x)]) continue;
      for (size_t row = 0; row < kSide; ++row) {
        for (size_t column = 0; column < kSide; ++column) {
          const glm::dvec2 gap(double(column) - x, double(row) - y);
          density[row * kSide + column] -= curve_at(curve, std::sqrt(gap.x * gap.x + gap.y * gap.y));
        }
      }
      misses = -1;
    }
  }
}

void map_grid(benchmark::State& state) {
  uint64_t salt = 0;
  double stars = 0;
  for ([[maybe_unused]] auto _ : state)
    stars += double(place_stars(published_recipe(state.range(0), state.range(1)), ++salt).star_count);
  state.counters["stars"] = {stars, benchmark::Counter::kAvgIterations};
  state.counters["per_star"] = {stars, benchmark::Counter::kIsRate | benchmark::Counter::kInvert};
}

void map_names_and_lanes(benchmark::State& state) {
  MapRecipe recipe = published_recipe(0, 20'000);
  recipe.max_stars = 100'000;
  const PlacedMap placed = place_stars(recipe, 1);
  for ([[maybe_unused]] auto _ : state) {
    PlacedMap map = placed;
    name_and_link(map);
  }
  state.counters["stars"] = double(placed.star_count);
}

BENCHMARK(map_names_and_lanes)->Unit(benchmark::kMillisecond);
BENCHMARK(map_raster)->DenseRange(0, 3)->Unit(benchmark::kMillisecond);
BENCHMARK(map_grid)
    ->ArgsProduct({{0, 1, 2, 3}, {1000}})
    ->Args({0, 4000})
    ->Args({0, 16000})
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sky
