// A star's core is the kernel (1 - t^2)^4. This is its integral, from -0.5 to 0.5, at four places in radii.
vec4 kernel_integral(vec4 t) {
  t = clamp(t, -1.0, 1.0);
  vec4 s = t * t;
  return t * (315.0 + s * (-420.0 + s * (378.0 + s * (-180.0 + s * 35.0)))) / 256.0;
}
