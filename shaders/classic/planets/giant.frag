#version 330 core
// A gas giant: pale zones and dark belts, torn into eddies where they meet, with oval storms.
#include "classic/planets/classic.glsl"
#include "classic/planets/eddies.glsl"

// From -1 in a belt to 1 in a zone.
float band_at(float north) {
  vec4 uneven = noise_at(vec2(2.1 * north, 0), 1);
  return direction(0.62 * own.bands * north + 0.24 * uneven.x).x * (0.8 + 0.2 * uneven.y) + 0.28 * uneven.z;
}

vec2 weather(vec2 place, float footprint, float strength) {
  const vec2 kSquash = vec2(0.62, 1);  // The winds draw eddies out along the latitudes.
  float size = 0.2;
  place *= kSquash;
  for (int octave = 0; octave < 7 + int(own.extra_octaves) && resolved(size, 2.0 * footprint) > 0.0; ++octave) {
    float stir = strength * resolved(size, 2.0 * footprint) * (octave == 0 ? 0.45 : 1.0);
    place = stirred(place, size, 0.7 * stir, 10 + octave);
    place += 0.1 * stir * size * noise_at(place / size, 20 + octave).xy;
    size /= 1.9;
  }
  return place / kSquash;
}

// Clouds that the winds have drawn into streaks; the smaller, the less so.
vec4 streaks_at(vec2 place, float footprint) {
  vec4 sum = vec4(0);
  float size = 0.13, share = 0.6, length_ = 16.0;
  for (int octave = 0; octave < 7 + int(own.extra_octaves) && resolved(size, footprint) > 0.0; ++octave) {
    sum += share * resolved(size, footprint) * noise_at(place / vec2(length_ * size, size), 30 + octave);
    size /= 2.0;
    share *= 0.76;
    length_ = 1.0 + 0.62 * length_;
  }
  return sum;
}

// 1 within a small white oval. They drift in rows.
float ovals_at(vec2 place, float footprint) {
  const vec2 kCell = vec2(0.3, 0.17);
  vec2 cell = floor(place / kCell);
  vec4 roll = rolls_at(cell, 41);
  float radius = 0.012 + 0.02 * roll.z;
  vec2 offset = (place - kCell * (cell + 0.25 + 0.5 * roll.xy)) * vec2(0.68, 1);
  float present = step(0.72, rolls_at(vec2(0, cell.y), 42).x) * step(0.35, roll.w) * resolved(2.0 * radius, footprint);
  return present * (1.0 - smoothstep(0.3 * radius, 1.1 * radius, length(offset)));
}

// Mercator's map of the globe. Its seam is on the far side, and the weather dies down there.
struct Mercator {
  vec2 place;
  float footprint;  // A texel's width on the map.
  float off_seam;   // 1, falling to 0 at the seam.
};

Mercator mercator_at(SurfacePoint at) {
  float across = safe_sqrt(max(1.0 - at.north * at.north, 1e-4));
  float east = kTurn * turns_of(vec2(dot(at.normal, vec3(0, -own.pole.z, own.pole.y)), at.normal.x));
  vec2 place = vec2(east, safe_log((1.0 + at.north + 1e-4) / across));
  float footprint = at.footprint * 0.5 * (1.0 + at.normal.z) / across;
  return Mercator(place, footprint, 1.0 - smoothstep(2.5, 3.1, abs(east)));
}

// From the eye of the great storm, in its radii. The storm lies on the side that is lit and seen.
vec2 from_storm_eye(vec2 place) {
  vec4 roll = rolls(40);
  float hemisphere = roll.z < 0.75 ? -1.0 : 1.0;
  vec2 eye = vec2(1.3 * (roll.x - 0.5) + 0.4 * own.star.x, (0.22 + 0.25 * roll.y) * hemisphere + 0.6 * own.pole.z);
  return (place - eye) * vec2(0.62, 1) / max(own.great_storm, 1e-3);
}

