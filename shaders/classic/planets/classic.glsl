// What the shaders of classic planets start with. Their maps cover only the side that is seen, so they cannot turn, and
// nothing eclipses them. Their rings are laid out like Saturn's: a faint inner one, a dense one, a wide gap, and an
// outer one with a narrow gap.

#include "sights/sight.glsl"

#define CLASSIC
#include "worlds/common/globe.glsl"

vec3 eclipse_at(vec3 normal, float width) { return vec3(1); }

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
  if (place < -width || place > 1.0 + width) return Ringlet(0.0, 0.0, vec3(1));
  vec2 grooves = grooves_at(place, width, octaves);
  vec2 profile = ring_profile(place, width);
  float dirt = smoothstep(-1.6, 2.2, grooves.y + 12.0 * profile.x - 0.4 * grooves.x);
  return Ringlet(own.ring_depth * (profile.x + profile.y) * exp(0.65 * grooves.x), dirt, vec3(1));
}
