// Small functions that sights and landscapes share.

const float kTurn = 6.283;  // In radians.

// The cosine and sine of an angle in turns, good to 0.001, and the same on every GPU.
vec2 direction(float turns) {
  vec2 ramp = 4.0 * abs(fract(turns - vec2(0.0, 0.25)) - 0.5) - 1.0;
  vec2 squared = ramp * ramp;
  return ramp * (1.5706268 + squared * (-0.6432292 + squared * 0.0726024));
}

vec2 turned(vec2 point, vec2 by) { return point.x * by + point.y * vec2(-by.y, by.x); }
float turns_of(vec2 point) { return safe_atan(point.y, point.x) * 0.15915494; }
float square(float value) { return value * value; }
float bell(float value) { return exp(-value * value); }
float sum_of(vec4 parts) { return dot(parts, vec4(1)); }
