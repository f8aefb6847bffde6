#version 330 core
// Craters on craters in grey dust, with rounded massifs and boulders. Traits: highland, and how many craters it has.

#include "landing/landform.glsl"

const float kHorizonSlack = 0.3;
const bool kHasClouds = false;
const int kLump = 1;

Relief base_relief(Place at, float elevation, int octave) {
  Relief relief = Relief(0.0, vec3(0), 0.0);
  for (int size = 3; size >= octave; --size)
    add_hills(relief, at, size, 0.075 * two_to(-size / 2) * min(relief_gain, 2.0) * at.traits.x);
  relief.height += (variant == kLump ? 1.0 : 0.9) * kLandRadius * elevation;
  return relief;
}

void add_octave(inout Relief relief, Place at, int octave, float share) {
  float gain = min(relief_gain, 1.5);
  add_hills(relief, at, octave, share * gain * (octave > -2 ? 0.025 + 0.075 * at.traits.x : 0.05));
  add_craters(relief, at, octave, at.traits.y, share * gain);
}

Material material_at(Ground ground, vec3 sun) {
  float fresh = smoothstep(0.0, 0.8, ground.relief.ridge) + 0.5 * smoothstep(0.3, 0.8, ground.steepness);
  Material material =
      matte(mix(ground.soil, 0.7 * accent_color, 0.22 * fresh) * exp(0.06 * ground.patches.x + 0.06 * ground.grain.x),
            ground);
  material.slope = craggy(material.slope, ground, 0.08 + 0.2 * fresh);
  material.dust = 0.7;
  int largest = variant == kLump ? 2 : -3;
  for (int octave = largest; !kQuick && octave > largest - 7 && two_to(octave) > 4.0 * ground.footprint; octave -= 2) {
    float crowd = 0.03 * float(largest - octave + 1) + (variant == kLump ? 0.15 : 0.0);
    add_boulders(material, ground, sun, octave, crowd * exp(0.6 * ground.patches.y + 2.0 * fresh));
  }
  return material;
}

#include "landing/main.glsl"
