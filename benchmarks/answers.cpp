// How long the viewer thinks before it answers the key N, a click on the sky, or words in Find.
#include <benchmark/benchmark.h>

#include <chrono>

#include "catalogue/nearest_search.hpp"
#include "catalogue/search_words.hpp"
#include "formats/scene_source.hpp"
#include "navigation/sight_navigator.hpp"

namespace sky {
namespace {

/// Goes from sight to sight with N, and clicks beside each. Only one of the two is timed.
void answer(benchmark::State& state, const char* preset, bool times_clicks) {
  using Clock = std::chrono::steady_clock;
  Scene scene = load_preset(preset);
  SightNavigator navigator;
  double longest = 0;
  for ([[maybe_unused]] auto _ : state) {
    const auto start = Clock::now();
    const std::optional<Landmark> next = navigator.next(scene, {}, true);
    const auto found = Clock::now();
    if (next) scene.view = next->view_in(scene);
    benchmark::DoNotOptimize(pick_sight(scene, {0.7, 0.3}));
    const std::chrono::duration<double> taken = times_clicks ? Clock::now() - found : found - start;
    state.SetIterationTime(taken.count());
    longest = std::max(longest, taken.count());
  }
  state.counters["longest_ms"] = 1000 * longest;
}

/// With no threads, a frame waits for a whole step.
void find(benchmark::State& state, const char* words) {
  using Clock = std::chrono::steady_clock;
  std::chrono::duration<double, std::milli> longest{};
  for ([[maybe_unused]] auto _ : state) {
    NearestSearch search(load_preset("odyssey"), 6, read_search_words(words).filter.value());
    for (bool is_done = false; !is_done;) {
      const auto start = Clock::now();
      is_done = search.step().has_value();
      longest = std::max<decltype(longest)>(longest, Clock::now() - start);
    }
  }
  state.counters["longest_step_ms"] = longest.count();
}

BENCHMARK_CAPTURE(find, earth_with_a_big_moon, "earth with a big moon")
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(find, black_hole, "black hole")->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(find, ringed_earth_with_cities, "ringed earth with cities")
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(find, none, "moon with rings")->Iterations(1)->Unit(benchmark::kMillisecond);

void as_forty_stops(benchmark::internal::Benchmark* one) {
  one->Iterations(40)->UseManualTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(answer, next_in_cosmos, "cosmos", false)->Apply(as_forty_stops);
BENCHMARK_CAPTURE(answer, next_in_voyage, "voyage", false)->Apply(as_forty_stops);
BENCHMARK_CAPTURE(answer, click_in_cosmos, "cosmos", true)->Apply(as_forty_stops);
BENCHMARK_CAPTURE(answer, click_in_voyage, "voyage", true)->Apply(as_forty_stops);

}  // namespace
}  // namespace sky
