#version 330 core
// Volcanoes, calderas and flows, in black crust or in sulphur. Lava lies at sea level. Traits: mountains and heat.

#include "landing/landform.glsl"

const float kHorizonSlack = 0.0;
const bool kHasClouds = true;
const int kSulphur = 1;

// Cones with a pit at the top, in cells of 2^size km.
float cones_at(Place at, int size) {
  Corners corners = corners_at(at.point, size, 14);
  vec4 room = vec4(0), apart = lengths_of(offsets_on_ground(corners, at.up, 0.15, room));
  vec4 radius = max(room, 1e-3) * (0.5 + 0.5 * rolls_of(corners, 0)), flank = max(1.0 - apart / radius, 0.0);
  vec4 cone = flank * flank * (0.4 + 0.6 * flank) - 0.75 * smoothstep(0.76, 1.0, flank);
  return two_to(size) * dot(cone * radius, step(rolls_of(corners, 1), vec4(0.45)));
}

Relief base_relief(Place at, float elevation, int octave) {
  Relief relief = Relief(0.9, vec3(0), 0.0);
  float strength = min(relief_gain, 2.0) * (0.25 + 0.75 * at.traits.x);
  for (int size = 3; size >= octave; --size) add_hills(relief, at, size, 0.06 * two_to(-size / 2));
  relief.ridge = clamp(relief.height - 0.9, -1.0, 1.0);
  float land = 0.5 * (relief.height + safe_sqrt(relief.height * relief.height + 0.2));
  land = strength * (land + (variant == kSulphur ? 0.12 : 0.3) * cones_at(at, 6));
  float coast = elevation / (abs(elevation) + 0.02);
  relief.height = coast > 0.0 ? coast * (land + (variant == kSulphur ? 1.2 : 0.03)) : 0.3 * coast;
  return relief;
}

void add_octave(inout Relief relief, Place at, int octave, float share) {
  float gain = min(relief_gain, 1.6), steepness = length(relief.slope);
  add_gullies(relief, at, octave, gain * mix(0.1 + 0.12 * at.traits.x, 0.42, smoothstep(0.05, 0.45, steepness)), share);
  if (variant == kSulphur && octave > -6) add_terraces(relief, 0.8, 0.2, share * 0.33);
  if (variant != kSulphur && octave < -4) add_hills(relief, at, octave, share * 0.16);
}

// The light of rock at this heat. See `ember` in worlds/common/surface.glsl.
vec3 ember(float heat) {
  vec3 color = variant == kSulphur ? vec3(1, 0.1, 0.006) : accent_color;
  return heat * heat * safe_pow(color + 0.004, vec3(1.0 / (0.58 + 0.5 * heat)));
}

// The seams between plates of crust, in several sizes.
float seams_at(Ground ground) {
  float sum = 0.0;
  for (int octave = 2; octave > -8; octave -= 3) {
    vec4 noise = noise_at(ground.place.point + 0.015 * two_to(octave) * ground.grain.xyz, octave, 15).value;
    float width = 0.035, drawn = width + 3.0 * ground.footprint * two_to(-octave);
    vec2 off = abs(noise.xy) / drawn;
    sum += dot(exp(-off), smoothstep(-0.8, 1.2, noise.zw)) * safe_pow(width / drawn, 0.75) * 0.8;
  }
  return sum;
}

Material material_at(Ground ground, vec3 sun) {
  Relief relief = ground.relief;
  vec4 patches = ground.patches, grain = ground.grain;
  float steep = mix(ground.steepness, length(relief.slope), 0.6), hot = ground.place.traits.y;
  vec3 albedo = mix(ground.soil, (variant == kSulphur ? 0.7 : 0.9) * pale_color,
                    0.2 + 0.3 * smoothstep(-1.0, 2.0, patches.x + relief.ridge));
  if (variant == kSulphur) {
    albedo = mix(albedo, 0.7 * accent_color, 0.6 * smoothstep(0.3, 1.8, patches.y - relief.ridge));
    albedo = mix(albedo, vec3(0.72, 0.7, 0.6), 0.6 * smoothstep(0.6, 1.6, patches.z + 0.3 * grain.z));
    albedo = 0.8 * mix(albedo, 0.45 * mix(dark_color, accent_color, 0.45), past(steep - 0.65 + 0.1 * grain.w, 0.25));
  }
  Material material = matte(albedo * exp(0.12 * grain.x), ground);
  material.slope = craggy(material.slope, ground, mix(0.2, 0.9, past(steep - 0.6, 0.25)));
  material.dust = 0.5;

  float molten = past(-relief.height, 0.06 * ground.footprint + 1e-5), seams = seams_at(ground);
  float flow = smoothstep(0.0, 0.3, -relief.ridge - 0.85 + 0.55 * hot + 0.1 * patches.w) * hot;
  float shore = exp(-abs(relief.height) / 0.006) * (1.0 - smoothstep(0.02, 0.3, ground.footprint));
  // From afar the seams cannot be told apart, and a sea glows all over.
  float afar = (variant == kSulphur ? 0.1 : 0.62) * smoothstep(-7.0, -1.5, safe_log2(ground.footprint));
  float heat =
      molten * (0.1 + afar + 0.09 * patches.y + 1.5 * seams * seams + 0.35 * seams + 0.9 * shore) * exp(0.1 * grain.y) +
      (1.0 - molten) * (flow * (0.55 + 0.14 * grain.y + 0.5 * seams) +
                        0.8 * seams * hot * smoothstep(0.0, 1.5, patches.z) * (1.0 - smoothstep(0.2, 0.6, steep)));
  material.albedo = mix(material.albedo, vec3(0.025), max(molten, min(2.0 * flow, 1.0)));
  material.slope *= 1.0 - 0.7 * molten;
  material.glow = lamplight * (ember(clamp(heat, 0.0, 1.8)) + (material.albedo + 0.03) * ember(0.8) * (1.0 - molten) *
                                                                  exp(-max(relief.height, 0.0) / 0.22) * square(steep) *
                                                                  exp(-relief.ridge));
  return material;
}

#include "landing/main.glsl"
