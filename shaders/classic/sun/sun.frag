#version 330 core
// A sun: a boiling disc that darkens toward its limb, with spots, flames and a corona. Lengths are in its radii.
#include "sights/sight.glsl"
#include "classic/sun/photosphere.glsl"

// Hotter gas is brighter and whiter, and cooler gas takes a deeper hue.
vec3 glowing(float heat) {
  vec3 hue = own.deep_color / max(max(own.deep_color.r, max(own.deep_color.g, own.deep_color.b)), 1e-6);
  vec3 dim = own.deep_color * safe_pow(hue + 1e-6, vec3(0.55 / (1.0 + 2.5 * heat)));
  return heat * mix(dim, own.color, 0.7 * smoothstep(0.2, 3.4, heat));
}

// Prominences are arches of gas that stand on the limb, above active regions.
float prominences(float turns, float height, float width, vec4 wisps) {
  float sum = 0.0;
  for (int arch = 0; arch < 7; ++arch) {
    vec4 roll = rolls(60 + arch);
    float size = (0.035 + 0.15 * roll.y * roll.y) * min(own.activity, 1.3) + 1e-4;
    float along_limb = (fract(turns - roll.x) - 0.5) * kTurn + (roll.w - 0.5) * height;
    vec2 offset = vec2(along_limb, height * (0.8 + 0.8 * roll.z)) / size;
    float loop = length(offset) + 0.07 * wisps.x;
    float strands = noise_at(vec2(9.0 * loop, 1.2 * offset.x), 70).x * resolved(size / 9.0, width);
    sum += bell((loop - 0.75) / 0.24) * exp(0.55 * strands + 0.5 * wisps.y) * resolved(size, width);
  }
  return sum * min(own.activity, 1.0);
}

// Spicules are short jets that fringe the whole limb.
float spicules(float turns, float height, float width, vec4 wisps) {
  float jets = resolved(0.012, width) * noise_around(turns + 0.0004 * wisps.z, 520.0, 20.0 * height, 71).x;
  return exp(-height / (0.007 + 0.5 * width) * exp(-0.4 * jets));
}

// The light of both, at a height above the limb.
vec3 flames(float turns, float height, float width) {
  const float kTallest = 0.3;
  if (height > kTallest) return vec3(0);
  vec4 wisps = clouds_at(direction(turns) * (1.0 + height) * own.disc, texel, 0.06, 0.66, 0.3, 6, 50);
  float gas = 0.5 * prominences(turns, height, width, wisps) + 0.9 * spicules(turns, height, width, wisps);
  gas *= 1.0 - smoothstep(0.7 * kTallest, kTallest, height);
  float heat = 0.1 * gas + 0.05;  // They are bright because they are thick, and keep the hue of cool gas.
  return 0.8 * gas * glowing(heat) / heat;
}

float corona(float turns, float radius, float width) {
  float streamers = 0.0, share = 0.5, cells = 7.0;
  for (int octave = 0; octave < 6 && resolved(kTurn / cells, width) > 0.0; ++octave) {
    vec4 noise = noise_around(turns, cells, 0.5 * safe_log2(radius), 80 + octave) * resolved(kTurn / cells, width);
    streamers += share * noise.x;
    turns += 0.1 * noise.y / cells;
    cells *= 2.0;
    share *= 0.62;
  }
  float close = 0.3 * safe_pow(radius, -13.0) * exp(0.3 * streamers);
  float far = 0.16 * safe_pow(radius, -3.6) * exp(0.75 * streamers * (1.0 - 0.6 / radius)) + 0.025 / (radius * radius);
  return own.corona * (close + far) * square(1.0 - smoothstep(0.1, 1.0, radius * own.disc / own.glare));
}

vec4 paint(vec2 point) {
  point /= own.disc;
  float width = texel / own.disc;
  float radius = length(point);
  float cover = clamp((1.0 - radius) / width + 0.5, 0.0, 1.0);
  vec3 light = vec3(0);
  if (cover > 0.0) light = cover * glowing(photosphere(point, width) * (1.0 + 7.0 * square(own.dazzle)));
  if (cover < 1.0) {
    float turns = turns_of(point), outside = max(radius, 1.0);
    vec3 halo = glowing(corona(turns, outside, width) * (1.0 + 14.0 * square(own.dazzle)));
    light += (1.0 - cover) * (halo + flames(turns, outside - 1.0, width));
  }
  return vec4(light, cover) * own.shown;
}
