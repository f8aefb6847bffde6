// The band that a layer is gathered into. The counterpart of Lanes::profile in world/noise_grid.cpp.

struct Band {
  float amount;
  vec2 gradient;
  float phase;
  float midway;     // How far the lanes in between have faded in.
  float sharpness;  // 1 / (width in lane spacings)^2.
  vec3 pole;        // Of its great circle, on the sphere.
};
uniform Band band;

vec2 bells(vec2 distances) {
  vec2 root = 1.0 / (1.0 + 0.5 * distances * distances * band.sharpness);
  return root * root;
}

// At a point, moved by `wander`.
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
