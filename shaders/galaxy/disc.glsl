// From the screen into the plane of a galaxy's disc.

const float kOldThickness = 0.11, kYoungThickness = 0.055, kDustThickness = 0.034;

// The short axis over the long one, for a disc of this thickness.
float squash_of(float thickness) { return safe_sqrt(mix(thickness * thickness, 1.0, own.facing * own.facing)); }

// No disc is drawn thinner than a texel.
vec2 in_disc(vec2 point, float thickness) { return vec2(point.x, point.y / squash_of(max(thickness, texel))); }

// A tilted disc is seen through more of itself.
float path_through(float thickness) { return safe_pow(squash_of(thickness), 0.6) / squash_of(max(thickness, texel)); }

float edge_on() { return 1.0 - smoothstep(0.07, 0.3, own.facing); }
// Multiplies the young stars and the dust of a galaxy in which they keep to a ring.
float ring_at(float radius) { return own.ring > 0.0 ? 0.015 + 2.6 * bell((radius - own.ring) / kRingWidth) : 1.0; }

float barred() { return step(0.01, own.bar); }

// In half lengths of the bar, with x along it.
vec2 along_bar(vec2 disc) { return turned(disc, direction(-own.start)) / max(own.bar, 1e-3); }