// How strongly the winds stir the clouds: most where bands meet, near the poles, and in the great storm's wake.
float turbulence_at(vec2 place, float band, vec2 from_eye) {
  float wake = bell((from_eye.x + 3.0) / 2.2) * bell(from_eye.y / 1.1) * step(0.001, own.great_storm);
  float shear = max(1.0 - band * band, 0.0) * 0.55 + 0.3 * (1.0 - band) + 0.5 * smoothstep(0.8, 1.4, abs(place.y));
  float patches = smoothstep(-1.8, 0.9, noise_at(place * vec2(0.9, 3.5), 2).x);
  return min(own.storms * (0.25 + shear * patches + 0.8 * wake), 1.2);
}

// The square root of the bands' colour, at a place that the weather has moved.
vec3 band_color(SurfacePoint at, Mercator map, vec2 place) {
  vec4 streaks = streaks_at(place, 1.3 * map.footprint) * map.off_seam;
  // Toward the poles the bands give way to a crowd of small storms.
  float polar = smoothstep(0.7, 1.7, abs(place.y) + 0.1 * streaks.z);
  if (polar > 0.0) {
    vec4 storms = clouds_at(stirred(at.map, 0.11, 0.6, 43), at.footprint, 0.16, 0.75, 0.3, 6, 52);
    streaks = mix(streaks, storms, 0.85 * polar);
  }
  float pale = 0.52 + own.contrast * (0.3 * band_at(place.y) * (1.0 - 0.9 * polar) + 0.19 * streaks.x);
  pale = clamp(mix(pale, smoothstep(0.0, 1.0, pale), 0.6), -0.15, 1.05);
  vec3 root = mix(safe_sqrt(own.dark_color), safe_sqrt(own.light_color), pale);
  root *= 1.0 + 0.05 * own.contrast * streaks.w;
  return mix(root, safe_sqrt(own.accent_color), own.contrast * (0.55 * polar + 0.45 * smoothstep(0.7, 2.2, streaks.y)));
}

// Lays the great storm over that colour: a dark heart of whorls, in a pale collar.
vec3 with_great_storm(vec3 root, vec2 from_eye, float footprint) {
  float eye_distance = length(from_eye);
  if (eye_distance >= 1.4 || own.great_storm <= 0.0) return root;
  vec2 spun = wound(from_eye, vec2(0), 2.4, 0.75);
  vec2 whorls = clouds_at(spun, 2.0 * footprint / own.great_storm, 0.6, 0.7, 0.15, 6, 45).xy;
  float edge = eye_distance + 0.07 * whorls.x;
  float paleness = 0.14 + 0.13 * whorls.y + 0.2 * bell((edge - 0.45) / 0.2);
  vec3 heart = mix(safe_sqrt(own.dark_color) * vec3(1.06, 0.94, 0.88), safe_sqrt(own.light_color), paleness);
  float collar = 0.5 * bell((edge - 0.98) / 0.15) * (1.0 - smoothstep(1.2, 1.4, eye_distance));
  return mix(mix(root, safe_sqrt(own.light_color), collar), heart, 1.0 - smoothstep(0.62, 0.95, edge));
}

// Minnaert's law: a deep atmosphere darkens toward the limb, and faster than Lambert's toward the night.
float minnaert(vec3 normal) {
  float day = daylight(normal, 0.09);
  return day * safe_sqrt(safe_sqrt(day + 0.02)) * (0.4 + 0.38 * dot(normal, to_viewer()));
}

vec3 surface(SurfacePoint at) {
  Mercator map = mercator_at(at);
  vec2 from_eye = from_storm_eye(map.place);

  // The bands part around the great storm, and the winds then stir them.
  vec2 place = map.place - vec2(0, 0.8 * own.great_storm * from_eye.y * bell(length(from_eye) / 1.5));
  place = weather(place, map.footprint, turbulence_at(map.place, band_at(place.y), from_eye) * map.off_seam);

  // Colours are mixed as square roots of light, which is close to how the eye sees them.
  vec3 root = band_color(at, map, place);
  float ovals = min(own.storms, 1.0) * map.off_seam * ovals_at(mix(map.place, place, 0.6), map.footprint);
  root = mix(root, safe_sqrt(own.light_color) * 1.04, 0.6 * ovals);
  root = with_great_storm(root, from_eye, map.footprint);
  return root * root * minnaert(at.normal);
}
