#version 330 core
// Ranges that rain has worn, with forests, snow, shores and cities. Traits: mountains, forest, cold and ice.

#include "landing/landform.glsl"

const float kHorizonSlack = 0.0;
const bool kHasClouds = true;

float strength_at(Place at) { return min(relief_gain, 2.0) * (0.1 + 0.9 * at.traits.x); }

Relief base_relief(Place at, float elevation, int octave) {
  Relief relief = Relief(1.75, vec3(0), 0.0);
  add_hills(relief, at, 4, 0.016);
  add_hills(relief, at, 3, 0.036 * step(float(octave), 3.0));
  add_hills(relief, at, 2, 0.06 * step(float(octave), 2.0));
  relief.ridge = clamp(0.9 * (relief.height - 1.75), -1.0, 1.0);
  for (int size = 2; size >= octave; --size) add_gullies(relief, at, size, size == 2 ? 0.25 : 0.42, 1.0);
  // Valleys fill with silt, and no land sinks under the sea.
  float land = 0.5 * (relief.height + safe_sqrt(relief.height * relief.height + 0.4));
  float coast = elevation / (abs(elevation) + 0.013);
  relief.height = coast * (coast > 0.0 ? 0.03 + strength_at(at) * land : 0.25 + 0.3 * strength_at(at) * land);
  return relief;
}

void add_octave(inout Relief relief, Place at, int octave, float share) {
  float high = smoothstep(-0.15, 0.5, relief.height / (strength_at(at) + 0.01));
  float worn = octave > -3 ? 0.72 : octave > -6 ? 0.56 : 0.42;
  float sloping = mix(0.5, 1.0, smoothstep(0.03, 0.45, length(relief.slope)));
  add_gullies(relief, at, octave, worn * safe_sqrt(strength_at(at)) * mix(0.3, 1.0, high) * sloping, share);
}

// The lamps of streets, as points that keep their total light when they are smaller than a pixel.
float lamps_at(Ground ground) {
  float sum = 0.0;
  for (int octave = -4; octave <= 0; octave += 2) {
    float width = 1.3 * ground.footprint * two_to(-octave) + 0.02;
    Corners corners = corners_at(ground.place.point, octave, 9);
    vec4 room = vec4(0), apart = lengths_of(offsets_on_ground(corners, ground.place.up, 0.3, room)) / width;
    vec4 power = rolls_of(corners, 3);
    float lamps = dot(exp(-apart * apart), power * power * smoothstep(0.2, 0.35, room)) / (width * width);
    sum += mix(lamps, 1.0, smoothstep(0.12, 0.25, width)) * two_to(-octave / 2) / 7.0;
  }
  return sum;
}

Material material_at(Ground ground, vec3 sun) {
  Relief relief = ground.relief;
  vec4 traits = ground.place.traits, patches = ground.patches, grain = ground.grain;
  float steep = mix(ground.steepness, length(relief.slope), 0.6);
  float snow_line = mix(3.3, -0.3, traits.z) - 2.0 * traits.w;
  float above_trees = relief.height - 0.62 * snow_line + 0.12 * patches.x;

  vec3 meadow = mix(ground.soil, 0.42 * pale_color, 0.1 + 0.2 * smoothstep(-1.0, 1.5, relief.ridge + 0.6 * patches.y));
  meadow = mix(meadow, 0.3 * pale_color, 0.5 * past(above_trees - 0.3, 0.4)) *
           exp(0.1 * grain.x + 0.07 * patches.z * vec3(1, 0, -1));
  float forest =
      past(2.6 * traits.y - 1.7 - 0.9 * relief.ridge + 0.55 * patches.y + 0.3 * grain.y - 3.0 * max(above_trees, 0.0),
           0.16) *
      smoothstep(0.002, 0.012, relief.height);
  Material material = matte(mix(meadow, 0.42 * dark_color * exp(0.2 * grain.z + 0.1 * patches.x), forest), ground);
  if (!kQuick && forest > 0.0 && ground.footprint < two_to(-7)) {
    Solid crowns = noise_at(ground.place.point + relief.height * ground.place.up, -7, 10);
    float shown = forest * shown_at(1.3 * two_to(-7), ground.footprint);
    material.slope += 0.13 * shown * (crowns.slope - ground.place.up * dot(crowns.slope, ground.place.up));
    material.albedo *= exp(shown * (0.3 * crowns.value.x + 0.12 * crowns.value.y * vec3(1.3, 1, 0.3)));
  }

  float bare = past(
      steep - 0.92 + 0.3 * past(above_trees - 0.3, 0.5) + 0.15 * relief.ridge + 0.1 * grain.w - 0.2 * forest, 0.09);
  float strata = direction(9.0 * relief.height + 0.5 * patches.z).x;
  vec3 rock = mix(vec3(0.15), 0.36 * pale_color, 0.45 + 0.12 * patches.w) * exp(0.17 * grain.z + 0.07 * strata);
  material.albedo = mix(material.albedo, rock, bare);
  material.slope = craggy(material.slope, ground, mix(0.22, 1.0, bare));
  float beach =
      (1.0 - smoothstep(0.001, 0.005, relief.height + 0.001 * patches.x)) * (1.0 - smoothstep(0.1, 0.3, steep));
  material.albedo = mix(material.albedo, 0.55 * pale_color, beach * (1.0 - smoothstep(0.005, 0.05, ground.footprint)));
  float snow =
      past(relief.height - snow_line - 0.3 * relief.ridge + 0.12 * patches.y + 0.05 * grain.x, 0.04) *
      (1.0 - past(mix(steep, length(material.slope), 0.15) - 0.97 + 0.12 * grain.y + 0.2 * relief.ridge, 0.07));
  material.albedo = mix(material.albedo, vec3(0.74, 0.77, 0.8), snow);
  material.slope = mix(material.slope, ground.steepness * safe_normalize(material.slope), 0.4 * snow);

  float town = ground.lights * exp(-relief.height / 0.25 - 5.0 * ground.steepness) *
               smoothstep(0.0, 1.6, patches.z + 0.3 * grain.w);
  if (town * lamplight > 0.0)
    material.glow = lamplight * town * (kQuick ? 0.25 : lamps_at(ground)) *
                    mix(vec3(1, 0.45, 0.13), vec3(1, 0.8, 0.55), past(grain.x, 1.0));

  float depth = -relief.height, sea = past(depth, 0.06 * ground.footprint + 1e-5);
  float floes = past(2.0 * traits.w - 1.0 + 0.3 * patches.x * (1.0 - abs(2.0 * traits.w - 1.0)), 0.01) *
                smoothstep(0.0, 0.05 + ground.footprint, abs(grain.z + patches.y) + 0.2 * traits.w - 0.19);
  float surf = exp(-max(depth, 0.0) / 0.0022) *
               smoothstep(-0.2, 1.3, grain.x + direction(depth / 0.0013 + patches.x).x) *
               (1.0 - smoothstep(0.01, 0.1, ground.footprint));
  vec3 water = mix(0.55 * accent_color, accent_color + vec3(0.01, 0.1, 0.085), exp(-max(depth, 0.0) / 0.02));
  float white = max(floes, 0.8 * surf);
  material.albedo = mix(material.albedo, mix(water, vec3(0.68, 0.74, 0.8) * exp(0.04 * grain.y), white), sea);
  material.slope = mix(material.slope, 0.15 * floes * material.slope, sea);
  material.liquid = sea * (1.0 - white);
  material.glow *= 1.0 - sea;
  return material;
}

#include "landing/main.glsl"
