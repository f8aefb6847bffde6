#version 330 core
// A world of rock or ice: cratered highlands, smooth dark plains, and on ice, long cracks.
#include "classic/planets/classic.glsl"
#include "classic/planets/terrain.glsl"

struct Craters {
  vec2 rise;
  float fresh;  // Bright ground that young ones have thrown out.
  float floor_;
};

// A flat floor, a wall that steepens up to the rim, and a skirt that falls away outside. An old rim is rounded.
float crater_slope(float radii, float youth) {
  float rim = smoothstep(0.9, 1.04 + 0.2 * (1.0 - youth), radii);
  float skirt = max(2.0 - radii, 0.0);
  return mix(smoothstep(0.3, 0.85, radii), -0.45 * square(skirt) * skirt, rim);
}

// Only the youngest craters still have bright ejecta, which reach twice their radius.
float ejecta_at(float radii, float youth) {
  return smoothstep(0.8, 1.0, youth) * square(1.0 - smoothstep(0.6, 2.0, radii)) *
         (0.5 + 0.5 * smoothstep(0.4, 0.9, radii));
}

// A `share` of the cells hold one crater each.
void add_crater(inout Craters craters, vec2 place, vec2 turn, float share, float shown, int purpose) {
  vec2 cell = floor(place);
  vec4 roll = rolls_at(cell, purpose);
  if (roll.w > share) return;
  float radius = 0.11 + 0.13 * roll.z * roll.z;
  vec2 offset = (place - cell - 2.0 * radius - (1.0 - 4.0 * radius) * roll.xy) / radius;
  float radii = length(offset) + 1e-4;
  float youth = fract(roll.w * 37.0 + roll.x * 11.0);
  vec2 outward = turned(offset / radii, turn * vec2(1, -1));
  craters.rise += shown * (0.25 + 0.75 * youth * youth) * crater_slope(radii, youth) * outward;
  craters.fresh += shown * ejecta_at(radii, youth);
  craters.floor_ += shown * (1.0 - smoothstep(0.5, 0.9, radii));
}

Craters craters_at(vec2 map, float footprint, float share) {
  Craters craters = Craters(vec2(0), 0.0, 0.0);
  vec2 turn = vec2(1, 0);
  float size = 0.8;
  for (int octave = 0; octave < 16 + int(own.extra_octaves) && resolved(0.22 * size, footprint) > 0.0; ++octave) {
    add_crater(craters, turned(map, turn) / size + 0.37 * float(octave), turn,
               share * min(0.3 + 0.1 * float(octave), 0.85), resolved(0.22 * size, footprint), 20 + octave);
    turn = turned(turn, kOctaveTurn);
    size /= 1.42;
  }
  return craters;
}

// Tides break the ice along arcs that run far around the globe, as on Europa.
float cracks_at(SurfacePoint at, Terrain terrain) {
  const int kCracks = 36;
  float stain = 0.0;
  vec3 point = at.normal + 0.012 * terrain.broad + 0.0008 * terrain.fine;
  for (int crack = 0; crack < kCracks; ++crack) {
    vec4 roll = rolls(70 + crack);
    vec3 axis = safe_normalize(roll.xyz - 0.5);
    float width = 0.014 / (1.0 + 0.25 * float(crack));
    float drawn = width + 0.5 * at.footprint;
    float off =
        abs(dot(point, axis) - 0.9 * (roll.w - 0.5) - 0.25 * dot(point, axis.yzx) * dot(point, axis.zxy)) / drawn;
    float reach = smoothstep(-0.5, 0.3, dot(point, axis.zxy) + 0.2 * terrain.broad.y);
    // Two stained ridges, with clean ice between them.
    stain += reach * width / drawn * (1.0 / (1.0 + off * off * off) - 0.6 * bell(3.0 * off) * width / drawn);
  }
  return stain * exp(0.35 * terrain.fine.x);
}

