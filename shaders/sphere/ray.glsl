// Where each texel looks. See RayMap in render/sphere/ray_map.hpp.

uniform sampler2D rays;
uniform float sphere_radius;  // In view heights.
uniform float texels_a_radian;

vec3 own_ray() { return texelFetch(rays, ivec2(gl_FragCoord.xy), 0).xyz; }

// Where this texel lies, in radians, in a flat picture that touches the sphere at `ahead`. This must match
// TangentFrame::place in world/sphere.cpp.
vec2 place_on_tangent(vec3 ahead, vec3 right) {
  vec3 ray = own_ray();
  vec3 away = ray - ahead;  // This is small near the centre, so the products below lose no precision there.
  return 2.0 * vec2(dot(away, right), dot(away, cross(ahead, right))) / max(1.0 + dot(ray, ahead), 1e-6);
}
