#version 330 core
// Rye Terrell's halo star and sun. His formula gives sRGB display values, which are decoded to light here.
#include "common/color.glsl"
#include "common/sprite.glsl"

flat in vec3 core;

struct Halo {
  vec3 color;
  float core_opacity, core_radius, falloff, gain;
};

vec4 halo_at(vec2 offset, float pixel) {
  Halo halo = Halo(color.rgb, color.a, shape.x, shape.y, shape.z);
  float beyond = length(offset) - halo.core_radius;
  float remaining = exp(-max(beyond, 0.0) * halo.falloff);
  // The end of the tail is eased to zero, where the sprite ends.
  float edge = clamp(kHaloTailParts * (1.0 - beyond / (half_width - halo.core_radius)), 0.0, 1.0);
  vec3 glow = to_linear(mix(halo.color, core, remaining) * remaining * edge);
  float covered = clamp(0.5 - beyond / pixel, 0.0, 1.0) * min(halo.core_radius, 1.0);
  return vec4(glow * halo.gain, halo.core_opacity * covered);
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
