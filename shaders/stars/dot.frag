#version 330 core
// A star's core: the kernel (1 - t^2)^4, integrated over the pixel, so that its light is the same at any
// position. The twin of splat_dots in render/cpu/splat_simd.cpp.

flat in vec3 centre_and_per_radius;
flat in vec3 color;

out vec4 light;

void main() {
  vec2 from_centre = gl_FragCoord.xy - centre_and_per_radius.xy;
  vec4 t = clamp((from_centre.xxyy + vec4(-0.5, 0.5, -0.5, 0.5)) * centre_and_per_radius.z, -1.0, 1.0);
  vec4 s = t * t;
  vec4 integral = t * (315.0 + s * (-420.0 + s * (378.0 + s * (-180.0 + s * 35.0)))) / 256.0;
  light = vec4(color * max((integral.y - integral.x) * (integral.w - integral.z), 0.0), 0.0);
}
