// The bands, like the Milky Way, into which a layer is gathered. This must match ParallelBands::profile and
// GreatCircle::profile in world/noise/noise_grid.cpp.

struct Band {
  float amount;
  vec2 gradient;
  float phase;
  float midway;     // How far the bands in between have faded in.
  float sharpness;  // 1 / (width in band spacings)^2.
  vec3 pole;        // On the sphere, the pole of the band's great circle.
};
uniform Band band;

vec2 bells(vec2 distances) {
  vec2 root = 1.0 / (1.0 + 0.5 * distances * distances * band.sharpness);
  return root * root;
}

// 1 in the middle of a band, and toward 0 away from it. `wander` displaces the point, so that the band can meander.
float band_profile(vec2 point, vec2 wander) {
#ifdef SPHERE
  float away = sphere_radius * safe_asin(dot(own_ray(), band.pole));
  return bells(vec2(away * length(band.gradient) + dot(band.gradient, wander))).x;
#else
  float nearest = abs(fract(band.phase + dot(band.gradient, point + wander) + 0.5) - 0.5);
  vec2 bands = bells(vec2(nearest, 0.5 - nearest));
  return max(bands.x, band.midway * bands.y);
#endif
}

float band_mask(vec2 point, vec2 wander) { return mix(1.0, band_profile(point, wander), band.amount); }
