#version 330 core
// A giant like Jupiter: pale zones and dark belts, with oval storms. The accent colours its poles.

#include "worlds/common/world.glsl"

#define CLOSE_DETAIL own.close_detail
#include "worlds/common/bands.glsl"
#include "worlds/common/small_storms.glsl"

// From the eye of the great storm, in its radii.
vec2 from_storm_eye(vec3 point) {
  vec4 roll = rolls(40);
  vec3 eye = on_sphere(0.25 * (roll.x - 0.5), (0.18 + 0.25 * roll.y) * (roll.z < 0.5 ? -1.0 : 1.0) + 0.3 * own.pole.z);
  return seen_from(eye, point) * vec2(0.62, 1) / max(own.great_storm, 1e-3);
}

// A dark heart of whorls, in a pale collar.
vec3 with_great_storm(vec3 color, vec2 from_eye, float footprint) {
  float radii = length(from_eye);
  if (radii >= 1.4 || own.great_storm <= 0.0) return color;
  vec2 spun = turned(from_eye, direction(0.9 / (1.0 + radii * radii) + own.cycle));
  vec2 whorls = clouds_at(spun, 2.0 * footprint / own.great_storm, 0.6, 0.74, 0.15, 9, 45).xy;
  float edge = radii + 0.06 * whorls.x;
  vec3 heart = mix(dark() * vec3(1.14, 0.92, 0.8), pale(), 0.16 + 0.11 * whorls.y + 0.2 * bell((edge - 0.45) / 0.2));
  float collar = 0.55 * bell((edge - 0.98) / 0.15) * (1.0 - smoothstep(1.2, 1.4, radii));
  return mix(mix(color, pale(), collar), heart, 1.0 - smoothstep(0.66, 0.92, edge));
}

// 1 within a small white oval. They drift in rows.
float ovals_at(vec3 point, float footprint) {
  const vec2 kCells = vec2(19, 6.5);
  vec2 place = vec2(turns_of(point.zx) + 0.5, point.y) * kCells;
  vec4 roll = rolls_at(floor(place), 41);
  float radius = 0.012 + 0.02 * roll.z;
  vec2 offset = (fract(place) - 0.3 - 0.4 * roll.xy) / kCells * vec2(0.68 * kTurn * length(point.xz), 1);
  float present =
      step(0.7, rolls_at(vec2(-1, floor(place.y)), 42).x) * step(0.4, roll.w) * step(abs(floor(place.y) + 0.5), 5.0);
  return present * resolved(2.0 * radius, footprint) * (1.0 - smoothstep(0.4 * radius, 1.1 * radius, length(offset)));
}

Surface surface_at(Spot at) {
  vec3 point = sheared(at.point, band_at(at.point.y));
  vec2 from_eye = from_storm_eye(at.point);
  // The bands part around the great storm, which leaves a churning wake.
  point.y -= 0.8 * own.great_storm * from_eye.y * bell(length(from_eye) / 1.5);
  float wake = bell((from_eye.x + 3.0) / 2.2) * bell(from_eye.y / 1.1) * step(0.001, own.great_storm);
  float turbulence = turbulence_at(point, band_at(point.y)) + 0.8 * wake;
  SmallStorms storms = small_storms_at(point, at.footprint, turbulence);
  vec3 stirred_point = curled(storms.point, at.footprint, min(own.storms * turbulence, 1.25));

  // Toward the poles the bands give way to a crowd of small storms.
  float polar = smoothstep(0.62, 0.93, abs(stirred_point.y));
  vec4 streaks = streaks_at(stirred_point, 1.3 * at.footprint, 15.0);
  if (polar > 0.0) streaks = mix(streaks, billows_at(stirred_point, at.footprint, 0.13, 0.78, 0.3, 9, 70), 0.8 * polar);
  float contrast = min(0.35 + 0.7 * own.storms, 1.0);
  float paleness = 0.55 + contrast * (0.3 * band_at(stirred_point.y) * (1.0 - 0.85 * polar) + 0.17 * streaks.x) +
                   0.42 * storms.paleness;
  vec3 color = mix(dark(), pale(), clamp(mix(paleness, smoothstep(0.0, 1.0, paleness), 0.55), -0.15, 1.05));
  // Each band has a tint of its own.
  color *=
      1.0 + 0.045 * contrast * streaks.w + 0.04 * noise_at(vec2(5.0 * stirred_point.y, 0), 4).x * vec3(0.7, 0, -1.3);
  // Close up, the folds of the clouds show in the pale zones too.
  color *= 1.0 + CLOSE_DETAIL * (0.035 * streaks.z + 0.02 * streaks.w * vec3(1, 0, -1.4));
  color = mix(color, accent() * (1.0 + 0.16 * streaks.x),
              contrast * (0.62 * polar + 0.4 * smoothstep(0.8, 2.3, streaks.y)));
  color = mix(color, 1.04 * pale(),
              0.65 * min(own.storms, 1.0) * ovals_at(mix(at.point, stirred_point, 0.5), at.footprint));
  Surface surface = matte(with_great_storm(color, from_eye, at.footprint));
  surface.haze = 1.0;
  return surface;
}
