// GLSL leaves these built-ins undefined outside their domains, and GPUs round differently, so a value that is never
// below zero on one can be on the next. Shaders therefore call only these forms. Every shader starts with this file.

const float kTiny = 1e-30;
const float kLargestHalf = 6e4;  // Just within what a half float holds.

float safe_sqrt(float value) { return sqrt(max(value, 0.0)); }
vec3 safe_sqrt(vec3 value) { return sqrt(max(value, 0.0)); }

// For inner loops: a sum of squares cannot be below zero, however it is rounded.
float sqrt_of_squares(float sum) { return sqrt(sum); }
vec4 sqrt_of_squares(vec4 sum) { return sqrt(sum); }

float safe_inversesqrt(float value) { return inversesqrt(max(value, kTiny)); }
vec3 safe_inversesqrt(vec3 value) { return inversesqrt(max(value, kTiny)); }
vec4 safe_inversesqrt(vec4 value) { return inversesqrt(max(value, kTiny)); }

float safe_pow(float base, float power) { return pow(max(base, kTiny), power); }
vec3 safe_pow(vec3 base, vec3 power) { return pow(max(base, kTiny), power); }

float safe_log(float value) { return log(max(value, kTiny)); }
float safe_log2(float value) { return log2(max(value, kTiny)); }
float safe_asin(float sine) { return asin(clamp(sine, -1.0, 1.0)); }
float safe_atan(float y, float x) { return atan(y, abs(x) < 1e-12 ? 1e-12 : x); }

vec2 safe_normalize(vec2 vector) { return vector * safe_inversesqrt(dot(vector, vector)); }
vec3 safe_normalize(vec3 vector) { return vector * safe_inversesqrt(dot(vector, vector)); }

// For what is written to a texture that will be filtered, where one NaN or infinity would spread to the texels
// around it. Those become zero. The bits are tested, since a compiler may assume that `isnan` is always false.
vec4 finite(vec4 value) {
  const uint kInfinity = 0x7F800000u;
  bvec4 is_finite = lessThan(floatBitsToUint(value) & kInfinity, uvec4(kInfinity));
  return min(mix(vec4(0), value, is_finite), kLargestHalf);
}
