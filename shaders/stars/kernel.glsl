// A star's core is the kernel (1 - t^2)^4. This is its integral, from -0.5 to 0.5, at four places in radii.
vec4 kernel_integral(vec4 t) {
  t = clamp(t, -1.0, 1.0);
  vec4 s = t * t;
  return t * (kKernel0 + s * (kKernel1 + s * (kKernel2 + s * (kKernel3 + s * kKernel4))));
}
