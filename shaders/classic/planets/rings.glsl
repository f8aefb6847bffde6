// How rings are lit, and how they shade their planet.

struct Ringlet {
  float depth;  // Optical, straight through.
  float dirt;   // From 0 for clean ice to 1.
  vec3 tint;    // Multiplies its light.
};

// 1 between `from` and `to`, as a texel `width` wide sees it.
float between(float place, float from, float to, float width) {
  return clamp((place - from) / width + 0.5, 0.0, 1.0) - clamp((place - to) / width + 0.5, 0.0, 1.0);
}

// The rings at a radius, as a texel `width` wide sees them, with at most so many octaves of grooves.
Ringlet ringlet_at(float radius, float width, int octaves);

// The share of the star's light that reaches a point of the globe through the rings.
float ring_shade(vec3 point, float width) {
  float rise = dot(own.star, own.pole);
  float steepness = max(abs(rise), 0.02);
  float distance_ = -dot(point, own.pole) * (rise < 0.0 ? -1.0 : 1.0) / steepness;
  if (own.ring_outer == 0.0 || distance_ <= 0.0) return 1.0;
  float blur = (width / (dot(point, to_viewer()) + 0.2) + 0.002) / steepness;
  float depth = ringlet_at(length(point + distance_ * own.star), blur, 5).depth;
  return mix(0.04, 1.0, exp(-depth / max(steepness, 0.45)));
}

// The rings light the night side, most of all in middle latitudes.
float ringshine(vec3 normal) {
  float north = abs(dot(normal, own.pole));
  return own.ring_outer > 0.0 ? 3.0 * north * (1.0 - north) : 0.0;
}

// 0 for a point of the rings that lies in the globe's shadow, and 1 for one that does not.
float outside_shadow(vec3 point, float penumbra) {
  float behind = min(dot(point, own.star), 0.0);
  return smoothstep(-penumbra, penumbra, safe_sqrt(dot(point, point) - behind * behind) - 1.0);
}

// How much light a ringlet sends to the viewer. From the unlit side the thin rings glow, and the dense ones are dark.
float ring_reflectance(float depth, float seen_side) {
  float sunny_side = smoothstep(-0.1, 0.1, dot(own.star, own.pole) * seen_side);
  return mix(0.16 + 0.5 * exp(-0.7 * depth), 0.16 + 0.5 * (1.0 - exp(-0.5 * depth)), sunny_side);
}

vec3 ring_color(float dirt) {
  vec3 ice = mix(own.light_color, vec3(0.86, 0.78, 0.66), 0.65);
  return ice * mix(vec3(1.05), 0.3 + 0.45 * safe_sqrt(own.dark_color), dirt);
}

// The light of a ringlet that hides all behind it. `lit` is 0 in the globe's shadow.
vec3 ring_light(Ringlet ringlet, float seen_side, float lit) {
  return ringlet.tint * ring_color(ringlet.dirt) * ring_reflectance(ringlet.depth, seen_side) * (0.006 + lit);
}

// Their light in the flat sky, and in alpha how much they hide.
vec4 rings_at(vec2 point, float width) {
  if (own.ring_outer == 0.0) return vec4(0);
  float opening = max(abs(own.pole.z), width);  // Edge on, they are drawn a texel thick, and as much fainter.
  vec2 in_plane = vec2(point.x, point.y / opening);
  float radius = length(in_plane);
  float blur = width * length(in_plane / vec2(1, opening)) / max(radius, 0.5);
  Ringlet ringlet = ringlet_at(radius, blur, 8);
  float hidden = (1.0 - exp(-ringlet.depth / max(opening, 0.4))) * max(abs(own.pole.z), 0.003) / max(opening, 0.003);

  float seen_side = own.pole.z < 0.0 ? -1.0 : 1.0;
  float lit = outside_shadow(vec3(point, -in_plane.y * own.pole.y * seen_side), 0.012 + blur);
  return hidden * vec4(ring_light(ringlet, seen_side, lit), 1);
}
