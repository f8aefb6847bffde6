#version 330 core
// A moon like Io. It has no craters, only volcanoes: black lakes of lava, each in a ring of what it has thrown out.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"

struct Vents {
  float lake, flow, red_ring, frost, heat;
};

void add_vent(inout Vents vents, Spot at, Terrain terrain, float size, int purpose) {
  vec3 place = at.point / size + 0.37 * float(purpose);
  vec4 roll = rolls_in(floor(place), purpose);
  vec3 centre = floor(place) + 0.42 + 0.16 * roll.xyz - 0.37 * float(purpose);
  float radius = safe_sqrt(0.17 - square(length(centre) - 1.0 / size));
  float radii = distance(at.point, safe_normalize(centre)) / (size * radius + 1e-5);
  float large = smoothstep(0.12, 0.25, size * radius);
  if (radii > 1.0 || roll.w > 0.35 + 0.5 * own.glow) return;
  float shown = resolved(0.3 * radius * size, at.footprint), kind = fract(17.0 * roll.w + 5.0 * roll.x);
  vec4 ragged = billows_at(at.point, at.footprint, 0.22 * size, 0.6, 0.3, 6, 110 + purpose);
  float lake = mix(0.06 + 0.2 * roll.z * roll.z, 0.07, large) - radii + mix(0.085, 0.04, large) * ragged.x;
  float blur = 0.01 + at.footprint / (size * radius + 1e-5), fading = 1.0 - smoothstep(0.75, 1.0, radii);
  vents.lake += shown * smoothstep(-blur, blur, lake);
  vents.flow += shown * fading * smoothstep(-0.06, 0.04, 0.22 - radii + 0.24 * ragged.y);
  // Only the greatest plumes leave a whole ring. The rest leave a fan of red, or a fringe of frost.
  float ring = large * step(kind, 0.55) * bell((radii - 0.66 + 0.04 * terrain.fine.x + 0.04 * ragged.w) / 0.19);
  vents.red_ring += shown * fading * (ring + 0.55 * step(kind, 0.3) * bell((radii + 0.25 * ragged.z) / 0.4));
  vents.frost += shown * fading * step(0.45, kind) * bell((0.34 - radii + 0.24 * ragged.y) / 0.13);
  vents.heat += shown * step(0.8, roll.y) * bell(lake / (0.012 + blur)) * 0.016 / (0.012 + blur) * exp(0.8 * ragged.w);
}

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.55, 0.68);
  Vents vents = Vents(0.0, 0.0, 0.0, 0.0, 0.0);
  float size = 0.95;
  for (int octave = 0; octave < 11 && resolved(0.1 * size, at.footprint) > 0.0; ++octave) {
    add_vent(vents, at, terrain, size, 20 + 7 * octave);
    size /= 1.42;
  }
  // Radiation browns the poles, and fields of white frost lie along the equator.
  float polar = smoothstep(0.45, 0.95, abs(at.point.y) + 0.12 * terrain.broad.x);
  vec3 color = mix(pale(), dark(), clamp(0.28 + 0.6 * polar + 0.24 * terrain.height + 0.12 * terrain.fine.x, 0.0, 1.0));
  color = mix(color, accent(), 0.42 * smoothstep(-0.4, 2.0, terrain.broad.z + polar));
  color =
      mix(color, vec3(0.92, 0.91, 0.84),
          min(0.75 * (1.0 - polar) * smoothstep(0.3, 1.2, terrain.broad.y + 0.3 * terrain.fine.y) + 0.6 * vents.frost,
              0.85));
  color = mix(color, accent(), min(0.62 * vents.red_ring * exp(0.15 * terrain.fine.z), 0.9));
  color = mix(mix(color, 0.62 * dark(), min(0.65 * vents.flow, 0.8)), vec3(0.13, 0.12, 0.1), min(vents.lake, 0.93));
  Surface surface = matte(0.92 * color * (1.0 + 0.03 * terrain.fine.z));
  surface.bumps = own.relief * (0.008 + 0.12 * smoothstep(1.2, 1.9, terrain.broad.x)) * terrain.bumps;
  surface.dust = 0.9;
  surface.glow =
      min(vents.heat, 1.5) * vec3(0.7, 0.11, 0.01) * (1.0 - 0.6 * smoothstep(-0.1, 0.3, dot(at.point, at.star)));
  surface.soil = 0.92 * mix(color, pale(), 0.7 * min(vents.lake, 1.0));
  surface.elevation = 0.1 * (0.5 - min(vents.lake, 1.0));
  surface.traits = vec4(0.3 + 0.7 * smoothstep(0.2, 1.7, terrain.broad.x), 0.5 * min(vents.flow, 1.0), 0, 0);
  return surface;
}
