#version 330 core
// A giant so near its sun that it glows. The heat shows through rifts in dark clouds, in the accent colour, and a
// fierce wind along the equator bends the bands into chevrons.

#include "worlds/common/world.glsl"

#define CLOSE_DETAIL own.close_detail
#include "worlds/common/bands.glsl"
#include "worlds/common/small_storms.glsl"

Surface surface_at(Spot at) {
  vec3 point = turned_about(at.point, vec3(0, 1, 0), 0.16 * bell(at.point.y / 0.4));
  point.y += 0.05 * solid_at(1.5 * point, 7).value.x * (1.0 - at.point.y * at.point.y);
  float band = band_at(point.y);
  float turbulence = turbulence_at(point, band);
  SmallStorms storms = small_storms_at(sheared(point, band), at.footprint, turbulence);
  point = curled(storms.point, at.footprint, min(own.storms * (0.3 + turbulence), 1.25));
  vec4 streaks = streaks_at(point, 2.2 * at.footprint, 7.0);
  float thickness = 0.5 + 0.2 * band_at(point.y) + 0.2 * streaks.x - 0.25 * storms.paleness;
  Surface surface = matte(mix(dark(), pale(), smoothstep(0.15, 1.15, thickness)) * (1.0 + 0.07 * streaks.y));
  surface.haze = 1.0;
  // The wind carries the hottest spot east of noon.
  float warmth = 0.5 + 0.5 * dot(at.point, turned_about(at.star, vec3(0, 1, 0), 0.12));
  float rift = exp(-3.4 * max(thickness, 0.0));
  float facing = safe_sqrt(dot(at.point, at.viewer));
  surface.glow = ember((1.0 + 0.7 * own.glow) * (0.8 + 0.3 * warmth) * (0.02 + rift) *
                       (1.0 - 0.55 * at.point.y * at.point.y) * (0.4 + 0.6 * facing));
  return surface;
}
