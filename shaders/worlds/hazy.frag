#version 330 core
// A moon like Titan. Seas of dunes and lakes of methane show dimly through a thick haze, which also blurs its edge.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point * vec3(1, 1.4, 1), 1.4 * at.footprint, 0.75, 0.62);
  float north = at.point.y;
  float dunes = smoothstep(-0.7, 0.8, 1.5 * bell(north / 0.38) - terrain.height + 0.15 * terrain.fine.x - 1.3);
  float lakes = smoothstep(0.0, 0.04 + 8.0 * at.footprint,
                           4.5 * abs(north) - 4.75 + own.sea - 0.55 * terrain.broad.y - 0.22 * terrain.fine.y);
  vec3 ground =
      mix(mix(pale() * (1.0 + 0.06 * terrain.fine.z + 0.05 * terrain.broad.z), dark(), dunes), accent(), lakes);

  // The haze hides most where the line of sight through it is longest. One hemisphere's is darker, and ends in a hood.
  float clear =
      (0.2 + 0.75 * own.craters * own.craters) * exp(-1.1 * own.clouds / (max(dot(at.point, at.viewer), 0.0) + 0.05));
  float bands = noise_at(vec2(4.0 * north, 0), 5).x;
  vec3 haze = mix(pale(), dark(),
                  0.16 + 0.03 * bands + 0.1 * smoothstep(-0.1, 0.1, north) + 0.3 * smoothstep(0.72, 0.85, north));
  Surface surface = matte(mix(haze, ground, clear));
  surface.bumps = 0.03 * clear * own.relief * (1.0 - lakes) * (1.0 - dunes) * terrain.bumps;
  surface.haze = 0.7;
  surface.water = 0.8 * lakes;
  vec4 streaks = billows_at(at.aloft * vec3(1, 5, 1), 4.0 * at.footprint, 0.5, 0.7, 0.2, 8, 100);
  surface.cloud = 0.35 * smoothstep(0.0, 1.6, streaks.x - 2.3 + 1.7 * bell((abs(north) - 0.62) / 0.12));
  surface.cloud_color = mix(pale(), vec3(1), 0.55);
  surface.soil = mix(pale(), dark(), 0.2 + 0.6 * dunes);
  surface.elevation = 0.3 * (4.75 - 4.5 * abs(north) - own.sea + 0.55 * terrain.broad.y + 0.22 * terrain.fine.y);
  surface.traits = vec4(smoothstep(-1.0, 1.2, terrain.fine.z), dunes, 0, 0);
  return surface;
}
