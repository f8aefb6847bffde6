#version 330 core
// A black hole with no gas. All that it shows of its own is the light of the whole sky, wound into a ring.
#include "sights/sight.glsl"
#include "black_hole/shadow.glsl"

vec4 paint(vec2 point) {
  const vec3 kStarlight = vec3(0.85, 0.9, 1.0);
  float impact = length(point) * kBlackHoleRadius;
  float shadow = shadow_at(impact);
  // The sky is not equally bright all round, so neither is the ring.
  float uneven = exp(0.55 * noise_around(turns_of(point), 3.0, 0.5, 1).x);
  float beyond = max(impact - kShadowRadius, 0.0);
  float rim = (0.05 * exp(-beyond / 0.09) + 0.008 * exp(-beyond / 0.5)) * (1.0 - smoothstep(4.0, 6.0, impact));
  return vec4(own.brightness * kStarlight * uneven * (0.7 * photon_ring(impact) + rim * (1.0 - shadow)), shadow);
}
