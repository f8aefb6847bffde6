#include "render/nebula/nebula_octaves.hpp"

#include <glm/exponential.hpp>

#include "world/hash.hpp"

namespace sky {
namespace {

/// The grid of the octave at `level`, moved by the nebula's offset and by its drift. Each octave drifts in a
/// direction of its own, so that the clouds change shape and do not merely slide.
NoiseGrid octave_grid(const Nebula& nebula, const LayerView& layer_view, int level) {
  // Shaders count cells in 32 bits, so an offset matters only modulo that.
  const auto slid = [&](double cells) { return std::fmod(std::ldexp(cells, std::min(level, 900)), 0x1p32); };
  const double heading = unit(hash(~layer_view.salt, level));
  const glm::dvec2 drift =
      glm::dvec2(exact_cos(heading), exact_sin(heading)) * nebula.drift * layer_view.time;
  return {layer_view, kReferenceAspect / nebula.scale, level,
          glm::dvec2(slid(nebula.offset_x), slid(nebula.offset_y)) + drift};
}

/// How much of an octave can be shown on texels `step` apart without aliasing: all of it with four texels to
/// a cell, and none with two. The octave's cells are `depth` halvings smaller than the largest ones.
double resolved(const Nebula& nebula, double depth, double step) {
  const double texels_to_a_cell = kReferenceAspect / nebula.scale * std::exp2(-depth) / step;
  return smooth(texels_to_a_cell / 2 - 1);
}

/// At a whole zoom these are the octaves of Rye Terrell's nebula, in which each octave displaces the next
/// coarser one. Between whole zooms, the result cross-fades from the coarsest octave to the next with weights
/// that keep its variance, while a new finest octave fades in.
NebulaOctaves classic_octaves(const Nebula& nebula, const LayerView& layer_view, double step) {
  const double level = std::floor(layer_view.view.zoom);
  const double progress = layer_view.view.zoom - level;
  NebulaOctaves octaves;
  for (int octave = 0;; ++octave) {
    const double joined = octave <= nebula.steps ? 1 : (octave == nebula.steps + 1 ? smooth(progress) : 0);
    const double shown = joined * resolved(nebula, octave - progress, step);
    const double share = octave < 2 ? exact_cos((progress - octave) / 4) : 0;
    octaves.weights.emplace_back(shown, joined / 2, share, 0);
    if (shown == 0 && octave >= 2) return octaves;
    octaves.grids.push_back(octave_grid(nebula, layer_view, int(level) + octave));
  }
}

/// As the view zooms in, the coarsest octave fades out and a new finest one fades in. The first three weights
/// are scaled to a variance of 1, so that the contrast is the same at every zoom. That variance includes the
/// octaves that are too fine to show, so that a coarse picture is only a blurred fine one.
NebulaOctaves filament_octaves(const Nebula& nebula, const LayerView& layer_view, double step) {
  const double level = std::floor(layer_view.view.zoom);
  NebulaOctaves octaves;
  glm::dvec3 variance(0);
  for (int octave = 0; octave <= nebula.detail; ++octave) {
    const double depth = level + octave - layer_view.view.zoom;
    const double present = smooth(depth + 1) * smooth(nebula.detail - depth);
    // In galaxies, more octaves share the broad shapes, so that a cloud outlasts several doublings of a dive.
    const double broad = nebula.in_galaxies
                             ? smooth((depth + 1) / 2.4) * std::pow(0.58, std::max(depth - 1, 0.0))
                             : std::pow(0.45, depth);
    const glm::dvec3 share =
        present * glm::dvec3(std::pow(nebula.roughness, depth) * smooth((depth + 1) / 2), broad,
                             std::pow(nebula.roughness + 0.17, depth) * smooth(depth / 2.5));
    variance += share * share;
    const double shown = octave < 2 ? 1 : resolved(nebula, depth, step);
    if (shown == 0) continue;
    octaves.grids.push_back(octave_grid(nebula, layer_view, int(level) + octave));
    octaves.weights.emplace_back(share * shown, smooth((depth + 1) / 1.5) * shown);
  }
  for (glm::vec4& weight : octaves.weights) weight *= glm::vec4(glm::inversesqrt(variance), 1);
  return octaves;
}

}  // namespace

NebulaOctaves nebula_octaves(const Nebula& nebula, const LayerView& layer_view, double step) {
  return (nebula.style == Nebula::Style::kClassic ? classic_octaves : filament_octaves)(nebula, layer_view,
                                                                                        step);
}

}  // namespace sky
