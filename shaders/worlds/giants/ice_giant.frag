#version 330 core
// A giant like Neptune: a deep blue haze with faint bands, a dark spot, and streaks of white cirrus high above it.

#define NARROW_RING_CHANCE 0.75

#include "worlds/common/world.glsl"

#define CLOSE_DETAIL own.close_detail
#include "worlds/common/bands.glsl"
#include "worlds/common/small_storms.glsl"

Surface surface_at(Spot at) {
  vec4 roll = rolls(40);
  float turbulence = turbulence_at(at.point, band_at(at.point.y));
  SmallStorms storms = small_storms_at(sheared(at.point, band_at(at.point.y)), at.footprint, 0.4 * turbulence);
  vec3 point = curled(storms.point, at.footprint, 0.4 * own.storms * turbulence);
  vec4 streaks = streaks_at(point, 1.3 * at.footprint, 22.0);
  vec3 color = mix(dark(), pale(),
                   0.45 + 0.2 * band_at(0.55 * point.y) + 0.06 * band_at(1.7 * point.y + 3.0) + 0.085 * streaks.x +
                       0.25 * storms.paleness);
  // One pole may wear a pale hood, with a dark collar.
  float hood = point.y * (roll.w < 0.7 ? 1.0 : -1.0) + 0.015 * streaks.y - 0.55 - 0.4 * roll.z;
  color = mix(color, mix(pale(), vec3(1), 0.2) * (0.97 + 0.04 * streaks.z + 0.025 * streaks.w),
              0.62 * smoothstep(-0.03, 0.14, hood));
  color = mix(color, accent(), 0.3 * bell((hood + 0.07) / 0.06));

  vec3 eye = on_sphere(0.25 * (roll.x - 0.5), 0.7 * (roll.y - 0.4));
  vec2 from_eye = seen_from(eye, mix(at.point, point, 0.7)) * vec2(0.55, 1) / max(own.great_storm, 1e-3);
  float has_spot = step(0.001, own.great_storm);
  color = mix(color, accent(), 0.7 * has_spot * (1.0 - smoothstep(0.5, 1.1, length(from_eye) + 0.07 * streaks.z)));
  Surface surface = matte(color);
  surface.haze = 1.0;

  // Cirrus keeps to a few latitudes, and to the edge of the spot.
  vec4 high = streaks_at(at.aloft + 0.8 * (point - at.point) + 3.0, at.footprint, 5.0);
  float latitudes = smoothstep(0.2, 1.4, noise_at(vec2(5.0 * point.y, 0), 5).x);
  float excess = high.x + 1.3 * latitudes + 1.9 * has_spot * bell(length(from_eye - vec2(0.2, -1.15)) / 0.75) +
                 0.55 * solid_at(1.6 * at.aloft, 6).value.x + 0.8 * own.storms - 2.5;
  surface.cloud = 0.85 * square(smoothstep(-0.4, 1.7, excess));
  surface.shadow = 0.35 * smoothstep(-0.3, 1.2, excess + 0.4 * high.y);
  surface.cloud_color = vec3(0.93);
  return surface;
}
