// A 2x2 block of texels as the components of a vec4: lower left, lower right, upper left, upper right. Screen
// derivatives cannot be used to compare neighbours, since a GPU may give one derivative for the whole block.

uniform float flicker_suppression;

int place_in_block() {
  ivec2 within = ivec2(gl_FragCoord.xy) & 1;
  return within.x + 2 * within.y;
}

// Morgan McGuire's flicker suppression: the factor that dims each texel that outshines a neighbour in its block.
vec4 suppression(vec4 channel_sums) {
  const float kBrightest = 0.7, kAllowedExcess = 0.1, kSteepness = 6.0, kLeastKept = 0.3;
  vec4 level = min(channel_sums, kBrightest);
  vec4 excess = level - min(level.yxwz, level.zwxy);
  return mix(vec4(1), max(1.0 - kSteepness * max(excess - kAllowedExcess, 0.0), kLeastKept), flicker_suppression);
}
