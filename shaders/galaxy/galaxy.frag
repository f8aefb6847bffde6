#version 330 core
// A galaxy: a Sersic bulge and an exponential disc of old stars, arms of young ones, knots of gas, and dust.
#include "sights/sight.glsl"

// The short axis over the long one, for a disc of this thickness.
float squash_of(float thickness) { return sqrt(mix(thickness * thickness, 1.0, own.facing * own.facing)); }

#include "galaxy/arms.glsl"
#include "galaxy/texture.glsl"

const float kOldThickness = 0.11, kYoungThickness = 0.055, kDustThickness = 0.032;

vec2 in_disc(vec2 point, float thickness) { return vec2(point.x, point.y / squash_of(max(thickness, texel))); }
// A tilted disc is seen through more of itself.
float path_through(float thickness) { return pow(squash_of(thickness), -0.45) * squash_of(thickness) / squash_of(max(thickness, texel)); }

float bulge(vec2 point) {
  const float kLight = 0.3, kSteepness = 4.3, kPerIndex = 0.42;
  vec2 stretched = vec2(point.x, point.y / own.bulge_squash);
  float radius = sqrt(dot(stretched, stretched) + square(0.5 * texel) + square(0.03 * own.bulge_radius)) / own.bulge_radius;
  return kLight * own.bulge_light * exp(kSteepness * (1.0 - pow(radius, kPerIndex)));
}

vec2 along_bar(vec2 disc) { return turned(disc, direction(-own.start)) / max(own.bar, 1e-3); }

float old_disc(vec2 point, float arm) {
  const float kLight = 0.42, kScaleLength = 0.2;
  vec2 disc = in_disc(point, kOldThickness);
  vec2 bar = along_bar(disc);
  float bar_light = 0.2 * exp(-square(square(bar.x * 0.95)) - abs(bar.y) * abs(bar.y) * 16.0) * step(0.01, own.bar);
  float swept = 1.0 - 0.55 * step(0.01, own.bar) * exp(-square(dot(bar, bar)) * 0.7);  // A bar gathers the stars near it.
  float plain = kLight * exp(-sqrt(dot(disc, disc) + 0.001) / kScaleLength) * swept;
  return own.disc_light * (plain * (0.62 + 0.9 * arm) + bar_light) * path_through(kOldThickness);
}

struct Arms {
  float broad;   // Where the old stars crowd.
  float young;
  float nursery;
  float lane;
};

Arms arms_at(vec2 disc, Texture noise) {
  float radius = length(disc);
  float phase = arm_phase(disc) + (0.035 + 0.13 * own.raggedness) * noise.broad.z * (0.5 + radius);
  float unbroken = smoothstep(-2.0, 1.0, noise.broad.w + 1.2 - 1.6 * own.raggedness - radius);
  float order = (1.0 - 0.55 * own.raggedness - 0.45 * own.irregular) * smoothstep(0.08, 0.3, own.facing);
  vec3 crests = vec3(crest(phase), crest(phase - 0.04), crest(phase - 0.115));
  vec3 cubed = crests * crests * crests;
  vec4 pattern = vec4(crests.x * crests.x, cubed.x * crests.x, cubed.y * cubed.y * cubed.y, pow(cubed.z, 5.0)) * unbroken;
  float fleece = smoothstep(-0.6, 1.8, 0.5 * noise.broad.x + 0.7 * noise.clouds);
  vec4 mixed = mix(vec4(0.3, 0.75 * fleece, 0.6 * fleece, 0.22), pattern, order);
  return Arms(mixed.x, mixed.y, mixed.z, mixed.w);
}

// Stars are born from the bulge or the bar outward, to a ragged edge.
float young_profile(vec2 disc, Texture noise) {
  float radius = length(disc);
  float inner = max(0.85 * own.bar, 0.1) * (1.0 - own.irregular);
  float edge = radius * (1.0 + (0.06 + 0.2 * own.irregular) * noise.broad.y + 0.3 * own.irregular);
  return smoothstep(0.5 * inner - 0.01, 1.4 * inner, radius) * exp(-radius / 0.42) * (1.0 - smoothstep(0.55, 0.98, edge));
}


