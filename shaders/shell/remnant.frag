#version 330 core
// A supernova remnant like the Veil. Its shock front is a thin, rippled sheet, which shows only where we look
// along it: as lace, sharp on the outside and fading inward.
#include "sights/sight.glsl"
#include "shell/gas.glsl"

const int kLayers = 3;  // Of four folds each.

// The light of four folds at these depths below them, of which none is drawn thinner than `width`.
vec4 folds(vec4 depth, float width) {
  const float kFade = 0.035;
  return smoothstep(-width, width, depth) * inversesqrt(1.0 + max(depth, 0.0) / width) * exp(-max(depth, 0.0) / kFade) * sqrt(0.002 / width);
}

// Ripples run along the front, so the noise is drawn out that way.
vec4 ripples_at(float turns, float radius, int purpose) {
  const float kRoughness = 0.47;
  vec4 sum = vec4(0);
  float cells = 11.0, share = 1.0;
  for (int octave = 0; octave < 6 && resolved(2.0 / cells) > 0.0; ++octave) {
    sum += share * resolved(2.0 / cells) * noise_around(turns, cells, radius * cells * 0.42, purpose + octave);
    cells *= 2.0;
    share *= kRoughness;
  }
  return sum;
}

vec4 paint(vec2 point) {
  point.y /= own.squash;
  float window = 1.0 - smoothstep(0.88, 1.0, length(point));
  if (window == 0.0) return vec4(0);
  vec4 broad = clouds_at(point, 0.75, 0.45, 0.1, 3, 0);
  vec4 fine = clouds_at(point, 0.12, 0.68, 0.25, 7, 10);
  vec2 bent = point + own.turbulence * (0.04 * broad.xy + 0.0016 * fine.zw);
  float radius = length(bent), turns = turns_of(bent);
  float width = max(0.0011, 0.9 * texel);

  // Hydrogen glows at the front, and oxygen in the gas behind it.
  float hydrogen = 0.0, oxygen = 0.0, haze = 0.0;
  for (int layer = 0; layer < kLayers; ++layer) {
    float inward = float(layer);
    vec4 ripples = ripples_at(turns, radius, 20 + 8 * layer);
    vec4 patches = noise_at(bent / 0.36, 50 + layer) + 0.7 * broad.z + 0.25 * fine;
    vec4 place = 0.79 - mix(0.085, 0.045, own.hollow) * inward * (1.0 + 0.5 * inward) - vec4(0, 0.008, 0.02, 0.035);
    vec4 depth = place - radius + (0.022 + 0.03 * inward) * ripples + 0.012 * ripples.x;
    vec4 strength = smoothstep(-0.9, 2.2, patches) / (1.0 + 0.7 * inward);
    vec4 light = folds(depth, width) * strength * (0.25 + strength);
    vec4 hot = smoothstep(-1.0, 1.0, vec4(-1.6, 0.5, -0.6, 1.4) + 0.8 * broad.w + 0.5 * own.excitation);
    hydrogen += dot(light, 1.0 - hot);
    oxygen += dot(light, hot);
    haze += sum_of(strength * smoothstep(-0.02, 0.03, depth) * exp(-max(depth, 0.0) / 0.07));
  }
  float lace = own.threads * smoothstep(0.0, 0.2, radius);
  hydrogen *= 1.5 * lace * lognormal(fine.x, 1.0, 0.35);
  oxygen *= 1.5 * lace * lognormal(fine.y, 1.0, 0.25);
  float bubble = 0.03 * through_wall(radius, 0.68, 0.8, 0.05) + 0.022 * haze * smoothstep(0.0, 0.3, radius);
  float lean = smoothstep(-1.2, 1.2, broad.w + 0.5 * own.excitation + 0.3 * fine.z);
  vec3 light = glow(own.outer_color, hydrogen + bubble * (1.0 - lean) * exp(0.5 * fine.x)) +
               glow(own.inner_color, oxygen + bubble * lean * exp(0.35 * fine.y)) + glow(own.rim_color, 0.5 * hydrogen * oxygen / (0.3 + hydrogen + oxygen));
  return vec4(light * window, 0);
}
