#version 330 core
// Turns the display values of a settled Star Nest into light, with lone bright pixels dimmed.
#include "common/color.glsl"
#include "nest/block.glsl"
#include "nest/mask.glsl"

uniform sampler2D display;
uniform float opacity;

out vec4 field;

float channel_sum(ivec2 texel) { return dot(texelFetch(display, texel, 0).rgb, vec3(1)); }

void main() {
  ivec2 own = ivec2(gl_FragCoord.xy);
  ivec2 block = own & ~1;
  vec4 kept = suppression(vec4(channel_sum(block), channel_sum(block + ivec2(1, 0)), channel_sum(block + ivec2(0, 1)),
                               channel_sum(block + 1)));
  field = vec4(to_linear(masked(texelFetch(display, own, 0).rgb * kept[place_in_block()])) * opacity, 0.0);
}
