#version 330 core
// A shell of ice. Tides crack it into double ridges and rafts, or else glaciers of nitrogen lap at mountains of it.
// Traits: mountains or rafts, glacier, and stain.

#include "landing/landform.glsl"

const float kHorizonSlack = 0.1;
const bool kHasClouds = false;
const int kCracked = 1;

Relief base_relief(Place at, float elevation, int octave) {
  Relief relief = Relief(0.0, vec3(0), 0.0);
  float strength = min(relief_gain, 2.0) * (1.0 - at.traits.y) *
                   (variant == kCracked ? 0.012 + 0.04 * at.traits.x : 0.04 + 0.2 * at.traits.x);
  for (int size = 2; size >= octave; --size) add_hills(relief, at, size, strength);
  relief.ridge = clamp(0.3 * relief.height, -1.0, 1.0);
  relief.height += 0.15 * kLandRadius * elevation;
  return relief;
}

// Long straight cracks, each with a ridge along either side. Those of each octave run their own way.
void add_double_ridges(inout Relief relief, Place at, int octave, float strength) {
  const float kApart = 0.2, kWidth = 3.2 / 256.0;  // In cells.
  vec3 way = vec3(uvec3(salt_of(octave, 13)) >> uvec3(24, 16, 8) & 255u) - 127.5;
  vec3 across = safe_normalize(cross(at.up, way));
  Corners corners = corners_at(at.point, octave + 8, 13);
  vec4 off = (fract(along(corners, across) / kApart + rolls_of(corners, 0)) - 0.5) * kApart / kWidth;
  vec4 there = smoothstep(0.0, 0.14, nearness_of(corners)) * (0.3 + 0.7 * rolls_of(corners, 1));
  vec4 ridge = there * exp(-0.5 * off * off);
  relief.height += strength * 3.2 * two_to(octave) * dot(ridge, off * off + 0.15);
  relief.slope += strength * dot(ridge, off * (1.85 - off * off)) * across;
  relief.ridge = mix(relief.ridge, -1.0, min(2.0 * strength * dot(there, exp(-0.12 * off * off)), 1.0) * 0.6);
}

void add_octave(inout Relief relief, Place at, int octave, float share) {
  float gain = min(relief_gain, 1.6), steepness = length(relief.slope);
  float rough = gain * (1.0 - 0.93 * at.traits.y) *
                mix(variant == kCracked ? 0.07 : 0.08 + 0.14 * at.traits.x, 0.34, smoothstep(0.25, 0.9, steepness));
  add_gullies(relief, at, octave, rough, share);
  add_hills(relief, at, octave, share * (0.02 + (octave > -3 ? 0.2 * gain * at.traits.x * (1.0 - at.traits.y) : 0.0)));
  if (variant == kCracked && octave > -7)
    add_double_ridges(relief, at, octave, share * gain * (octave > -5 ? 0.6 : 0.3) * (1.0 - 0.4 * at.traits.x));
  if (variant == kCracked && octave > -6) add_terraces(relief, 0.9, 0.0, share * 0.4 * at.traits.x);
  // Sunlight pits a glacier.
  if (variant != kCracked) add_craters(relief, at, octave, octave < -2 ? 0.12 + 0.6 * at.traits.y : 0.12, 0.55 * share);
}

Material material_at(Ground ground, vec3 sun) {
  vec4 patches = ground.patches, grain = ground.grain;
  float steep = mix(ground.steepness, length(ground.relief.slope), 0.6);
  vec3 stain = variant == kCracked ? accent_color : mix(accent_color, dark_color, 0.6);
  float stained =
      smoothstep(0.15, 1.3, -ground.relief.ridge + 0.22 * patches.x + 0.12 * grain.x) * (1.0 - ground.place.traits.y);
  vec3 frost = mix(ground.soil, 0.8 * pale_color, 0.55 + 0.3 * smoothstep(0.0, 0.8, ground.relief.ridge));
  vec3 albedo = mix(frost, 0.8 * stain, 0.7 * stained) * exp(0.04 * grain.y);
  // Cliffs shed their frost, and show the blue ice under it.
  Material material = matte(
      mix(albedo, vec3(0.25, 0.47, 0.64) * exp(0.13 * grain.z), 0.8 * past(steep - 0.8 + 0.1 * grain.w, 0.2)), ground);
  material.albedo *= 0.66;  // Or the sun would leave no detail in it.
  material.slope = craggy(material.slope, ground, mix(0.08, 0.7, past(steep - 0.7, 0.25)));
  material.dust = 0.25;
  for (int octave = -4; !kQuick && octave > -8 && two_to(octave) > 4.0 * ground.footprint; octave -= 2)
    add_boulders(material, ground, sun, octave,
                 (1.0 - ground.place.traits.y) * smoothstep(0.0, 3.0, patches.z + 2.0 * steep));
  return material;
}

#include "landing/main.glsl"
