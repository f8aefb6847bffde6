#version 330 core
// Adds up a group of Star Nest's cached slices, front to back. SLICES lists SLICE(index) for each.
// The LAST group finishes the frame and blends it with the one before.
#include "common/color.glsl"
#include "common/fields.glsl"
#include "nest/finish.glsl"
#include "nest/mask.glsl"
#include "nest/slice_light.glsl"

uniform vec4 shadows[MAPPINGS];
uniform sampler2D nearer;
uniform sampler2D previous;
uniform float temporal_blend;
uniform float opacity;

out vec4 sum;  // Alpha is what dark matter hides of the slices behind.

void add(SliceLight own, float cubed) {
#ifdef DARK_MATTER
  sum.a +=
      (1.0 - sum.a) * own.shadow * max(own.dark_matter - kDarkMatterClearing * safe_pow(cubed + 1e-6, 2.0 / 3.0), 0.0);
#endif
  sum.rgb += (1.0 - sum.a) * (own.tint * cubed + own.haze);
}

#define SLICE(index) add(slice_light(extras[index], shadows[index]), FIELD(index).r);

void main() {
#ifdef FIRST
  sum = vec4(0);
#else
  sum = texelFetch(nearer, ivec2(gl_FragCoord.xy), 0);
#endif
  SLICES
#ifdef LAST
  // Square roots of light stand in for display values. Scaled up as such, a star pulses less between texels.
  vec3 now = safe_sqrt(to_linear(masked(finish(sum.rgb))) * opacity);
  vec3 before = max(texelFetch(previous, ivec2(gl_FragCoord.xy), 0).rgb - kTrailLoss, 0.0);
  sum = vec4(mix(now, before, temporal_blend), 0.0);
#endif
}
