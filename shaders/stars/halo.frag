#version 330 core
// Rye Terrell's halo star and sun. The published formula gives display values.
// color.rgb: the halo's colour; color.a: how opaque the core is.
// shape.y: core radius; shape.z: falloff; shape.w: gain.
#include "common/color.glsl"
#include "common/sprite.glsl"

flat in vec3 core;

vec4 halo_at(vec2 offset, float pixel) {
  float beyond = length(offset) - shape.y;
  float remaining = exp(-max(beyond, 0.0) * shape.z);
  // The tail is eased to zero where the sprite ends.
  float edge = clamp(4.0 * (1.0 - beyond / (shape.x - shape.y)), 0.0, 1.0);
  vec3 glow = to_linear(mix(color.rgb, core, remaining) * remaining * edge);
  return vec4(glow * shape.w, color.a * clamp(0.5 - beyond / pixel, 0.0, 1.0) * min(shape.y, 1.0));
}

void main() {
#ifdef SUPERSAMPLED
  // A small star's peak is narrower than a pixel, and would flicker as it moves.
  light = vec4(0);
  for (int index = 0; index < 9; ++index) {
    light += halo_at(from_centre() + (vec2(index % 3, index / 3) - 1.0) / 3.0, 1.0 / 3.0) / 9.0;
  }
#else
  light = halo_at(from_centre(), 1.0);
#endif
}
