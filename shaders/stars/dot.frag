#version 330 core
// A star's core: the kernel (1 - t^2)^4, integrated over the pixel, so that its light is the same at any
// position. The twin of render/stars/dot_splatter.cpp.
#include "common/sprite.glsl"

void main() {
  float per_radius = shape.x;
  vec4 t = clamp((from_centre().xxyy + vec4(-0.5, 0.5, -0.5, 0.5)) * per_radius, -1.0, 1.0);
  vec4 s = t * t;
  vec4 integral = t * (315.0 + s * (-420.0 + s * (378.0 + s * (-180.0 + s * 35.0)))) / 256.0;
  light = color * max((integral.y - integral.x) * (integral.w - integral.z), 0.0);
}
