// The cost of each cell that a generator visits, and its allocations in a steady frame.
#include <benchmark/benchmark.h>

#include <atomic>
#include <cstdlib>

#include "stars/generators.hpp"

namespace {
std::atomic<size_t> allocations = 0;
}

[[gnu::noinline]] void* operator new(size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size)) return memory;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, size_t /*size*/) noexcept { std::free(memory); }

namespace sky {
namespace {

template <class Settings>
void generator(benchmark::State& state) {
  const Settings settings;
  const LayerView layer_view{View{{}, {}, double(state.range(0))}.panned({12.3, -4.5}), 1, 7};
  const Rect rect = Rect::of_picture({1920, 1080});
  std::vector<Star> stars;
  const size_t cells = generate(settings, layer_view, rect, stars);
  size_t allocated = 0;
  for ([[maybe_unused]] auto _ : state) {
    const size_t before = allocations;
    stars.clear();
    benchmark::DoNotOptimize(generate(settings, layer_view, rect, stars));
    allocated += allocations - before;
  }
  state.counters["allocations"] = double(allocated);
  state.counters["cells"] = double(cells);
  state.counters["per_cell"] = {double(cells),
                                benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

BENCHMARK(generator<FractalStars>)->Arg(0)->Arg(1000);
BENCHMARK(generator<ParallaxStars>)->Arg(0)->Arg(1000);
BENCHMARK(generator<PointStars>)->Arg(0)->Arg(1000);
BENCHMARK(generator<HaloStars>)->Arg(0)->Arg(1000);

}  // namespace
}  // namespace sky
