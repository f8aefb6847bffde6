#version 330 core
// A supernova remnant like the Veil. Its shock front is a thin, rippled sheet, which shows only where we look
// along it: as lace, sharp on the outside and fading inward.
#include "sights/sight.glsl"
#include "shell/gas.glsl"

const int kLayers = 3;  // Of four folds each.

// The light of four folds at these depths below them, of which none is drawn thinner than `width`.
vec4 folds(vec4 depth, float width) {
  const float kFade = 0.02;
  vec4 below = max(depth, 0.0);
  return smoothstep(-width, width, depth) * safe_inversesqrt((0.0006 + 0.45 * width + below) / 0.002) *
         exp(-below / kFade);
}

vec4 threads_of(vec4 noise) { return vec4(thread(noise.x), thread(noise.y), thread(noise.z), thread(noise.w)); }

// Each fold is itself creased, into strands that follow it. Their mean is 1, however many of them show.
vec4 strands_at(float turns, float across, int purpose) {
  vec4 sum = vec4(0);
  const float kStrength = 0.4;
  float cells = 17.0, size = 0.04;
  for (int octave = 0; octave < 5 && resolved(0.6 * size) > 0.0; ++octave) {
    vec4 noise = noise_around(turns, cells, across / size, purpose + octave);
    float strength = kStrength * resolved(0.6 * size);
    sum += strength * (threads_of(noise) - 0.55 * strength);
    across += 0.12 * size * noise.x * resolved(0.6 * size);
    cells *= 2.0;
    size /= 2.2;
  }
  return exp(sum);
}

// Ripples run along the front, so the noise is drawn out that way.
vec4 ripples_at(float turns, float radius, int purpose) {
  const float kRoughness = 0.4;
  vec4 sum = vec4(0);
  float cells = 11.0, share = 1.0;
  for (int octave = 0; octave < 6 && resolved(2.0 / cells) > 0.0; ++octave) {
    sum += share * resolved(2.0 / cells) * noise_around(turns, cells, radius * cells * 0.3, purpose + octave);
    cells *= 2.0;
    share *= kRoughness;
  }
  return sum;
}

// Hydrogen glows at the front, and oxygen in the gas behind it.
struct Emission {
  float hydrogen, oxygen;
  float haze;  // Of the gas that trails far behind the folds.
};

// Adds the four folds of one layer, at a point that turbulence has bent. Layer 0 is the outermost.
void add_folds(inout Emission sum, int layer, vec2 bent, float turns, vec4 broad, vec4 fine) {
  float inward = float(layer), radius = length(bent);
  vec4 fronts = 0.79 - mix(0.085, 0.045, own.hollow) * inward * (1.0 + 0.5 * inward) - vec4(0, 0.012, 0.024, 0.04);
  vec4 depth = fronts - radius + (0.02 + 0.018 * inward) * ripples_at(turns, radius, 20 + 8 * layer);
  if (all(greaterThan(abs(depth - 0.1), vec4(0.3)))) return;

  vec4 patches = 0.8 * noise_at(bent / 0.42, 50 + layer) + 0.95 * broad.z + 0.2 * fine;
  vec4 strength = smoothstep(-1.0, 2.0, patches) * (1.0 - 0.3 * smoothstep(0.5, 2.0, broad.z)) / (1.0 + 0.45 * inward);
  vec4 strands = strands_at(turns, 0.5 * (depth.x + depth.y), 60 + 8 * layer);
  vec4 veil = 0.035 * smoothstep(-0.07, 0.02, depth) * exp(-max(depth, 0.0) / 0.05) * strands;
  vec4 light = (folds(depth, max(0.0011, 0.9 * texel)) + veil) * strength * (0.08 + strength) * strands;

  vec4 hot = smoothstep(-1.0, 1.0, vec4(-1.6, 0.5, -0.6, 1.4) + 0.8 * broad.w + 0.5 * own.excitation);
  sum.hydrogen += dot(light, 1.0 - hot);
  sum.oxygen += dot(light, hot);
  sum.haze += sum_of(strength * smoothstep(-0.12, 0.03, depth) * exp(-max(depth, 0.0) / 0.07));
}

// The lace in its two colours, over the faint glow of the whole bubble. Where both gases are bright, a third shows.
vec3 remnant_light(Emission sum, float radius, vec4 broad, vec4 fine) {
  float lace = 2.0 * own.threads * smoothstep(0.0, 0.2, radius);
  float hydrogen = sum.hydrogen * lace * lognormal(fine.x, 1.0, 0.35);
  float oxygen = sum.oxygen * lace * lognormal(fine.y, 1.0, 0.25);
  float bubble = 0.02 * through_wall(radius, 0.64, 0.8, 0.14) + 0.02 * sum.haze * smoothstep(0.0, 0.3, radius);
  float oxygen_share = smoothstep(-1.2, 1.2, broad.w + 0.5 * own.excitation + 0.3 * fine.z);
  vec3 light = glow(own.outer_color, hydrogen + bubble * (1.0 - oxygen_share) * exp(0.5 * fine.x));
  light += glow(own.inner_color, oxygen + bubble * oxygen_share * exp(0.35 * fine.y));
  return light + glow(own.rim_color, 0.5 * hydrogen * oxygen / (0.3 + hydrogen + oxygen));
}

vec4 paint(vec2 point) {
  point.y /= own.squash;
  float window = 1.0 - smoothstep(0.88, 1.0, length(point));
  if (window == 0.0) return vec4(0);
  vec4 broad = clouds_at(point, texel, 0.75, 0.45, 0.1, 3, 0);
  vec4 fine = clouds_at(point, texel, 0.12, 0.68, 0.25, 7, 10);
  vec2 bent = point + own.turbulence * (0.032 * broad.xy + 0.0012 * fine.zw);
  float turns = turns_of(bent);
  Emission sum = Emission(0.0, 0.0, 0.0);
  for (int layer = 0; layer < kLayers; ++layer) add_folds(sum, layer, bent, turns, broad, fine);
  return vec4(remnant_light(sum, length(bent), broad, fine) * window, 0);
}
