#version 330 core
// A world like Pluto: a smooth glacier of nitrogen that churns in cells, mountains of ice along its shore, and a belt
// of old uplands that sunlight has tarred. The accent colours the frost between.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.6, 0.64);
  vec4 roll = rolls(60);
  float shore = 0.4 + 0.25 * roll.z - distance(at.point, on_sphere(0.35 * (roll.x - 0.5), 0.7 * (roll.y - 0.4))) +
                0.13 * terrain.broad.x + 0.012 * terrain.fine.x;
  shore = max(shore, 0.12 * (terrain.broad.x - 1.7));
  float glacier = smoothstep(0.0, 0.01 + 0.05 * smoothstep(-0.5, 1.0, terrain.broad.y) + 2.0 * at.footprint, shore);
  Craters craters = craters_at(at.point + 0.007 * terrain.broad, at.footprint, 0.35, 0.5 * own.craters);

  float tar = 1.9 * bell((at.point.y + 0.5 * roll.w - 0.2) / 0.36) + 0.42 * terrain.height + 0.16 * terrain.fine.y +
              0.4 * craters.floor_ - 1.15;
  vec3 color = mix(mix(pale() * 0.93, accent(), smoothstep(-2.2, -0.2, tar)), dark(), smoothstep(-0.7, 0.9, tar));
  color = mix(color, pale(), min(0.4 * craters.fresh, 0.6)) * (1.0 + 0.045 * terrain.fine.z);
  float peaks = bell((shore + 0.04) / 0.07) * smoothstep(-0.6, 0.8, terrain.broad.z);
  vec4 bumps = (0.028 + 0.15 * peaks) * terrain.bumps + 0.45 * craters.bumps;
  if (glacier > 0.0) {
    const float kCell = 0.065;
    Cells cells = cells_at((at.point + 0.012 * terrain.broad) / kCell, 70);
    float trough = resolved(kCell, 3.0 * at.footprint) * exp(-cells.border / 0.08) * smoothstep(0.02, 0.15, shore);
    vec3 ice = mix(pale(), accent(), 0.45 * exp(-shore / 0.09) + 0.3 * smoothstep(-1.0, 1.5, terrain.broad.z)) *
               (0.99 - 0.2 * trough + 0.012 * terrain.fine.y + 0.02 * cells.roll);
    color = mix(color, ice, glacier);
    bumps = mix(bumps, 0.004 * terrain.bumps, glacier);
  }
  Surface surface = matte(0.93 * color);
  surface.bumps = own.relief * bumps;
  surface.dust = 0.85;
  surface.elevation = surface.bumps.w;
  surface.traits = vec4(0.2 + peaks, glacier, 0, 0);
  return surface;
}
