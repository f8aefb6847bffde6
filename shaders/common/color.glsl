// The sRGB curves as polynomials in square roots, which cost a software renderer far less than pow.

const vec3 kLuminance = vec3(0.2126, 0.7152, 0.0722);

// Good to 0.1% up to white. Beyond it the last factor is held, so the curve goes on as a square.
vec3 to_linear(vec3 display) {
  vec3 base = (display + 0.055) / 1.055;
  vec3 root = sqrt(min(base, 1.0));
  vec3 curve = base * base * (0.05667201 + root * (1.17204147 + root * (-0.31829796 + root * 0.08958448)));
  return mix(curve, display / 12.92, lessThanEqual(display, vec3(0.04045)));
}

// For light from 0 to 1. Good to 2 parts in 65,535.
vec3 to_display(vec3 light) {
  vec3 root = sqrt(light);
  vec3 fourth = sqrt(root);
  vec3 curve = -0.0620988965 + 1.2293166452 * root + 0.2534099741 * light +
               fourth * (0.1692779844 - 0.5330339463 * root - 0.0568717622 * light);
  return mix(curve, light * 12.92, lessThan(light, vec3(0.0031308)));
}

float brightest(vec3 color) { return max(color.r, max(color.g, color.b)); }
