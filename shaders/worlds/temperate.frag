#version 330 core
// A world like the Earth: seas, continents with deserts, forests and mountains, weather, and perhaps cities.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"
#include "worlds/common/weather.glsl"

// Above the sea, which is set so that about `own.sea` of the globe lies under it.
float height_above_sea(Terrain terrain) {
  float level = own.sea - 0.5;
  return terrain.height - level * (2.3 + 60.0 * square(level * level));
}

// Towns crowd along the coasts of mild lands, and roads join them.
float cities_at(Spot at, float settled) {
  float size = 0.07, crowd = settled;
  for (int octave = 0; octave < 8; ++octave) {
    float shown = resolved(size, 0.8 * at.footprint);
    if (shown == 0.0) break;
    vec4 noise = solid_at(at.point / size, 80 + octave).value;
    crowd *= lognormal(shown * noise.x, shown * shown, 0.72) * (1.0 + 0.22 * shown * thread(noise.y));
    size /= 2.1;
  }
  return crowd * crowd / (crowd + 0.8) / (1.0 + 0.06 * crowd);
}

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.6 + 0.6 * rolls(2).x, 0.58);
  float height = height_above_sea(terrain);
  float land = smoothstep(-1.0, 1.0, height / (0.0005 + 5.0 * at.footprint));
  float mountains = smoothstep(0.0, 0.5, height) * (0.2 + smoothstep(0.1, 1.9, thread(0.7 * terrain.broad.x)));
  float north = abs(at.point.y);
  float dry = 0.8 * terrain.broad.y + 0.3 * terrain.fine.x + 0.7 * height + 1.3 * bell((north - 0.42) / 0.2) - 1.05;
  vec3 soil = mix(dark(), pale(), smoothstep(-1.2, 1.4, dry));
  soil = 0.8 * mix(soil, 0.55 * pale(), 0.4 * smoothstep(0.4, 1.1, mountains)) *
         (1.0 + 0.07 * terrain.fine.z + 0.05 * terrain.broad.z * vec3(1, 0.1, -0.6));
  float cold = north + 0.025 * terrain.broad.z + 0.012 * terrain.fine.y + 0.06 * land - 1.02 + 0.8 * own.ice_caps;
  float ice = max(smoothstep(0.0, 0.025, cold), smoothstep(1.2, 1.5, mountains + 0.25 * terrain.fine.y + 0.6 * cold));

  Surface surface = matte(
      mix(mix(sea_color(max(-height, 0.0)), soil, land), vec3(0.8, 0.84, 0.88) * (1.0 + 0.035 * terrain.fine.x), ice));
  surface.bumps = 0.12 * own.relief * (mountains + 0.08 * land) * terrain.bumps;
  surface.bumps.w += 0.012 * own.relief * max(height, 0.0);
  surface.water = (1.0 - land) * (1.0 - ice) * exp(0.12 * terrain.fine.z);
  float night = 1.0 - smoothstep(-0.12, 0.06, dot(at.point, at.star));
  if (own.glow * night * land > 0.0) {
    float settled = (0.12 + exp(-height / 0.16)) * (1.0 - smoothstep(-0.3, 1.5, dry)) * smoothstep(0.02, 0.2, -cold) *
                    exp(0.6 * terrain.broad.z);
    surface.glow = 0.3 * own.glow * night * land * cities_at(at, settled) * vec3(1, 0.52, 0.18);
  }
  surface.soil = soil;
  surface.elevation = height;
  surface.traits =
      vec4(max(smoothstep(-0.2, 1.7, thread(0.7 * terrain.broad.x)), 0.8 * smoothstep(-0.3, 1.3, terrain.fine.z)),
           1.0 - smoothstep(-1.0, 1.2, dry), smoothstep(-0.85, 0.0, cold), smoothstep(0.0, 0.025, cold));
  add_clouds(surface, at, swept_by_cyclones(at.aloft), cloudiness_of_latitude(at.point.y));
  return surface;
}
