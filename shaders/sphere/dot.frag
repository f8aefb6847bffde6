#version 330 core
// A star's core on the sphere. As in stars/dot.frag it is integrated over a pixel, which here always has the size of
// the pixel that covers the most sky.
#include "common/sprite.glsl"
#include "stars/kernel.glsl"

void main() {
  float per_radius = shape.x;
  vec4 integral = kernel_integral((from_centre().xxyy + vec4(-0.5, 0.5, -0.5, 0.5)) * per_radius);
  light = color * max((integral.y - integral.x) * (integral.w - integral.z), 0.0);
}
