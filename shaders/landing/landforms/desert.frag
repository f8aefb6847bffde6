#version 330 core
// Mesas and canyons in layered rock, and seas of sand. Traits: highland, sand, canyon and frost.

#include "landing/landform.glsl"

const float kHorizonSlack = 0.0;
const bool kHasClouds = true;

float rock_at(Place at) { return min(relief_gain, 2.0) * (0.25 + 0.75 * at.traits.x) * (1.0 - 0.7 * at.traits.y); }

Relief base_relief(Place at, float elevation, int octave) {
  Relief relief = Relief(0.0, vec3(0), 0.0);
  for (int size = 3; size >= octave; --size) add_hills(relief, at, size, 0.11 * two_to(-size / 2));
  relief.height = 1.0 + rock_at(at) * relief.height + 0.045 * kLandRadius * elevation;
  return relief;
}

// Sand gathers between the rocks, where the ground is level.
float sand_at(Place at, float steepness) {
  return smoothstep(-0.4, 0.5, 0.6 * noise_at(at.point, 4, 11).value.x + 2.4 * at.traits.y + 0.1 - 0.9 * at.traits.x) *
         (1.0 - smoothstep(0.25, 0.6, steepness));
}

void add_octave(inout Relief relief, Place at, int octave, float share) {
  const float kLayer = 0.62;
  float rock = rock_at(at), steepness = length(relief.slope),
        sand = sand_at(at, octave > -4 ? 3.0 * steepness : 0.6 * steepness);
  if (octave > -3) add_hills(relief, at, octave, share * 0.17 * rock * (1.0 - 0.8 * sand));
  float cut = mix(0.11, 0.42, smoothstep(0.08, 0.6, steepness));
  add_gullies(relief, at, octave, cut * safe_sqrt(rock) * (1.0 - 0.97 * sand) + 0.004, share);
  if (octave > -6) add_terraces(relief, kLayer, 0.0, share * 0.42 * (1.0 - sand));
  if (octave < -4 && octave > -10)
    add_terraces(relief, kLayer / 9.0, 0.3, share * 0.2 * smoothstep(0.2, 0.7, steepness) * (1.0 - sand));
  add_dunes(relief, at, octave, 1, share * 0.42 * sand * min(relief_gain, 1.3));
  add_dunes(relief, at, octave, -2, share * 0.17 * sand * min(relief_gain, 1.3));
}

// Noise with a standard deviation near 1, which depends on the height alone.
float stratum_at(float layers, int octave) {
  vec4 rolls =
      signed_draw(hashed_corners(ivec4(floor(layers)) + ivec4(0, 1, 0, 0), ivec4(0), ivec4(0), salt_of(octave, 12)), 0);
  return mix(rolls.x, rolls.y, smoothstep(0.2, 0.8, fract(layers))) * (1.8 / 2147483648.0);
}

Material material_at(Ground ground, vec3 sun) {
  vec4 patches = ground.patches, grain = ground.grain;
  float steep = mix(ground.steepness, length(ground.relief.slope), 0.5),
        layer = ground.relief.height + 0.006 * patches.x;
  float strata = 0.0;
  for (int octave = -2; octave > (kQuick ? -4 : -9) && two_to(octave) > ground.footprint; --octave)
    strata += 0.45 * shown_at(two_to(octave), 0.6 * ground.footprint) * stratum_at(layer * two_to(-octave), octave);
  vec3 rock =
      mix(mix(ground.soil, dark_color, 0.45 * past(-strata, 1.2)), 0.7 * accent_color, 0.22 * past(strata - 1.0, 0.9));
  vec3 dust = mix(ground.soil, 0.8 * pale_color, 0.35) * exp(0.07 * patches.y + 0.06 * grain.x);
  dust = mix(dust, mix(dark_color, ground.soil, 0.4),
             0.55 * smoothstep(0.0, 2.0, patches.z + 0.5 * grain.y + 0.5 * ground.relief.ridge));
  float sand = sand_at(ground.place, 0.6 * ground.steepness);
  Material material = matte(mix(mix(dust, 0.8 * rock * exp(0.12 * grain.z), past(steep - 0.5 + 0.06 * grain.w, 0.18)),
                                mix(ground.soil, 0.85 * pale_color, 0.6) * exp(0.025 * patches.y), sand),
                            ground);
  float frost = past(2.0 * ground.place.traits.w - 1.0 + 0.25 * patches.w - 0.3 * ground.relief.ridge, 0.2) *
                (1.0 - past(steep - 0.7, 0.2));
  material.albedo = mix(material.albedo, vec3(0.72), frost * smoothstep(0.0, 0.1, ground.place.traits.w));
  material.slope = craggy(material.slope, ground, (1.0 - sand) * mix(0.1, 0.9, past(steep - 0.6, 0.25)));
  material.dust = 0.5;
  for (int octave = -5; !kQuick && octave > -9 && two_to(octave) > 4.0 * ground.footprint; octave -= 2)
    add_boulders(material, ground, sun, octave, (1.0 - sand) * smoothstep(-0.5, 2.5, patches.z + 2.0 * steep));
  return material;
}

#include "landing/main.glsl"
