#version 330 core
// A black hole in a disc of hot gas, perhaps with jets. The far side of the disc is seen twice: its top arches over the
// shadow, and its underside hangs below.
#include "sights/sight.glsl"
#include "black_hole/shadow.glsl"
#include "black_hole/light_paths.glsl"
#include "black_hole/disc.glsl"
#include "black_hole/jets.glsl"

const float kDiscLight = 1.05;

// Both images of the disc, with the direct one in front.
vec4 images_of_disc(vec2 point) {
  vec2 outward = safe_normalize(point + 1e-6) * 1.1 * footprint(), sideways = vec2(-outward.y, outward.x);
  vec4 impacts, angles;
  for (int ray = 0; ray < 4; ++ray) {
    vec2 through = point + (ray < 2 ? outward : sideways) * (ray % 2 == 0 ? 1.0 : -1.0);
    impacts[ray] = max(length(through), 0.01);
    angles[ray] = first_crossing(through, own.tilt);
  }
  Rays rays = Rays(vec4(0), 1.0 / impacts);
  vec2 bearing = bearing_of_crossing(point, own.tilt);
  vec4 sum = vec4(0);
  for (int image = 0; image < 2; ++image) {
    sweep(rays, angles);
    sum += (1.0 - sum.a) * disc_at(rays.u, bearing, point.x);
    angles = vec4(0.5 * kTurn);
    bearing = -bearing;
  }
  return sum;
}

// The light that a lens, or thin gas, spreads around the disc.
vec3 glow_around(vec2 point) {
  float impact = length(point);
  vec2 in_disc = point / vec2(5.5, 1.3 + 4.2 * own.tilt.y);
  float around_ring = 1.0 / (1.0 + square((impact - 3.6) / 2.2));
  float around_disc = safe_pow(1.0 + 0.7 * dot(in_disc, in_disc), -2.2);
  float window = square(max(1.0 - square(impact / (kDiscGlowReach * kBlackHoleRadius)), 0.0));
  float ratio = frequency_ratio(5.0, 4.0 * point.x / length(vec2(impact, 3.0)));
  return light_of_gas(0.16, ratio) * window * (0.04 * around_ring + 0.38 * around_disc) *
         mix(0.35, 1.0, smoothstep(kShadowRadius, 5.0, impact));
}

vec4 paint(vec2 in_radii) {
  vec2 point = in_radii * own.mirror * kBlackHoleRadius;
  float impact = length(point);
  float shadow = shadow_at(impact);
  vec4 disc = impact < own.outer_edge + 1.5 ? images_of_disc(point) : vec4(0);
  vec3 behind = 1.2 * photon_ring(impact) * light_of_gas(0.8, frequency_ratio(4.5, point.x));
  vec3 in_front = glow_around(point) * mix(1.0, 0.2 * exp(3.0 * min(impact - kShadowRadius, 0.0)), shadow);
  if (own.jet_color != vec3(0)) {
    // The jet that leans toward the eye is the brighter, and passes in front of the disc.
    in_front += jet_at(point.x, point.y, 60) * (1.0 - shadow) / kDiscLight;
    behind += 0.6 * jet_at(point.x, -point.y, 70) * (1.0 - shadow) / kDiscLight;
  }
  vec3 light = disc.rgb + (1.0 - disc.a) * behind + in_front;
  // Rays that skim the hole run a long way through the thin gas around it, which hides the sky.
  float haze = 0.93 * (1.0 - smoothstep(3.2, 6.0, impact));
  return vec4(own.brightness * kDiscLight * light, 1.0 - (1.0 - disc.a) * (1.0 - shadow) * (1.0 - haze));
}
