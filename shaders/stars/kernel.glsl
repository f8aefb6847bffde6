// A star's core has the profile (1 - t^2)^4 along each axis, where t is the distance from its centre in radii. This is
// the integral of that profile, scaled to run from -0.5 to 0.5, at four values of t. The difference between two of them
// is the share of the star's light that falls between them.
vec4 kernel_integral(vec4 t) {
  t = clamp(t, -1.0, 1.0);
  vec4 s = t * t;
  return t * (kKernel0 + s * (kKernel1 + s * (kKernel2 + s * (kKernel3 + s * kKernel4))));
}
