#version 330 core
// Adds up a group of Star Nest's cached slices, front to back. SLICES lists SLICE(index) for each.
// The LAST group finishes the frame and blends it with the one before.
#include "common/color.glsl"
#include "common/fields.glsl"
#include "nest/finish.glsl"

// The extras hold: rgb: the light of one unit of the slice; a: its haze.
uniform vec4 shadows[MAPPINGS];
uniform sampler2D nearer;
uniform sampler2D previous;
uniform float temporal_blend;
uniform float opacity;

out vec4 sum;  // Alpha is what dark matter hides of the slices behind.

void add(int slice, float cubed) {
#ifdef DARK_MATTER
  sum.a += (1.0 - sum.a) * shadows[slice].y * max(shadows[slice].x - 0.001 * pow(cubed + 1e-6, 2.0 / 3.0), 0.0);
#endif
  sum.rgb += (1.0 - sum.a) * (extras[slice].rgb * cubed + extras[slice].a);
}

#define SLICE(index) add(index, FIELD(index).r);

void main() {
#ifdef FIRST
  sum = vec4(0);
#else
  sum = texelFetch(nearer, ivec2(gl_FragCoord.xy), 0);
#endif
  SLICES
#ifdef LAST
  // Square roots of light stand in for display values. Scaled up as such, a star pulses less between texels.
  vec3 now = sqrt(to_linear(finish(sum.rgb)) * opacity);
  vec3 before = max(texelFetch(previous, ivec2(gl_FragCoord.xy), 0).rgb - 0.004, 0.0);
  sum = vec4(mix(now, before, temporal_blend), 0.0);
#endif
}
