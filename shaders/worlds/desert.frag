#version 330 core
// A world like Mars: dark rock under pale dust, a great canyon, shield volcanoes, dunes, and frost at the poles.

#include "worlds/common/world.glsl"

#include "worlds/common/terrain.glsl"

// Its slope in xyz, and its depth in w. It runs along part of a great circle, and branches into side valleys.
vec4 canyon_at(Spot at, Terrain terrain, int purpose, float width) {
  vec4 roll = rolls(purpose);
  vec3 middle = on_sphere(0.4 * (roll.x - 0.5) + 0.43 * float(purpose - 60), roll.y - 0.5);
  vec3 across = turned_about(safe_normalize(vec3(0, 1, 0) - middle * middle.y), middle, 0.2 * (roll.z - 0.5));
  float along = smoothstep(0.6 + 0.2 * roll.w, 0.97, dot(at.point, middle)) * exp(0.3 * terrain.broad.z);
  float off = (dot(at.point, across) + 0.035 * terrain.broad.x) / width + 0.3 * terrain.fine.x;
  float inside = (along + 0.22 * along * terrain.fine.y - abs(off)) / (0.5 + at.footprint / width);
  float wall = smoothstep(0.0, 0.2, inside) * (1.0 - smoothstep(0.3, 1.0, inside));
  return vec4(across * sign(off) * wall, smoothstep(0.0, 0.8, inside)) * smoothstep(0.0, 0.2, along);
}

// Their slope in xyz, and their height in w. Each has a pit at its top and a cliff at its foot.
vec4 volcanoes_at(vec3 point) {
  vec4 sum = vec4(0);
  vec4 first = rolls(64);
  for (int peak = 0; peak < 4; ++peak) {
    vec4 roll = rolls(65 + peak);
    vec3 offset = point - on_sphere(0.5 * first.x - 0.25 + 0.16 * roll.x, first.y - 0.7 + 0.6 * roll.y);
    float radii = length(offset) / (0.04 + 0.1 * roll.z * roll.z);
    float slope = 0.8 * bell((radii - 0.13) / 0.04) -
                  0.32 * smoothstep(0.15, 0.25, radii) * (1.0 - smoothstep(0.4, 1.1, radii)) -
                  0.4 * bell((radii - 0.97) / 0.07);
    sum += vec4(slope * safe_normalize(offset), 1.0 - smoothstep(0.1, 1.1, radii));
  }
  return sum;
}

// Ridges of sand that march across the lowlands.
vec3 dunes_at(Spot at, Terrain terrain) {
  const float kApart = 0.009;
  vec3 wind = vec3(0.48, 0.8, 0.36);
  float phase = (dot(at.point, wind) + 0.03 * terrain.broad.x + 0.0022 * terrain.fine.y) / kApart;
  return wind * resolved(kApart, 1.5 * at.footprint) * (direction(phase).x + 0.4 * direction(2.0 * phase).x);
}

Surface surface_at(Spot at) {
  Terrain terrain = terrain_at(at.point, at.footprint, 0.95, 0.6);
  vec4 streaks = billows_at(at.point * vec3(1, 2.4, 1), 2.0 * at.footprint, 0.5, 0.72, 0.25, 9, 90);
  float dusty = smoothstep(-1.5, 0.5, 0.8 * terrain.height + 0.6 * streaks.x);
  float highland = smoothstep(-0.5, 0.7, terrain.broad.y);
  Craters craters = craters_at(at.point + 0.007 * terrain.broad, at.footprint, 0.5, 0.45 * own.craters);
  vec4 canyon = canyon_at(at, terrain, 60, 0.045) + canyon_at(at, terrain, 61, 0.02),
       volcanoes = volcanoes_at(at.point + 0.003 * terrain.fine);

  vec3 color =
      mix(dark(), pale(),
          clamp(0.1 + 0.8 * dusty - 0.18 * highland * craters.floor_ - 0.4 * canyon.w - 0.15 * volcanoes.w, 0.0, 1.0));
  color = mix(color, accent(), 0.45 * smoothstep(0.5, 2.2, terrain.broad.z + 0.5 * streaks.y) * dusty);
  color *= 1.0 + 0.04 * terrain.fine.z + 0.025 * terrain.broad.x * vec3(1, 0, -1);
  float cold = abs(at.point.y) + 0.018 * streaks.z + 0.006 * terrain.fine.z - 1.02 + 0.7 * own.ice_caps;
  Surface surface = matte(mix(0.92 * color, vec3(0.93), 0.9 * smoothstep(0.0, 0.035, cold)));
  float sand = (1.0 - highland) * smoothstep(0.0, 1.0, streaks.w) * (1.0 - canyon.w);
  surface.bumps = own.relief * (0.035 * (0.25 + highland + 2.0 * canyon.w) * (1.0 - sand) * terrain.bumps +
                                0.4 * (0.25 + 0.75 * highland) * craters.bumps +
                                vec4(0.5 * canyon.xyz + volcanoes.xyz + 0.11 * sand * dunes_at(at, terrain),
                                     0.018 * volcanoes.w - 0.008 * canyon.w));
  surface.elevation = surface.bumps.w;
  surface.traits = vec4(min(highland + canyon.w, 1.0), sand, canyon.w, smoothstep(0.0, 0.035, cold));
  surface.dust = 0.7;
  if (own.clouds > 0.0) {
    vec4 storm = billows_at(stirred(at.aloft, 1.0, 0.5, 8), at.footprint, 0.8, 0.62, 0.22, 10, 100);
    surface.cloud = 0.88 * smoothstep(0.0, 1.3, storm.x - 1.5 + 2.0 * own.clouds);
    surface.shadow = 0.5 * surface.cloud;
    surface.cloud_color = mix(pale(), accent(), 0.4) * (0.95 + 0.04 * storm.y);
  }
  return surface;
}
