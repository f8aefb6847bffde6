#version 330 core
// Our own nebula: gas drawn into threads, in two colours, with dust in front that is lit at its edges.
#include "common/color.glsl"
#include "common/grid.glsl"
#include "common/band.glsl"
#include "common/noise.glsl"
#include "field/texel.glsl"
#include "nebula/local_style.glsl"
#include "nebula/sums.glsl"
uniform float brightness;
uniform float color_balance;
uniform float coverage;
uniform float contrast;
uniform float filaments;
uniform float dust;
uniform float dust_opacity;
uniform float rim;

out vec4 field;

LocalStyle here;

// Near 0 below zero and near `value` above it, with a bend `width` wide.
float ramp(float value, float width) { return 0.5 * (value + safe_sqrt(value * value + width * width)); }

struct Gas {
  float body;       // In standard deviations: above zero in a cloud, below it between clouds.
  float thickness;  // From 0 to about 2.
  float emission;
};

// A broad body, frayed at its edges, that leaves true black between the clouds.
Gas gas_at(Sums sums, float in_band) {
  const float kBroadShare = 0.72, kFineShare = 0.36;  // More of the fine noise breaks the clouds up.
  const float kCoverageSwing = 3.4;                   // From an empty sky to a full one.
  const float kOffBandLoss = 2.6, kClearingLoss = 0.6;
  float free_body = kBroadShare * sums.broad.gas + kFineShare * sums.fine.gas;
  float banded_body = 0.25 * sums.fine.gas + 1.2;  // A band is unbroken.
  float local_coverage =
      coverage + here.more_gas - kClearingLoss * here.cleared - (0.2 + coverage) * here.masked * here.masked;
  float body = mix(free_body, banded_body, 0.8 * band.amount) + kCoverageSwing * (local_coverage - 0.5) -
               kOffBandLoss * (1.0 - safe_sqrt(in_band));

  float wisps = max(filaments + here.more_filaments, 0.0);
  const float kFraying = 0.16;  // How far threads push the edge in and out.
  const float kSkirt = 0.35, kEdgeSoftness = 0.6;
  const float kThickest = 2.1;  // The cores level off, so that they keep their colour.
  float thickness = ramp(body + kFraying * wisps * sums.threads + kSkirt, kEdgeSoftness);
  thickness *= kThickest * safe_inversesqrt(4.0 + thickness * thickness);

  // Threads stand out at the fringe, and melt into the glow of the interior.
  const float kInteriorThreads = 0.14, kFringeThreads = 0.5;
  const float kEmission = 0.12;
  float threads = wisps * sums.threads * (kInteriorThreads + kFringeThreads / (1.0 + 3.0 * thickness * thickness));
  float mottling = contrast * (0.2 * sums.fine.mottle + 0.22 * sums.fine.gas);
  float emission = kEmission * safe_pow(thickness + 1e-5, 1.2 + 1.3 * contrast) * exp(threads + mottling);
  float presence = smoothstep(0.0, 0.15, coverage) * (1.0 - here.cleared * here.cleared) * last_wisps(here);
  return Gas(body, thickness, emission * presence);
}

// The first colour fills the hot interior, and the second the outskirts.
vec3 tint(Sums sums, Gas gas) {
  const float kBlendWidth = 1.7;  // Narrower gives the two colours a sharp border.
  const float kPullOfThickness = 2.2, kEvenThickness = 0.8;
  const float kFaint = 0.05;
  float lean = 0.7 * sums.broad.hue + 0.3 * sums.fine.hue - kPullOfThickness * (gas.thickness - kEvenThickness) +
               3.0 * color_balance;
  vec3 root = mix(safe_sqrt(here.color), safe_sqrt(here.second_color), smoothstep(-kBlendWidth, kBlendWidth, lean));
  // Faint gas takes a deeper hue, or dim orange would read as brown.
  root *= mix(safe_sqrt(root / (brightest(root) + 1e-6)), vec3(1), gas.emission / (gas.emission + kFaint));
  return root * root;
}

vec3 gas_light(Sums sums, Gas gas) {
  const float kTintGain = 2.1, kCoreGain = 2.5;
  float core = gas.emission * gas.emission * gas.emission / (1.0 + 1.5 * gas.emission);
  return kTintGain * gas.emission * tint(sums, gas) + kCoreGain * core * here.hot_color;
}

