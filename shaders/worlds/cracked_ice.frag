#version 330 core
// A moon like Europa. Tides break its ice along arcs that run far around it, and the sea below stains them in the
// accent colour.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"

// Their slope in xyz, and their stain in w. Each crack is two ridges with clean ice between them.
vec4 cracks_at(Spot at, Terrain terrain) {
  const int kCracks = 56;
  vec4 sum = vec4(0);
  vec3 point = at.point + 0.009 * terrain.broad;
  for (int crack = 0; crack < kCracks; ++crack) {
    vec4 roll = rolls(140 + crack);
    vec3 axis = safe_normalize(roll.xyz - 0.5);
    float width = 0.013 / (1.0 + 0.22 * float(crack)), drawn = width + 0.5 * at.footprint;
    float off = (dot(point, axis) - 0.9 * (roll.w - 0.5) - 0.3 * dot(point, axis.yzx) * dot(point, axis.zxy)) / drawn;
    float reach = smoothstep(-0.3, 0.4, dot(point, axis.zxy) + 0.25 * terrain.broad.y) * width / drawn;
    float stain = 1.0 / (1.0 + square(off * off));
    sum += reach * vec4(axis * off * (0.4 - off * off) * stain * stain, stain - 0.65 * bell(3.0 * off) * width / drawn);
  }
  return vec4(sum.xyz, sum.w * exp(0.35 * terrain.fine.x));
}

// Older and finer ridges, in sets that each run their own way.
vec4 crazing_at(Spot at) {
  const vec3 kDrawnOut = vec3(0.12, 1, 0.12);
  vec4 sum = vec4(0);
  float size = 0.13;
  mat3 turn = kSolidTurn;
  for (int set = 0; set < 12 && resolved(0.1 * size, at.footprint) > 0.0; ++set) {
    Solid solid = solid_at(turn * at.point * kDrawnOut / size, 100 + set);
    float line = resolved(0.1 * size, at.footprint) * bell(8.0 * solid.value.x) * smoothstep(-0.8, 1.2, solid.value.y);
    sum += line * vec4(-3.0 * solid.value.x * (solid.slope * kDrawnOut * turn), 1.0 / (1.0 + 0.15 * float(set)));
    turn = kSolidTurn * turn;
    size /= 1.45;
  }
  return sum;
}

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.8, 0.64);
  Craters craters = craters_at(at.point, at.footprint, 0.25, 0.07 * own.craters);
  // In chaos terrain the shell has melted through, and frozen again as a jumble of rafts.
  float chaos =
      smoothstep(0.35, 1.2, terrain.height + 0.4 * terrain.fine.y - 0.7 * abs(at.point.y) + own.craters - 0.6);
  vec4 cracks = cracks_at(at, terrain), crazing = crazing_at(at) * (1.0 - 0.7 * chaos);
  vec3 color =
      mix(dark(), pale(), smoothstep(-1.4, 1.8, 0.8 * terrain.broad.z + 0.3 * terrain.fine.x + abs(at.point.y))) *
      (1.0 + 0.025 * terrain.fine.z);
  color = mix(color, accent(), min(0.9 * cracks.w + 0.5 * crazing.w + chaos * (0.42 + 0.14 * terrain.fine.z), 0.9));
  Surface surface =
      matte(0.9 * mix(color, vec3(1), min(0.6 * craters.fresh + 0.4 * rays_at(at.point, terrain, 1), 0.8)));
  surface.bumps = own.relief * ((0.006 + 0.05 * chaos) * terrain.bumps + 0.4 * craters.bumps +
                                vec4(0.7 * cracks.xyz + 0.3 * crazing.xyz, 0.001 * (cracks.w + 0.3 * crazing.w)));
  surface.dust = 0.8;
  surface.elevation = surface.bumps.w;
  surface.traits = vec4(chaos, 0, 0, 0);
  return surface;
}
