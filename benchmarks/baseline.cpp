// The published methods at 1920x1080.
#include <benchmark/benchmark.h>

#include "platform/gl_window.hpp"
#include "published/published.hpp"

namespace sky {
namespace {

void baseline(benchmark::State& state, void (*frame)(Published&, double)) {
  const auto context = GlWindow::headless();
  Published published({1920, 1080});
  frame(published, 0);
  glFinish();
  double travel = 0;
  for ([[maybe_unused]] auto _ : state) {
    frame(published, travel += 0.001);
    glFinish();
  }
}

void copy(Published& published, double /*travel*/) { published.copy(); }
void nest(Published& published, double travel) { published.star_nest(1 + travel, true); }
void space_scene(Published& published, double travel) { published.space_scene(travel); }

BENCHMARK_CAPTURE(baseline, copy, copy)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(baseline, nest, nest)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(baseline, space_scene, space_scene)->UseRealTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sky
