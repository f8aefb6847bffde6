// Sets the uniforms that the shaders of the settled and the moving Star Nest have in common.
#pragma once

#include "gl/program.hpp"
#include "render/nest/nest_slices.hpp"

namespace sky {

/// For nest/fractal.glsl.
inline void set_fractal(const gl::Program& program, const StarNest& nest) {
  program.set("iterations", nest.iterations);
  program.set("sparsity", nest.sparsity);
  program.set("fold", nest.frequency_variation);
  const NestAxes axes = nest_axes(nest);
  program.set("sideways", glm::vec3(axes.right));
  program.set("upward", glm::vec2(axes.up));
}

/// For nest/finish.glsl.
inline void set_finish(const gl::Program& program, const StarNest& nest) {
  program.set("saturation", nest.saturation);
  program.set("cap", nest.cap);
}

/// For nest/slice_light.glsl.
inline void set_lights(const gl::Program& program, const StarNest& nest, std::span<const Slice> slices,
                       const char* tints_name) {
  std::vector<glm::vec4> tints;
  std::vector<glm::vec4> shadows;
  for (const Slice& slice : slices) {
    tints.push_back(slice.light());
    shadows.emplace_back(nest.dark_matter, slice.shadow, 0, 0);
  }
  program.set(tints_name, tints);
  program.set("shadows", shadows);
}

}  // namespace sky
