#version 330 core
// A world that is all sea, with reefs and atolls along its drowned ridges. Nothing slows its hurricanes.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"
#include "worlds/common/weather.glsl"

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.7, 0.56);
  float ridge = thread(0.9 * terrain.broad.x) * smoothstep(-0.8, 1.0, terrain.broad.y);
  float height = 0.16 * ridge + 0.085 * terrain.fine.x + 0.05 * terrain.height - 0.42 - 0.4 * (own.sea - 0.62);
  float land = smoothstep(-1.0, 1.0, height / (0.0005 + 3.0 * at.footprint));
  // Blooms of plankton trace the currents.
  float bloom = smoothstep(
      0.2, 2.2,
      billows_at(stirred(stirred(at.point, 0.5, 0.7, 8), 0.22, 0.7, 9), at.footprint, 0.4, 0.66, 0.3, 6, 90).x);
  vec3 water = sea_color(max(-0.75 * height, 0.0)) + bloom * vec3(0.0, 0.1, 0.05);
  Surface surface = matte(mix(water, 0.8 * mix(pale(), dark(), smoothstep(0.0, 0.03, height)), land));
  surface.water = (1.0 - land) * exp(0.2 * terrain.fine.z);

  surface.soil = 0.9 * mix(pale(), dark(), 0.4 + 0.55 * smoothstep(0.0, 0.01, height));
  surface.elevation = 0.55 * height;
  surface.traits = vec4(0.12 + 0.3 * smoothstep(-1.0, 1.0, terrain.fine.y), 0.8, 0, 0);

  vec3 swept = swept_by_cyclones(at.aloft);
  float excess = cloudiness_of_latitude(at.point.y) - 0.3;
  for (int storm = 0; storm < 4; ++storm) {
    vec4 roll = rolls(95 + storm);
    float hemisphere = storm % 2 == 0 ? 1.0 : -1.0, radius = (0.1 + 0.2 * roll.z) * min(own.storms, 1.3) + 1e-3;
    vec3 eye = on_sphere((float(storm) + roll.x - 0.5) / 4.0, hemisphere * (0.15 + 0.3 * roll.y));
    vec2 offset = seen_from(eye, at.aloft) / radius;
    float radii = length(offset);
    float arms = direction(2.0 * turns_of(offset) + hemisphere * 1.3 * safe_log2(radii + 0.05)).x;
    excess += 3.6 * bell(radii / 0.55) + (0.9 * arms - 0.2) * bell((radii - 0.8) / 0.7) - 7.0 * bell(radii / 0.055);
    swept = around_cyclone(swept, eye, 1.2 * radius, -1.1 * hemisphere);
  }
  add_clouds(surface, at, swept, excess);
  return surface;
}
