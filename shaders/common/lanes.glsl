// The band that a layer is gathered into. The twin of Lanes::profile in world/noise_grid.cpp.

uniform vec4 lanes;  // xy: gradient; z: phase; w: how far the lanes in between have faded in.
uniform vec2 band;   // x: amount; y: 1 / (width in lane spacings)^2.

float lane_profile(vec2 point) {
  float nearest = abs(fract(lanes.z + dot(lanes.xy, point) + 0.5) - 0.5);
  vec2 distances = vec2(nearest, 0.5 - nearest);
  vec2 root = 1.0 / (1.0 + 0.5 * distances * distances * band.y);
  return max(root.x * root.x, lanes.w * root.y * root.y);
}

float band_mask(vec2 point) { return mix(1.0, lane_profile(point), band.x); }
