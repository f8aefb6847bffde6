// The winds of a giant: bands of unequal width, which roll up into curls where they meet.

#ifndef CLOSE_DETAIL
#define CLOSE_DETAIL 0.0
#endif

// From -1 in a dark belt to 1 in a pale zone.
float band_at(float north) {
  float count = 3.2 + 3.5 * rolls(1).x;
  vec4 broad = noise_at(vec2(0.55 * count * north, 0), 1);
  float wave = direction(0.42 * count * north + 0.2 * broad.x).x + 0.35 * broad.y +
               0.3 * noise_at(vec2(2.6 * count * north, 0), 2).x;
  return wave * safe_inversesqrt(wave * wave + 0.35);
}

// Neighbouring bands slide past each other. They slide back again, or they would in time be drawn out into threads.
vec3 sheared(vec3 point, float band) {
  return turned_about(point, vec3(0, 1, 0), 0.008 * band * direction(own.cycle).y);
}

vec3 curled(vec3 point, float footprint, float strength) {
  const vec3 kSquash = vec3(1, 1.55, 1);  // The winds draw eddies out along the latitudes.
  float size = 0.36;
  point *= kSquash;
  strength *= 1.0 + 0.12 * direction(own.cycle).x;
  for (int octave = 0; octave < 15 && resolved(size, 5.0 * footprint) > 0.0; ++octave) {
    float stir = strength * resolved(size, 5.0 * footprint) * min(0.3 + 0.25 * float(octave), 1.0);
    point = stirred(point, size, 0.62 * stir, 10 + octave);
    if (octave % 2 == 0) point += 0.085 * stir * size * solid_at(1.5 * point / size, 30 + octave).value.xyz;
    size /= 1.42;
  }
  return point / kSquash;
}

// Clouds that the winds have drawn into streaks; the smaller, the less so.
vec4 streaks_at(vec3 point, float footprint, float length_) {
  vec4 sum = vec4(0);
  float size = 0.12, share = 0.55;
  for (int octave = 0; octave < 10 && resolved(size, footprint) > 0.0; ++octave) {
    sum += share * resolved(size, footprint) *
           solid_at(point / vec3(length_ * size, size, length_ * size), 50 + octave).value;
    size /= 2.0;
    share *= 0.8 + (octave > 1 ? 0.2 * CLOSE_DETAIL : 0.0);
    length_ = 1.0 + 0.6 * length_;
  }
  return sum;
}

// How strongly the winds stir the clouds: most where bands meet, and near the poles.
float turbulence_at(vec3 point, float band) {
  float shear = 0.6 * (1.0 - band * band) + 0.28 * (1.0 - band) + 0.6 * smoothstep(0.6, 0.85, abs(point.y));
  return 0.2 + shear * smoothstep(-1.9, 0.8, solid_at(point * vec3(1, 3.5, 1), 3).value.x);
}
