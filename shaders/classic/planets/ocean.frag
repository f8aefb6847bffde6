#version 330 core
// A world like the Earth: seas with a glint, continents with deserts, forests and mountains, and weather.
#include "classic/planets/classic.glsl"
#include "classic/planets/eddies.glsl"
#include "classic/planets/terrain.glsl"

struct Clouds {
  float cover;
  float shadow;  // The cover a little way toward the star.
  vec2 rise;
};

Clouds clouds_over(SurfacePoint at) {
  // Cyclones wind the large clouds up. The small ones are carried along less, and stay puffs.
  vec2 swept = stirred(stirred(at.map, 1.15, 0.62, 30), 0.6, 0.4, 31);
  swept += 0.05 * noise_at(swept / 0.4, 32).xy;
  float sum = 0.0, size = 0.5, share = 0.6, carried = 1.0, stretch = 0.5, unseen = 0.0;
  vec2 rise = vec2(0), bend = vec2(0);
  for (int octave = 0; octave < 10 + int(own.extra_octaves); ++octave) {
    float shown = resolved(size, at.footprint);
    unseen += (1.0 - shown) * share * share;
    if (shown > 0.0) {
      Cell cell = cell_at(mix(at.map, swept, carried) * vec2(stretch, 1) / size + bend, 40 + octave);
      vec4 noise = four_noises(cell) * shown;
      sum += share * noise.x;
      rise += share * shown * slope(cell, draw(cell, 0), draw(cell, 4)) * min(0.02 / size, 1.0);
      bend = bend + 0.16 * noise.yz;
    }
    size /= 2.0;
    share *= 0.76;
    carried *= octave < 2 ? 1.0 : 0.62;
    stretch = mix(stretch, 1.0, 0.25);
  }
  // Air rises at the equator and in the storm belts, and sinks over the deserts between.
  float climate = 0.3 * direction(1.25 * abs(at.north)).x;
  float excess = sum + climate + 3.6 * (own.clouds - 0.56);
  float blur = 0.5 * safe_sqrt(unseen);
  vec2 depths = max(vec2(excess, excess + 0.35 * dot(rise, own.star.xy)) + 0.15 + blur, 0.0);
  vec2 cover = depths * depths / (depths * depths + 0.5 + 2.0 * blur) * smoothstep(0.0, 0.08, own.clouds);
  return Clouds(cover.x, cover.y, rise);
}

vec3 land_color(SurfacePoint at, Terrain terrain, float height) {
  float dry = terrain.broad.y + 0.25 * terrain.fine.x + 0.6 * height + 1.3 * bell((abs(at.north) - 0.42) / 0.2) - 0.9;
  vec3 root = mix(safe_sqrt(own.dark_color), safe_sqrt(own.light_color), smoothstep(-1.1, 1.3, dry));
  root *= 1.0 + 0.075 * terrain.fine.z + 0.05 * terrain.broad.z * vec3(1, 0.1, -0.6);
  return 0.62 * root * root;
}

vec3 sea_color(float depth) {
  vec3 shallows = 1.6 * own.accent_color + vec3(0.005, 0.1, 0.07);
  return mix(shallows, own.accent_color * (0.4 + 0.5 * exp(-1.5 * depth)), 1.0 - exp(-depth / 0.09));
}

float glint(SurfacePoint at, float waves) {
  vec3 halfway = safe_normalize(own.star + 1.001 * to_viewer());
  float off = 1.0 - dot(at.normal, halfway);
  float fresnel = 1.0 + 14.0 * safe_pow(1.0 - dot(halfway, to_viewer()), 3.0);
  return fresnel * (0.3 * exp(-off / (0.0045 * waves)) + 0.03 * exp(-off / 0.04)) *
         smoothstep(0.0, 0.15, dot(at.normal, own.star));
}

// Above the sea, which is set so that about `own.sea` of the globe lies under it.
float height_above_sea(Terrain terrain) {
  float level = own.sea - 0.5;
  return terrain.height - level * (2.3 + 96.0 * square(level * level));
}

// From 0 to 1: the polar caps, and snow on the highest mountains.
float ice_at(SurfacePoint at, Terrain terrain, float land, float mountains) {
  float cold = abs(at.north) + 0.025 * terrain.broad.z + 0.01 * terrain.fine.y + 0.07 * land - 1.0 + own.ice_caps;
  return max(smoothstep(0.0, 0.02, cold), smoothstep(1.35, 1.7, mountains + 0.25 * terrain.fine.y + 0.6 * cold));
}

// The light of the land, the sea and the ice. `day` is the daylight on level ground.
vec3 ground_light(SurfacePoint at, float day) {
  Terrain terrain = terrain_at(at, 0.85, 0.57);
  float height = height_above_sea(terrain);
  float land = smoothstep(-1.0, 1.0, height / (0.002 + 5.0 * at.footprint));
  float mountains = smoothstep(0.0, 0.6, height) * (0.25 + smoothstep(0.2, 2.0, thread(0.7 * terrain.broad.x)));
  float ice = ice_at(at, terrain, land, mountains);

  vec3 color = mix(sea_color(max(-height, 0.0)), land_color(at, terrain, height), land);
  color = mix(color, vec3(0.62, 0.68, 0.75) * (1.0 + 0.07 * terrain.fine.x), ice);
  float on_slopes = daylight(tilted(at, 0.11 * own.relief * mountains * terrain.rise), 0.07);
  float sunlit = mix(day, on_slopes, smoothstep(0.0, 0.06, day));
  return color * sunlit + vec3(1, 0.92, 0.8) * glint(at, exp(0.12 * terrain.fine.z)) * (1.0 - land) * (1.0 - ice);
}

vec3 under_clouds(vec3 ground, SurfacePoint at, float day) {
  Clouds clouds = clouds_over(at);
  float on_slopes = daylight(tilted(at, 0.09 * clouds.rise), 0.12);
  float tops = mix(day, on_slopes, smoothstep(-0.12, 0.05, dot(at.normal, own.star)));
  return mix(ground * (1.0 - 0.6 * clouds.shadow), vec3(1.1 * tops), clouds.cover);
}

vec3 surface(SurfacePoint at) {
  float day = daylight(at.normal, 0.07);
  return under_clouds(ground_light(at, day), at, day);
}