float dust_depth(vec2 point, Arms arms, Texture noise) {
  float edge_on = 1.0 - smoothstep(0.05, 0.3, own.facing);
  vec2 disc = in_disc(point + vec2(0, 0.005 * edge_on * noise.dust), kDustThickness);
  float radius = length(disc);
  vec2 bar = along_bar(disc);
  float off_lane = (bar.y + 0.02 * noise.dust) * sign(bar.x) - 0.2 * smoothstep(-0.15, 0.3, abs(bar.x)) + 0.12 * bar.x * bar.x;
  float bar_lane = exp(-square(off_lane * 16.0)) * (1.0 - smoothstep(0.8, 1.2, abs(bar.x))) * step(0.01, own.bar);
  float outside_bar = mix(1.0, smoothstep(0.6, 1.1, length(bar)), 0.85 * step(0.01, own.bar) * (1.0 - edge_on));
  float feathers = smoothstep(0.0, 2.4, noise.threads + 0.45 * noise.dust + 0.9 * arms.broad);
  float clouds = (1.7 * arms.lane * lognormal(noise.dust, 1.0, 0.75) + 1.0 * feathers + 0.05) * outside_bar + 1.3 * bar_lane * lognormal(noise.dust, 1.0, 0.6);
  float profile = smoothstep(0.01, 0.09, radius + 0.1 * edge_on) * exp(-radius / 0.7) * (1.0 - smoothstep(0.5, 0.95, radius));
  return 2.1 * own.dust * clouds * profile * path_through(kDustThickness);
}

vec4 paint(vec2 point) {
  float window = square(max(1.0 - square(dot(point / vec2(1, own.height), point / vec2(1, own.height))), 0.0));
  if (window == 0.0) return vec4(0);
  point.y *= own.hand;
  vec3 heart = own.old_color * bulge(point);
  if (own.disc_light == 0.0) return vec4(heart * window, 0);

  vec2 disc = in_disc(point, kYoungThickness);
  Texture noise = texture_at(point, 0.5 * log2(dot(disc, disc) + 0.002));
  Arms arms = arms_at(disc, noise);
  float profile = young_profile(disc, noise) * path_through(kYoungThickness);
  float young = 0.62 * profile * (0.075 + arms.young * lognormal(noise.clouds, 1.0, 0.4)) * lognormal(noise.grain, noise.shown, 0.3 + 0.3 * arms.young);
  float excess = max(noise.gas + 0.3 * noise.grain + 1.6 * sqrt(arms.nursery) - 2.25, 0.0);
  float knot = 2.4 * sqrt(profile) * profile * excess * excess;
  vec3 old = mix(own.old_color, vec3(dot(own.old_color, vec3(0.3))) * vec3(0.95, 0.97, 1.1), smoothstep(0.1, 0.6, length(disc))) * old_disc(point, arms.broad);

  // Dust lies in the midplane. On the near side most of the bulge is behind it, and on the far side in front.
  const vec3 kExtinction = vec3(0.68, 1.0, 1.42);
  vec3 clear = exp(-kExtinction * dust_depth(point, arms, noise));
  float tilted = 1.0 - own.facing * own.facing;
  float nearness = tilted * clamp(-point.y / (0.12 * own.facing + 0.005) + 1.5 * (1.0 - smoothstep(0.0, 0.2, own.facing)), -1.0, 1.0);
  vec3 light = heart * mix(vec3(1), clear, 0.62 + 0.36 * nearness) + (old + own.young_color * young) * mix(vec3(1), clear, 0.86 + 0.09 * nearness) +
               (own.knot_color + 0.12 * excess * own.young_color) * knot * mix(vec3(1), clear, 0.45 + 0.4 * tilted * tilted);
  return vec4(light * window, 0);
}
