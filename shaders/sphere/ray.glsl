// Where each texel looks. See RayMap in render/sphere/ray_map.hpp.

uniform sampler2D rays;
uniform float sphere_radius;  // In view heights.
uniform float texels_a_radian;

vec3 own_ray() { return texelFetch(rays, ivec2(gl_FragCoord.xy), 0).xyz; }

// This texel's place, in radians, in a picture that is laid on the sphere. The counterpart of Spot::place.
vec2 place_on_tangent(vec3 ahead, vec3 right) {
  vec3 ray = own_ray();
  vec3 away = ray - ahead;  // Small near the centre, and so exact there.
  return 2.0 * vec2(dot(away, right), dot(away, cross(ahead, right))) / max(1.0 + dot(ray, ahead), 1e-6);
}
