#version 330 core
// A gas giant: pale zones and dark belts, torn into eddies where they meet, with oval storms.
#include "sights/sight.glsl"
#include "planet/globe.glsl"
#include "planet/eddies.glsl"

// From -1 in a belt to 1 in a zone.
float band_at(float north) {
  vec4 uneven = noise_at(vec2(2.1 * north, 0), 1);
  return direction(0.62 * own.bands * north + 0.24 * uneven.x).x * (0.8 + 0.2 * uneven.y) + 0.28 * uneven.z;
}

vec2 weather(vec2 place, float footprint, float strength) {
  const vec2 kSquash = vec2(0.62, 1);  // The winds draw eddies out along the latitudes.
  float size = 0.2;
  place *= kSquash;
  for (int octave = 0; octave < 7 && resolved(size, 2.0 * footprint) > 0.0; ++octave) {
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
  for (int octave = 0; octave < 7 && resolved(size, footprint) > 0.0; ++octave) {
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

vec3 surface(Spot spot) {
  // Mercator's map. Its seam is on the far side, and the weather dies down there and at the poles.
  float across = safe_sqrt(max(1.0 - spot.north * spot.north, 1e-4));
  float east = 6.283 * turns_of(vec2(dot(spot.normal, vec3(0, -own.pole.z, own.pole.y)), spot.normal.x));
  vec2 map = vec2(east, safe_log((1.0 + spot.north + 1e-4) / across));
  float footprint = spot.footprint * 0.5 * (1.0 + spot.normal.z) / across;
  float off_seam = 1.0 - smoothstep(2.5, 3.1, abs(east));

  vec4 roll = rolls(40);
  vec2 eye = vec2(1.3 * (roll.x - 0.5) + 0.4 * own.star.x, (0.22 + 0.25 * roll.y) * (roll.z < 0.75 ? -1.0 : 1.0) + 0.6 * own.pole.z);
  vec2 from_eye = (map - eye) * vec2(0.62, 1) / max(own.great_storm, 1e-3);
  float eye_distance = length(from_eye);
  // The bands part around the great storm, and are wound into it.
  vec2 place = map;
  place.y -= 0.8 * own.great_storm * from_eye.y * bell(eye_distance / 1.5);
  float wake = bell((from_eye.x + 3.0) / 2.2) * bell(from_eye.y / 1.1) * step(0.001, own.great_storm);

  float band = band_at(place.y);
  float shear = max(1.0 - band * band, 0.0) * 0.55 + 0.3 * (1.0 - band) + 0.5 * smoothstep(0.8, 1.4, abs(map.y));
  float unrest = own.storms * (0.25 + shear * smoothstep(-1.8, 0.9, noise_at(map * vec2(0.9, 3.5), 2).x) + 0.8 * wake);
  place = weather(place, footprint, min(unrest, 1.2) * off_seam);
  vec4 streaks = streaks_at(place, 1.3 * footprint) * off_seam;
  // Toward the poles the bands give way to a crowd of small storms.
  float polar = smoothstep(0.7, 1.7, abs(place.y) + 0.1 * streaks.z);
  if (polar > 0.0) streaks = mix(streaks, clouds_at(stirred(spot.map, 0.11, 0.6, 43), spot.footprint, 0.16, 0.75, 0.3, 6, 52), 0.85 * polar);

  float pale = 0.52 + own.contrast * (0.3 * band_at(place.y) * (1.0 - 0.9 * polar) + 0.19 * streaks.x);
  vec3 root = mix(safe_sqrt(own.dark_color), safe_sqrt(own.light_color), clamp(mix(pale, smoothstep(0.0, 1.0, pale), 0.6), -0.15, 1.05)) * (1.0 + 0.05 * own.contrast * streaks.w);
  root = mix(root, safe_sqrt(own.accent_color), own.contrast * (0.55 * polar + 0.45 * smoothstep(0.7, 2.2, streaks.y)));
  root = mix(root, safe_sqrt(own.light_color) * 1.04, 0.6 * min(own.storms, 1.0) * off_seam * ovals_at(mix(map, place, 0.6), footprint));

  if (eye_distance < 1.4 && own.great_storm > 0.0) {
    vec2 whorls = clouds_at(wound(from_eye, vec2(0), 2.4, 0.75), 2.0 * footprint / own.great_storm, 0.6, 0.7, 0.15, 6, 45).xy;
    float edge = eye_distance + 0.07 * whorls.x;
    vec3 heart = mix(safe_sqrt(own.dark_color) * vec3(1.06, 0.94, 0.88), safe_sqrt(own.light_color), 0.14 + 0.13 * whorls.y + 0.2 * bell((edge - 0.45) / 0.2));
    root = mix(root, safe_sqrt(own.light_color), 0.5 * bell((edge - 0.98) / 0.15) * (1.0 - smoothstep(1.2, 1.4, eye_distance)));
    root = mix(root, heart, 1.0 - smoothstep(0.62, 0.95, edge));
  }
  // Minnaert's law: a deep atmosphere darkens toward the limb, and faster than Lambert's toward the night.
  float day = daylight(spot.normal, 0.09);
  return root * root * day * safe_sqrt(safe_sqrt(day + 0.02)) * (0.4 + 0.38 * spot.normal.z);
}
