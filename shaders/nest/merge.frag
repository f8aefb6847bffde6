#version 330 core
// Adds up a group of Star Nest's cached slices, front to back. NestCache defines SLICES, which is a list of
// SLICE(index). Every group but the FIRST starts from the sum of the nearer groups, and the LAST finishes the frame and
// blends it with the previous one.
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
uniform float stored_unit;

out vec4 sum;  // Alpha is what dark matter hides of the slices behind.

void add(SliceLight own, float cubed) {
#ifdef DARK_MATTER
  sum.a +=
      (1.0 - sum.a) * own.shadow * max(own.dark_matter - kDarkMatterClearing * safe_pow(cubed + 1e-6, 2.0 / 3.0), 0.0);
#endif
  sum.rgb += (1.0 - sum.a) * (own.tint * cubed + own.haze);
}

#define SLICE(index) add(slice_light(extras[index], shadows[index]), FIELD(index).r* stored_unit);

void main() {
#ifdef FIRST
  sum = vec4(0);
#else
  sum = texelFetch(nearer, ivec2(gl_FragCoord.xy), 0);
#endif
  SLICES
#ifdef LAST
  // The result is stored as square roots of light, which are close to display values. When the texture is enlarged in
  // that form, a star pulses less as it moves between texels.
  vec3 now = safe_sqrt(to_linear(masked(finish(sum.rgb))) * opacity);
  vec3 before = max(texelFetch(previous, ivec2(gl_FragCoord.xy), 0).rgb - kTrailLoss, 0.0);
  sum = vec4(mix(now, before, temporal_blend), 0.0);
#endif
}
