// The band that a layer is gathered into. The twin of Lanes::profile in world/noise_grid.cpp.

struct Band {
  float amount;
  vec2 gradient;
  float phase;
  float midway;     // How far the lanes in between have faded in.
  float sharpness;  // 1 / (width in lane spacings)^2.
};
uniform Band band;

float lane_profile(vec2 point) {
  float nearest = abs(fract(band.phase + dot(band.gradient, point) + 0.5) - 0.5);
  vec2 distances = vec2(nearest, 0.5 - nearest);
  vec2 root = 1.0 / (1.0 + 0.5 * distances * distances * band.sharpness);
  return max(root.x * root.x, band.midway * root.y * root.y);
}

float band_mask(vec2 point) { return mix(1.0, lane_profile(point), band.amount); }
