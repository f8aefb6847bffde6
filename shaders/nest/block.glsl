// A 2x2 block of texels as the lanes of a vec4: lower left, lower right, upper left, upper right.
// Screen derivatives cannot stand in for this, since a GPU may give one value for the whole block.

uniform float flicker_suppression;

int own_lane() {
  ivec2 within = ivec2(gl_FragCoord.xy) & 1;
  return within.x + 2 * within.y;
}

// Morgan McGuire's dimming of each texel that outshines a neighbour in its block.
vec4 suppression(vec4 channel_sums) {
  vec4 level = min(channel_sums, 0.7);
  vec4 excess = level - min(level.yxwz, level.zwxy);
  return mix(vec4(1), max(1.0 - 6.0 * max(excess - 0.1, 0.0), 0.3), flicker_suppression);
}
