#version 330 core
// A world that keeps one face to its sun. It is frozen, but for a round sea under the sun, with a storm in its middle.

#define LOCKED

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"
#include "worlds/common/weather.glsl"

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.5, 0.6);
  float thaw = at.point.z - 0.98 + 0.52 * own.sea + 0.04 * terrain.broad.y + 0.012 * terrain.fine.x;
  // Toward the open sea, the ice breaks into floes with ever wider leads between them.
  float ice = 1.0 - smoothstep(-0.01, 0.06, thaw), size = 0.2;
  for (int octave = 0; octave < 4 && thaw > -0.45 && thaw < 0.06 && resolved(size, 3.0 * at.footprint) > 0.0;
       ++octave) {
    Cells floes = cells_at((at.point + 0.004 * terrain.fine) / size, 70 + octave);
    float broken = smoothstep(-0.42 / float(octave + 1), 0.07, thaw + 0.1 * (floes.roll - 0.5) / float(octave + 1));
    float lead = 0.3 * broken * broken * broken, blur = 1.5 * at.footprint / size;
    ice *= mix(1.0, smoothstep(lead - blur, lead + blur, floes.border),
               resolved(size, 3.0 * at.footprint) * min(lead / blur, 1.0));
    size /= 2.7;
  }
  float height = terrain.height - 0.95;
  float land = smoothstep(-1.0, 1.0, height / (0.0005 + 5.0 * at.footprint));
  float bare = land * smoothstep(-0.3, 0.0, thaw + 0.08 * terrain.fine.y);
  vec3 frozen = 0.9 * pale() *
                mix(vec3(0.74, 0.87, 0.97), vec3(1),
                    smoothstep(-1.5, 1.0, terrain.broad.z + 0.5 * terrain.fine.z - 2.0 * thaw - 0.3));
  vec3 color = mix(sea_color(max(-height, 0.0)), frozen, max(ice, land));
  Surface surface = matte(mix(color, dark() * (0.95 + 0.12 * terrain.fine.z), bare));
  surface.bumps = own.relief * (0.012 * ice + 0.1 * smoothstep(-0.4, 0.6, height) * max(ice, land)) * terrain.bumps;
  surface.water = (1.0 - ice) * (1.0 - land);
  surface.soil = dark();
  surface.elevation = height;
  surface.traits =
      vec4(0.3 + 0.7 * smoothstep(-0.8, 1.0, terrain.fine.z), 0.1, 1.0 - 0.55 * bare, mix(ice, 1.0 - bare, land));

  vec2 offset = at.aloft.xy / 0.42;
  float arms =
      direction(2.0 * turns_of(offset) + 1.1 * safe_log2(length(offset) + 0.05)).x * smoothstep(0.5, 0.9, at.point.z);
  add_clouds(surface, at, around_cyclone(at.aloft, vec3(0, 0, 1), 0.7, -0.9),
             0.6 * arms + 2.4 * bell(distance(at.point, vec3(0, 0, 1)) / 0.2) - 0.9);
  return surface;
}