// Older and finer cracks, in sets that each run their own way.
float crazing_at(SurfacePoint at) {
  const vec2 kDrawnOut = vec2(0.16, 1);
  float stain = 0.0, size = 0.11;
  vec2 place = at.map;
  for (int set = 0; set < 7 && resolved(0.08 * size, at.footprint) > 0.0; ++set) {
    place = turned(place, kOctaveTurn);
    vec4 noise = noise_at(place * kDrawnOut / size, 110 + set);
    stain += resolved(0.08 * size, at.footprint) * bell(9.0 * noise.x) * smoothstep(-0.5, 1.5, noise.y);
    size /= 1.5;
  }
  return stain;
}

// The square root of the ground's colour: dark plains, pale highlands, and the ejecta of young craters.
vec3 ground_color(Terrain terrain, Craters craters, float highland) {
  vec3 root =
      mix(safe_sqrt(own.dark_color), safe_sqrt(own.light_color), 0.12 + 0.7 * highland + 0.12 * terrain.broad.x);
  float mottling = (0.06 * terrain.fine.x - 0.04 * craters.floor_ + 0.05 * terrain.broad.z) * (1.0 - 0.3 * own.icy);
  root *= 1.0 + mottling + 0.02 * terrain.broad.y * vec3(1, 0, -1);
  vec3 ejecta = mix(safe_sqrt(own.accent_color), vec3(1), own.icy);
  return mix(root, ejecta, min(0.5 * craters.fresh * exp(0.4 * terrain.fine.z), 0.8));
}

vec3 with_cracks(vec3 root, SurfacePoint at, Terrain terrain, float highland) {
  float stain = 0.62 * cracks_at(at, terrain) + crazing_at(at) * (0.55 - 0.3 * highland);
  return 0.88 * mix(root, safe_sqrt(own.accent_color), min(stain, 0.9));
}

vec3 with_polar_caps(vec3 root, SurfacePoint at, Terrain terrain) {
  float cold = abs(at.north) + 0.03 * terrain.height + 0.012 * terrain.fine.z - 1.0 + 0.7 * own.ice_caps;
  return mix(root, vec3(0.95), smoothstep(0.0, 0.025, cold) * smoothstep(0.0, 0.03, own.ice_caps) * (1.0 - own.icy));
}

// The slope of the ground, for each unit of the map. Plains and ice are smoother than highlands.
vec2 ground_rise(Terrain terrain, Craters craters, float highland) {
  float roughness = mix(0.4, 1.0, highland) * (1.0 - 0.5 * own.icy) * exp(0.4 * terrain.broad.z);
  return own.relief * (0.032 * roughness * terrain.rise + 0.5 * mix(0.55, 1.0, highland) * craters.rise);
}

// Dust sends light back the way it came, so the disc stays bright to the limb (Lommel and Seeliger).
float lommel_seeliger(SurfacePoint at, vec2 rise) {
  float lit = daylight(tilted(at, rise), 0.04) * smoothstep(-0.07, 0.05, dot(at.normal, own.star));
  return 0.5 * lit + 0.42 * lit / (lit + dot(at.normal, to_viewer()) + 0.25);
}

vec3 surface(SurfacePoint at) {
  Terrain terrain = terrain_at(at, 0.95, 0.6);
  float highland = smoothstep(-1.0, 0.4, terrain.height + 0.14 * terrain.fine.y);
  Craters craters = craters_at(at.map + 0.0022 * terrain.fine.yz, at.footprint, own.craters);
  vec2 rise = ground_rise(terrain, craters, highland);

  vec3 root = ground_color(terrain, craters, highland);
  if (own.icy > 0.0) root = with_cracks(root, at, terrain, highland);
  root = with_polar_caps(root, at, terrain);
  // Slopes that face the star are picked out even at noon, or the middle of the disc would be flat.
  root *= 1.0 - 0.2 * clamp(dot(rise, own.star.xy), -1.0, 1.0);
  return root * root * lommel_seeliger(at, rise);
}
