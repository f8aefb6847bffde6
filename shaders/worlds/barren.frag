#version 330 core
// A world like Mercury: plains of two colours, long cliffs where it shrank as it cooled, and craters with bright rays.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.8, 0.62);
  Craters craters = craters_at(at.point + 0.007 * terrain.broad, at.footprint, 0.62, 0.4 + 0.5 * own.craters);
  // One great basin, with rings of mountains, is flooded by pale plains.
  vec4 roll = rolls(60);
  vec3 from_basin = at.point - on_sphere(0.4 * (roll.x - 0.5), roll.y - 0.4);
  float radii = length(from_basin) / (0.25 + 0.25 * roll.z) + 0.05 * terrain.broad.x + 0.015 * terrain.fine.x;
  float basin = 1.0 - smoothstep(0.85, 1.02, radii);
  float walls = bell((radii - 1.0) / 0.05) + 0.5 * bell((radii - 1.3) / 0.04) + 0.35 * bell((radii - 0.66) / 0.03);

  Solid fault = solid_at(2.2 * at.point + 0.012 * terrain.fine, 61);
  float cliff_width = 0.035 + 5.0 * at.footprint;
  float cliff = bell(fault.value.x / cliff_width) * 0.035 / cliff_width * smoothstep(0.0, 1.0, fault.value.y);

  float plains = max(smoothstep(-0.9, 0.9, terrain.height + 0.35 * terrain.fine.y + 0.5 * craters.floor_), basin);
  vec3 color = mix(dark(), pale(), 0.15 + 0.7 * plains - 0.25 * bell((radii - 1.15) / 0.2)) *
               (1.0 + 0.05 * terrain.fine.x + 0.05 * basin * vec3(1, 0.2, -1));
  Surface surface =
      matte(0.95 * mix(color, accent(), min(0.45 * craters.fresh + 0.6 * rays_at(at.point, terrain, 9), 0.85)));
  surface.bumps =
      own.relief * (0.03 * (1.25 - plains + 2.0 * walls) * terrain.bumps + 0.55 * (1.0 - 0.5 * basin) * craters.bumps +
                    vec4(0.16 * cliff * fault.slope + 0.25 * walls * safe_normalize(from_basin), -0.01 * basin));
  surface.dust = 1.0;
  surface.elevation = surface.bumps.w;
  surface.traits = vec4(1.0 - 0.75 * plains + walls + cliff, 0.3 + 0.5 * own.craters, 0, 0);
  return surface;
}
