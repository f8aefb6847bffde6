// Rings laid out like Saturn's: a faint inner one, a dense one, a wide gap, and an outer one with a narrow gap.

struct Ringlet {
  float depth;  // Optical, straight through.
  float dirt;   // From 0 for clean ice to 1.
};

// 1 between `from` and `to`, as a texel `width` wide sees it.
float between(float place, float from, float to, float width) {
  return clamp((place - from) / width + 0.5, 0.0, 1.0) - clamp((place - to) / width + 0.5, 0.0, 1.0);
}

// Two noises across the rings, where `place` runs from 0 at their inner edge to 1 at the outer one.
vec2 grooves_at(float place, float width, int octaves) {
  vec2 grooves = vec2(0);
  float size = 0.2, share = 0.5;
  for (int octave = 0; octave < octaves && resolved(size, width) > 0.0; ++octave) {
    grooves += share * resolved(size, width) * noise_at(vec2(place / size, 0), 60 + octave).xy;
    size /= 2.1;
    share *= 0.84;
  }
  return grooves;
}

// The optical depth of the faint rings in x, and of the thick ones in y, where the densest has 1.
vec2 ring_profile(float place, float width) {
  vec4 roll = rolls(59);
  float dense = 0.16 + 0.16 * roll.x, gap = 0.55 + 0.17 * roll.y, outer = gap + 0.035 + 0.035 * roll.z;
  float slit = mix(outer, 1.0, 0.55 + 0.3 * roll.w);
  float inner_ring = 0.07 * between(place, 0.0, dense, width + 0.02) * (0.5 + 3.0 * max(place, 0.0));
  float wide_gap = 0.035 * between(place, gap, outer, width);
  float dense_ring = between(place, dense, gap, width + 0.004) * (0.35 + 0.65 * smoothstep(dense, gap - 0.12, place));
  float outer_ring = between(place, outer, 0.985, width + 0.002) - between(place, slit, slit + 0.009, width + 0.002);
  return vec2(inner_ring + wide_gap, dense_ring + 0.3 * outer_ring);
}

Ringlet ringlet_at(float radius, float width, int octaves) {
  float place = (radius - own.ring_inner) / (own.ring_outer - own.ring_inner);
  width /= own.ring_outer - own.ring_inner;
  if (place < -width || place > 1.0 + width) return Ringlet(0.0, 0.0);
  vec2 grooves = grooves_at(place, width, octaves);
  vec2 profile = ring_profile(place, width);
  float dirt = smoothstep(-1.6, 2.2, grooves.y + 12.0 * profile.x - 0.4 * grooves.x);
  return Ringlet(own.ring_depth * (profile.x + profile.y) * exp(0.65 * grooves.x), dirt);
}

// The share of the star's light that reaches a point of the globe through the rings.
float ring_shade(vec3 point, float width) {
  float rise = dot(own.star, own.pole);
  float steepness = max(abs(rise), 0.02);
  float distance_ = -dot(point, own.pole) * (rise < 0.0 ? -1.0 : 1.0) / steepness;
  if (own.ring_outer == 0.0 || distance_ <= 0.0) return 1.0;
  float blur = (width / (point.z + 0.2) + 0.002) / steepness;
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

// Their light, and in alpha how much they hide.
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
  return hidden * vec4(ring_color(ringlet.dirt) * ring_reflectance(ringlet.depth, seen_side) * (0.006 + lit), 1);
}
