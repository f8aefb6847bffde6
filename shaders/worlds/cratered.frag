#version 330 core
// A moon like ours: pale highlands full of craters, and round basins that dark lava has flooded.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"

// From 0 to 1.
float maria_at(vec3 point, Terrain terrain) {
  float depth = -1.0;
  vec4 first = rolls(60);
  for (int basin = 0; basin < 9; ++basin) {
    vec4 roll = rolls(61 + basin);
    vec3 centre = on_sphere(first.x + (0.3 + 0.6 * first.y) * roll.x, 1.3 * roll.y - 0.55);
    depth = max(depth, (0.14 + 0.36 * roll.z * roll.z) * (1.55 - own.craters) - distance(point, centre));
  }
  return smoothstep(-0.05, 0.04, depth + 0.06 * terrain.height + 0.017 * terrain.fine.y);
}

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.5, 0.62);
  Craters craters = craters_at(at.point + 0.007 * terrain.broad, at.footprint, 0.8, 0.55 + 0.45 * own.craters);
  float maria = maria_at(at.point, terrain);
  vec3 color = mix(pale(), dark(), 0.18 + 0.8 * maria + 0.08 * terrain.broad.x + 0.07 * craters.floor_);
  color *= 1.0 + 0.07 * (1.0 - 0.5 * maria) * terrain.fine.x + 0.022 * terrain.broad.y * vec3(1, 0, -1);
  Surface surface =
      matte(0.86 * mix(color, accent(), min(0.5 * craters.fresh + 0.45 * rays_at(at.point, terrain, 3), 0.85)));
  surface.bumps =
      own.relief * (0.034 * (1.0 - 0.8 * maria) * terrain.bumps + 0.7 * (1.0 - 0.68 * maria) * craters.bumps);
  surface.dust = 1.0;
  surface.elevation = surface.bumps.w;
  surface.traits = vec4(1.0 - 0.85 * maria, (0.45 + 0.45 * own.craters) * (1.0 - 0.35 * maria), 0, 0);
  return surface;
}
