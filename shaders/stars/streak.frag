#version 330 core
// A star's core, drawn out along the path that it took while the shutter was open. The lanes of a star map are drawn
// with this too.
#include "common/sprite.glsl"
#include "stars/kernel.glsl"

void main() {
  float per_radius = shape.x, half_path = shape.y;
  vec2 direction = safe_normalize(axis);
  vec2 place = vec2(dot(from_centre(), direction), dot(from_centre(), vec2(-direction.y, direction.x)));
  vec4 integral = kernel_integral((place.xxyy + vec4(-half_path, half_path, -0.5, 0.5)) * per_radius);
  light = color * max((integral.y - integral.x) * (integral.w - integral.z), 0.0);
}
