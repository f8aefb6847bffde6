#version 330 core
// Dim plains under a thick haze, with worn hills, dunes and dark lakes. Traits: hills, and sand.

#include "landing/landform.glsl"

const float kHorizonSlack = 0.0;
const bool kHasClouds = false;

Relief base_relief(Place at, float elevation, int octave) {
  Relief relief = Relief(0.5, vec3(0), 0.0);
  for (int size = 3; size >= octave; --size) add_hills(relief, at, size, 0.07 * two_to(-size / 2));
  relief.ridge = clamp(relief.height - 0.5, -1.0, 1.0);
  float land = 0.5 * (relief.height + safe_sqrt(relief.height * relief.height + 0.1));
  float coast = elevation / (abs(elevation) + 0.008);
  relief.height = coast * (0.04 + min(relief_gain, 2.0) * (0.3 + 1.2 * at.traits.x) * (1.0 - 0.8 * at.traits.y) * land);
  return relief;
}

void add_octave(inout Relief relief, Place at, int octave, float share) {
  float gain = min(relief_gain, 1.6), steepness = length(relief.slope);
  float sand = at.traits.y * smoothstep(0.0, 0.05, relief.height);
  add_gullies(relief, at, octave,
              gain * (1.0 - 0.9 * sand) * mix(0.14 + 0.2 * at.traits.x, 0.5, smoothstep(0.04, 0.4, steepness)), share);
  add_dunes(relief, at, octave, 2, share * 0.2 * sand * gain);
}

Material material_at(Ground ground, vec3 sun) {
  Relief relief = ground.relief;
  float low =
      smoothstep(-0.6, 1.2, 0.4 * ground.patches.x + 0.2 * ground.grain.x - 1.3 * relief.ridge - ground.steepness);
  Material material = matte(
      0.3 * safe_pow(mix(ground.soil, 0.4 * dark_color, 0.8 * low), vec3(0.7)) * exp(0.1 * ground.grain.y), ground);
  for (int octave = -5; !kQuick && octave > -9 && two_to(octave) > 4.0 * ground.footprint; octave -= 2)
    add_boulders(material, ground, sun, octave,
                 (1.0 - ground.place.traits.y) * smoothstep(-1.0, 2.5, ground.patches.z));
  material.slope = craggy(material.slope, ground, smoothstep(0.2, 0.8, ground.steepness));
  material.liquid = past(-relief.height, 0.06 * ground.footprint + 1e-5);
  material.albedo = mix(material.albedo, 0.5 * accent_color, material.liquid);
  return material;
}

#include "landing/main.glsl"
