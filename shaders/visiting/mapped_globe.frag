#version 330 core
// A globe whose ground and rings come from its maps. Its air, its shadows and the sun's glint are worked out anew.
#include "sights/sight.glsl"

#ifndef FEW_VALUES
#define HAZE_OVERHEAD 0.3
#endif
#include "visiting/maps.glsl"
#include "worlds/common/globe.glsl"

#ifdef FEW_VALUES
// Those of a classic planet, which nothing eclipses.
vec3 eclipse_at(vec3 normal, float width) { return vec3(1); }
vec3 glint_at(vec3 normal) { return vec3(0); }
#else
#include "worlds/common/surface.glsl"
vec3 glint_at(vec3 normal) {
  return kGain * kGlintColor * glint(Spot(normal, normal, own.star, to_viewer(), 0.0), own.star);
}
#endif

Ringlet ringlet_at(float radius, float width, int octaves) {
  float span = 1.1 * (own.ring_outer - own.ring_inner);
  float place = 0.5 + (radius - 0.5 * (own.ring_inner + own.ring_outer)) / span;
  float row = safe_log2(width / span * float(textureSize(surroundings, 0).x)) / kRingMapDoublings;
  vec4 found = textureLod(surroundings, vec2(place, (row + 0.5) / kRingMapRows), 0.0);
  return Ringlet(found.x * step(abs(place - 0.5), 0.5), found.y, vec3(found.z, mix(found.z, found.w, 0.39), found.w));
}

vec3 surface(SurfacePoint at) {
  vec4 found = mapped_surface(at.normal);
  // No shadow falls on the light of the night side.
  float day = smoothstep(-0.2, -0.05, dot(at.normal, own.star));
  own_glow = (1.0 - day) * kExposure * own.starlight * found.rgb;
  return day * found.rgb + found.a * glint_at(at.normal);
}
