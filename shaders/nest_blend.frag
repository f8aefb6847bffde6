#version 330 core
// Finishes a moving frame of Star Nest and blends it with the one before.
#include "color.glsl"
#include "nest_finish.glsl"

uniform sampler2D sum;
uniform sampler2D previous;
uniform float temporal_blend;
uniform float opacity;

out vec4 field;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  // Square roots of light stand in for display values.
  vec3 now = sqrt(to_linear(finish(texelFetch(sum, texel, 0).rgb)) * opacity);
  vec3 before = max(sqrt(texelFetch(previous, texel, 0).rgb) - 0.004, 0.0);
  vec3 blended = mix(now, before, temporal_blend);
  field = vec4(blended * blended, 0.0);
}
