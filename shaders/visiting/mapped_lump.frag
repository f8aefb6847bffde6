#version 330 core
// An asteroid or a small moon, from its surface map, whose alpha is the distance of the ground from the centre.
#include "sights/sight.glsl"

#include "visiting/maps.glsl"

vec4 paint(vec2 point) {
  if (dot(point, point) >= 1.0) return vec4(0);
  float depth = safe_sqrt(0.85 - dot(point, point)), nearest = 9.0;
  vec3 light = vec3(0);
  for (int stride = 0; stride < 14 && depth > -0.7 && nearest > 0.3 * texel; ++stride) {
    vec3 place = from_ray * vec3(point, depth);
    vec4 found = mapped_surface(safe_normalize(place));
    float gap = length(place) - found.a;
    if (gap < nearest) light = found.rgb;
    nearest = min(nearest, gap);
    depth -= max(gap, 0.006 * float(stride));
  }
  return clamp(1.3 - nearest / texel, 0.0, 1.0) * vec4(light, 1);
}
