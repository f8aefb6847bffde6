#version 330 core
// A galaxy: a Sersic bulge and an exponential disc of old stars, arms of young ones, knots of gas, and dust.
#include "sights/sight.glsl"
#include "galaxy/disc.glsl"
#include "galaxy/texture.glsl"
#include "galaxy/arms.glsl"
#include "galaxy/dust.glsl"
#include "galaxy/elliptical.glsl"
#include "galaxy/outbursts.glsl"

const vec3 kExtinction = vec3(0.66, 1.0, 1.4);  // Dust takes more blue than red.

float bulge(vec2 point) {
  const float kLight = 0.36, kSteepness = 4.3, kPerIndex = 0.42;  // Sersic's b and 1/n.
  vec2 stretched = vec2(point.x, point.y / own.bulge_squash);
  float blurred = safe_sqrt(dot(stretched, stretched) + square(0.5 * texel) + square(0.03 * own.bulge_radius));
  return kLight * own.bulge_light * exp(kSteepness * (1.0 - safe_pow(blurred / own.bulge_radius, kPerIndex)));
}

vec3 old_stars(vec2 point, Arms arms) {
  const float kLight = 0.62, kScaleLength = 0.2, kBarLight = 0.22;
  vec2 disc = in_disc(point, kOldThickness);
  vec2 bar = along_bar(disc);
  float bar_light = kBarLight * bell(square(0.95 * bar.x)) * bell(3.4 * bar.y) * barred();
  float swept = 1.0 - 0.6 * barred() * bell(0.84 * dot(bar, bar));  // A bar gathers the stars near it.
  float plain = kLight * exp(-safe_sqrt(dot(disc, disc) + 0.001) / kScaleLength) * swept;
  vec3 color = mix(own.old_color, dot(own.old_color, vec3(0.3)) * own.outer_tint,
                   smoothstep(0.05, 0.45 + 0.6 * edge_on(), length(disc) + 0.25 * own.irregular));
  return color * own.disc_light * (plain * (own.ring > 0.0 ? 1.0 : 0.55 + 1.1 * arms.broad) + bar_light) *
         path_through(kOldThickness);
}

// Stars are born from the bulge or the bar outward, to a ragged edge.
float young_profile(vec2 disc, Texture noise) {
  const float kScaleLength = 0.46;
  float radius = length(disc);
  float inner = max(0.8 * own.bar, 0.11) * (1.0 - own.irregular);
  float edge = radius * (1.0 + (0.05 + 0.12 * own.irregular) * noise.broad.y + 0.2 * own.irregular);
  return smoothstep(0.5 * inner - 0.01, 1.4 * inner, radius) * exp(-radius / kScaleLength) *
         (1.0 - smoothstep(0.46, 1.08, edge)) * ring_at(radius) * path_through(kYoungThickness);
}

vec3 young_stars(float profile, Arms arms, Texture noise) {
  const float kBetweenArms = 0.04;
  float crowding = kBetweenArms + arms.young * lognormal(noise.clouds, 1.0, 0.36);
  float light =
      (1.0 - 0.6 * edge_on()) * profile * crowding * lognormal(noise.grain, noise.shown, 0.24 + 0.26 * arms.young);
  return light * mix(own.young_color, vec3(own.young_color.b), 0.4 * light / (0.5 + light));
}

// The brightest have a white cluster in their heart.
vec3 knots(float profile, Arms arms, Texture noise) {
  const float kThreshold = 2.15, kLight = 2.6;
  float excess = max(noise.gas + 0.3 * noise.grain + 1.7 * safe_sqrt(arms.nursery) - kThreshold, 0.0);
  return (own.knot_color + 0.1 * excess * own.knot_color.r) * kLight * safe_sqrt(profile) * profile * excess * excess /
         (1.0 + 0.5 * excess);
}

vec3 elliptical_galaxy(vec2 point) {
  return own.old_color * bulge(point) * ripples(point) * mix(vec3(1), exp(-kExtinction * dust_ring(point)), 0.93);
}

vec3 disc_galaxy(vec2 point) {
  vec2 disc = in_disc(point, kYoungThickness);
  Texture noise = texture_at(point, 0.5 * safe_log2(dot(disc, disc) + 0.002));
  Arms arms = arms_at(disc, noise);
  float profile = young_profile(disc, noise);

  // Dust lies in the midplane. On the near side most of the bulge is behind it, and on the far side in front.
  vec3 clear = exp(-kExtinction * dust_depth(point, arms, noise));
  float tilted = 1.0 - square(own.facing);
  float nearness =
      tilted * clamp(-point.y / (0.12 * own.facing + 0.005) + (own.ring > 0.0 ? 0.0 : 1.5 * edge_on()), -1.0, 1.0);
  // The far side of a ring lies behind nearly all of the bulge.
  if (own.ring > 0.0) nearness = 1.3 * nearness - 0.3;
  vec3 light = own.old_color * bulge(point) * mix(vec3(1), clear, 0.62 + 0.36 * nearness);
  light += (old_stars(point, arms) + young_stars(profile, arms, noise)) * mix(vec3(1), clear, 0.86 + 0.11 * nearness);
  return light + knots(profile, arms, noise) * mix(vec3(1), clear, 0.35 + 0.55 * square(tilted));
}

// The eye adapts to the glow within half a view. See Galaxy::exposure_at in sights/kinds/galaxy.cpp.
float exposure_at(vec2 point) {
  if (own.adaptation == 0.0) return 1.0;
  float blurred = length(vec3(point.x, point.y / own.bulge_squash, own.half_a_view));
  float glow = bulge(vec2(blurred, 0)) + own.disc_light * (0.09 + 0.62 * exp(-blurred / 0.2));
  return safe_pow(1.0 + glow * glow / ((glow + 0.12) * own.adapted_light), -own.adaptation);
}

vec4 paint(vec2 point) {
  vec2 in_outline = point / vec2(1, own.height);
  float window = square(max(1.0 - square(dot(in_outline, in_outline)), 0.0));
  if (window == 0.0) return vec4(0);
  point.y *= own.hand;
  float exposure = exposure_at(point);
  if (own.disc_light == 0.0) return vec4(exposure * window * (window * elliptical_galaxy(point) + jet_at(point)), 0);

  vec3 light = outflow_at(point) + tails_at(point);
  // A pair is the same disc twice, each turned and bent in its own way.
  bool pair = own.tails > 0.0;
  if (pair) texel /= kPairDisc;
  for (int member = 0; member < (pair ? 2 : 1); ++member) {
    vec2 own_point = pair ? in_member(point, member) : point;
    float own_window = pair ? square(max(1.0 - square(dot(own_point, own_point)), 0.0)) : 1.0;
    if (own_window > 0.0) light += own_window * disc_galaxy(own_point);
  }
  return vec4(exposure * window * light, 0);
}
