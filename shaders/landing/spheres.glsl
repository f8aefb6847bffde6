// Rays among spheres that lie around the globe. Heights are above sea level.

// The cosine, from straight up, of the horizon at a height.
float horizon_at(float height) { return -safe_sqrt(height * (2.0 * kLandRadius + height)) / (kLandRadius + height); }

// The height, so far along a ray that starts at `height` with this cosine from straight up.
float height_along(float height, float cosine, float far) {
  float radius = kLandRadius + height, excess = far * (2.0 * cosine + far / radius);
  return height + excess / (1.0 + safe_sqrt(1.0 + excess / radius));
}

// Where that ray enters and leaves the sphere at another height. If it misses, both are at its closest approach.
vec2 crossings_of(float height, float cosine, float other) {
  float radius = kLandRadius + height, closest = -radius * cosine;
  float product = (height - other) * (2.0 * kLandRadius + height + other),
        half_chord = safe_sqrt(closest * closest - product);
  if (half_chord == 0.0) return vec2(closest);
  float larger = closest + (closest < 0.0 ? -half_chord : half_chord);
  return vec2(min(larger, product / larger), max(larger, product / larger));
}
