// Rings of many fine ringlets. They are either broad sheets with gaps, like Saturn's, or a few narrow bands in a veil
// of dust, like those of Uranus.

#ifndef NARROW_RING_CHANCE
#define NARROW_RING_CHANCE 0.18
#endif

// Optical depth in x, and dirt in y. `place` runs from 0 at the inner edge to 1 at the outer one.
vec2 broad_rings(float place, float width) {
  const int kSheets = 6;
  vec2 sum = vec2(0.025 * between(place, 0.0, 1.0, width + 0.02), 0);
  float from = 0.0;
  for (int sheet = 0; sheet < kSheets; ++sheet) {
    vec4 roll = rolls(200 + sheet);
    float to = sheet == kSheets - 1 ? 0.99 : (float(sheet) + 0.6 + 0.8 * roll.x) / float(kSheets);
    float gap = roll.y > 0.62 ? 0.12 * (roll.y - 0.58) : 0.008 * roll.y;
    // The innermost sheet is thin, and the middle ones are dense.
    float depth = (0.12 + 1.1 * roll.z * roll.z) * (sheet == 0             ? 0.14
                                                    : sheet == 2           ? 1.6
                                                    : sheet == kSheets - 1 ? 0.45
                                                                           : 1.0);
    float inside = between(place, from + gap, to, width + 0.0004);
    float across = clamp((place - from) / (to - from), 0.0, 1.0);
    sum += inside * vec2(depth * mix(0.55, 1.0, roll.w > 0.5 ? across : 1.0 - across), fract(7.0 * roll.w) - 0.5);
    from = to;
  }
  return sum;
}

vec2 narrow_rings(float place, float width) {
  float depth = 0.014 * between(place, 0.0, 0.95, width + 0.1);
  for (int band = 0; band < 9; ++band) {
    vec4 roll = rolls(210 + band);
    float middle = band == 0 ? 0.9 : 0.15 + 0.7 * roll.x,
          half_width = band == 0 ? 0.035 : 0.002 + 0.016 * roll.y * roll.y * roll.y;
    depth += (0.2 + 0.5 * roll.z) * between(place, middle - half_width, middle + half_width, width + 0.0004);
  }
  return vec2(depth, -0.2);
}

Ringlet ringlet_at(float radius, float width, int octaves) {
  float place = (radius - own.ring_inner) / (own.ring_outer - own.ring_inner);
  width /= own.ring_outer - own.ring_inner;
  if (place < -width - 0.05 || place > 1.0 + width) return Ringlet(0.0, 0.0, vec3(1));
  vec4 grooves = vec4(0);
  float size = 0.11, share = 0.34;
  for (int octave = 0; octave < 2 * octaves - 4 && resolved(size, width) > 0.0; ++octave) {
    vec4 noise = noise_at(vec2(place / size, 0), 60 + octave);
    grooves += share * resolved(size, width) * vec4(noise.x, noise.y, -smoothstep(1.1, 1.9, noise.z), noise.w);
    size /= 1.9;
    share *= octave < 3 ? 1.04 : 0.88;
  }
  vec4 roll = rolls(199);
  vec2 profile = roll.x < NARROW_RING_CHANCE ? narrow_rings(place, width) : broad_rings(place, width);
  float depth = own.ring_depth * profile.x * exp(0.8 * grooves.x + 3.5 * grooves.z);
  float dirt = smoothstep(-1.3, 1.6, 0.8 * grooves.y + 1.6 * profile.y - 0.3 * grooves.x + roll.y - 0.6);
  // Against the light, fine dust outshines the dense rings.
  float backlit = 1.0 + mix(5.0, 1.3, perspective) * square(min(dot(own.star, to_viewer()) - 0.15, 0.0)) * exp(-depth);
  vec3 warmth = vec3(0.14, 0.0, -0.22) * (1.4 * dirt - 1.3 * roll.z + 0.3 * grooves.w);
  return Ringlet(depth, dirt, 1.15 * backlit * exp(warmth));
}