struct Dust {
  float depth;  // Optical depth at a dust_opacity of 1.
  float clear;  // The share of light that passes.
  float edge;   // 1 on a cloud's outline.
};

// Ragged clouds that keep company with the gas, and crowd into the middle of a band.
Dust dust_at(Sums sums, Gas gas, float in_band) {
  const float kDustSwing = 4.0, kHalfCovered = 0.58;
  const float kEdgeSoftness = 0.2;
  const float kOutline = 0.12, kOutlineSharpness = 10.0;
  float ragged = 0.7 * sums.fine.dust + 0.42 * sums.grain + 0.1 * sums.threads;
  float company = 0.5 * min(gas.body, 0.3);
  float rift = band.amount * (1.8 * safe_pow(in_band, 6.0) - 1.1);
  float local_dust = dust + here.more_dust - 0.5 * here.cleared - 0.8 * dust * here.masked * here.masked;
  float cloud = ragged + kDustSwing * (local_dust - kHalfCovered) + company + rift;

  float presence = smoothstep(0.0, 0.1, dust) * last_wisps(here);
  float depth = ramp(cloud, kEdgeSoftness);
  depth = presence * here.absorption * depth * (2.0 + 2.0 * depth);
  float edge = presence / (1.0 + kOutlineSharpness * (cloud - kOutline) * (cloud - kOutline));
  return Dust(depth, exp(-dust_opacity * depth), edge);
}

// Dust is lit on the side that faces the gas: a bright outline, and a dimmer skin within it.
vec3 rim_light(Sums sums, Gas gas, Dust cloud) {
  const float kOutlineGain = 3.6, kSkinGain = 0.9;
  const float kAmbient = 0.2, kRelief = 0.28;
  vec2 sunward = sums.toward_gas * safe_inversesqrt(dot(sums.toward_gas, sums.toward_gas) + 1.5);
  float facing = ramp(kAmbient - kRelief * dot(sums.toward_dust, sunward), 0.6);
  float nearby_glow = 0.045 * gas.thickness * gas.thickness + 0.2 * gas.emission;
  vec3 outline = cloud.edge * cloud.edge * mix(here.second_color, here.hot_color, min(0.1 + 0.3 * facing, 1.0));
  vec3 skin = (1.0 - cloud.clear) / (1.0 + 0.7 * cloud.depth) * mix(here.second_color, here.hot_color, 0.15);
  return rim * nearby_glow * facing * (kOutlineGain * outline + kSkinGain * skin);
}

// The glow of a galaxy's unresolved stars. Thin dust breaks it into clouds, and it keeps its mean.
vec3 star_clouds(Sums sums) {
  float strength = 0.68 * min(here.mottling, 1.0);
  float clouds = 0.6 * sums.fine.hue - 0.55 * sums.fine.dust - 0.45 * sums.grain;
  clouds = mix(clouds, 0.4 * clouds + 1.15 * sums.threads, max(here.mottling - 1.0, 0.0));
  return here.star_clouds * last_wisps(here) * exp(strength * (clouds - 0.5 * strength));
}

void main() {
  const float kBandWander = 0.035;  // In view heights.
  const float kMaskWander = 0.7;
  vec2 point = screen_point();
  here = local_style_at(point);
  Sums sums = sums_at(point);
  // The mask's own edge wanders, or it would show where the gas is thick.
  float wander = kMaskWander * (sums.fine.hue + 0.4 * sums.threads);
  here.masked = clamp(here.masked + wander * here.masked * (1.0 - here.masked), 0.0, 1.0);
  float in_band = band_mask(point, kBandWander * vec2(sums.broad.hue, sums.broad.mottle));
  Gas gas = gas_at(sums, in_band);
#ifdef NO_DUST
  // The compiler can then leave out a third of the noise.
  Dust cloud = Dust(0.0, 1.0, 0.0);
  vec3 rims = vec3(0);
#else
  Dust cloud = dust_at(sums, gas, in_band);
  vec3 rims = rim_light(sums, gas, cloud);
#endif
  vec3 reddened = cloud.clear * vec3(1.0, vec2(safe_sqrt(safe_sqrt(cloud.clear))));
  vec3 light = (gas_light(sums, gas) * reddened + rims) * brightness;
#ifdef IN_GALAXIES
  // Some of the stars lie in front of the dust.
  light = light * here.glow + star_clouds(sums) * mix(reddened, vec3(1), 0.12);
#endif
  field = field_texel(light, cloud.clear);
}
