#version 330 core
// A star's core, integrated over the pixel, so that its light is the same at any
// position. The counterpart of splat_dots in render/cpu/splat_simd.cpp.

#include "stars/kernel.glsl"

flat in vec3 centre_and_per_radius;
flat in vec3 color;

out vec4 light;

void main() {
  vec2 from_centre = gl_FragCoord.xy - centre_and_per_radius.xy;
  vec4 integral = kernel_integral((from_centre.xxyy + vec4(-0.5, 0.5, -0.5, 0.5)) * centre_and_per_radius.z);
  light = vec4(color * max((integral.y - integral.x) * (integral.w - integral.z), 0.0), 0.0);
}
