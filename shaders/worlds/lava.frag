#version 330 core
// A world of black plates that drift on molten rock, which glows in the accent colour.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.8, 0.6);
  // Below 0 lie seas of lava. The crust is thin along their shores, and thick in the highlands.
  float crust = terrain.height + 0.1 * terrain.fine.x + 2.75 - 1.5 * own.glow - 1.2 * (own.sea - 0.62);
  float thin = exp(-max(crust, 0.0) / 0.85);
  float rifts = 0.0, near_rift = 0.0, size = 0.36, share = 1.0;
  vec3 point = at.point + 0.025 * terrain.broad + 0.002 * terrain.fine;
  for (int octave = 0; octave < 5 && resolved(size, 3.0 * at.footprint) > 0.0; ++octave) {
    Cells plates = cells_at(point / size, 70 + octave);
    float open = share * resolved(size, 3.0 * at.footprint) *
                 smoothstep(0.0, 0.8,
                            thin * (1.15 + 0.3 * terrain.broad.z) + 0.2 + 0.16 * terrain.broad.y - 0.2 * float(octave) +
                                0.12 * terrain.fine.y);
    float width = 0.008 + 0.02 * open + 0.006 * float(octave), drawn = width + at.footprint / size;
    rifts += open * bell(plates.border / drawn) * safe_sqrt(width / drawn);
    near_rift += open * exp(-plates.border / 0.11);
    size /= 3.0;
    share *= 0.8;
  }
  float molten = 1.0 - smoothstep(-0.3, 0.02, crust);
  float pulse = 1.0 + 0.1 * direction(own.cycle * 3.0 + terrain.broad.x).x;
  float heat = (0.95 * rifts + 0.11 * near_rift) * exp(0.2 * terrain.fine.z) +
               molten * (0.5 + 0.12 * terrain.fine.y - 0.22 * max(crust, -2.0)) + 0.14 * thin * thin;

  vec3 color = mix(dark(), pale(), smoothstep(0.3, 3.2, crust + 0.5 * terrain.broad.z + 0.35 * terrain.fine.z)) *
               (1.0 + 0.08 * terrain.fine.y);
  Surface surface = matte(color * (1.0 - 0.6 * min(molten + rifts, 1.0)));
  surface.bumps = own.relief * (0.025 + 0.075 * (1.0 - thin)) * (1.0 - molten) * terrain.bumps;
  surface.dust = 0.5;
  surface.glow = ember(min(heat * pulse, 1.8)) * (0.45 + 0.55 * dot(at.point, at.viewer));
  // Smoke trails away from the vents.
  vec4 smoke = billows_at(stirred(at.aloft, 0.7, 0.5, 8) * vec3(1, 2, 1), 2.0 * at.footprint, 0.6, 0.66, 0.25, 8, 100);
  surface.cloud = surface.shadow = 0.75 * smoothstep(0.0, 1.8, smoke.x - 1.3 + 2.0 * own.clouds);
  surface.cloud_color = 0.85 * pale();
  surface.soil = color;
  surface.elevation = 0.6 * (crust + 0.1) - 0.8 * smoothstep(0.35, 0.9, rifts) * (crust + 0.15) * step(-0.1, crust);
  surface.traits = vec4(0.35 + 0.65 * smoothstep(-1.0, 1.0, terrain.fine.y), 0.25 + 0.6 * thin + 0.5 * near_rift, 0, 0);
  return surface;
}
