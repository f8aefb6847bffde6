// The sRGB curves as polynomials in square roots, which cost a software renderer far less than pow.

const vec3 kLuminance = vec3(kLuminanceRed, kLuminanceGreen, kLuminanceBlue);

// Decodes sRGB, to within 0.1% up to white. Beyond white the fitted factor is held, so the curve goes on as a square.
vec3 to_linear(vec3 display) {
  vec3 base = (display + kSrgbOffset) / kSrgbScale;
  vec3 root = safe_sqrt(min(base, 1.0));
  vec3 curve = base * base * (kSrgbFit0 + root * (kSrgbFit1 + root * (kSrgbFit2 + root * kSrgbFit3)));
  return mix(curve, display / kSrgbSlope, lessThanEqual(display, vec3(kSrgbKnee)));
}

// Encodes light from 0 to 1 as sRGB, to within 2 parts in 65,535.
vec3 to_display(vec3 light) {
  vec3 root = safe_sqrt(light);
  vec3 fourth = safe_sqrt(root);
  vec3 curve = -0.0620988965 + 1.2293166452 * root + 0.2534099741 * light +
               fourth * (0.1692779844 - 0.5330339463 * root - 0.0568717622 * light);
  return mix(curve, light * kSrgbSlope, lessThan(light, vec3(0.0031308)));
}

float brightest(vec3 color) { return max(color.r, max(color.g, color.b)); }
