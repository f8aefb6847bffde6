// One cell of gradient noise. Each vec4 holds its four corners: lower left, lower right, upper left, upper right.

struct Cell {
  uvec4 bits;
  vec2 within;
  vec2 ease;
};

// `sides` holds the grid indices of the cell's left, right, lower and upper side, and `within` the point's place in it.
Cell hashed_cell(uvec4 sides, uint salt, vec2 within) {
  uvec4 keys = sides * uvec2(0x8DA6B343u, 0xD8163841u).xxyy;
  // The multipliers are those of Chris Wellons' lowbias32.
  uvec4 bits = (keys.xy + salt).xyxy ^ keys.zzww;
  bits = (bits ^ (bits >> 16)) * 0x7FEB352Du;
  bits = (bits ^ (bits >> 15)) * 0x846CA68Bu;
  return Cell(bits ^ (bits >> 16), within, within * within * within * (within * (within * 6.0 - 15.0) + 10.0));
}

// These two give the offset from each corner to the point.
vec4 reach_x(Cell cell) { return cell.within.x - vec4(0, 1, 0, 1); }
vec4 reach_y(Cell cell) { return cell.within.y - vec4(0, 0, 1, 1); }

vec4 corner_weights(Cell cell) {
  return vec2(1.0 - cell.ease.x, cell.ease.x).xyxy * vec2(1.0 - cell.ease.y, cell.ease.y).xxyy;
}

// A random number from -2^31 to 2^31 at each corner. The hash's top `skipped` bits are shifted out, so that one hash
// gives several numbers.
vec4 draw(Cell cell, int skipped) { return vec4(ivec4(cell.bits << skipped)); }

// Scales noise whose gradients come from `draw` to a standard deviation of 1.
const float kNoiseUnit = 4.9 / 2147483648.0;

// Four unrelated noises from the one hash.
vec4 four_noises(Cell cell) {
  vec4 along_x = kNoiseUnit * corner_weights(cell) * reach_x(cell);
  vec4 along_y = kNoiseUnit * corner_weights(cell) * reach_y(cell);
  return along_x * mat4(draw(cell, 0), draw(cell, 8), draw(cell, 16), draw(cell, 24)) +
         along_y * mat4(draw(cell, 4), draw(cell, 12), draw(cell, 20), draw(cell, 28));
}

// The derivative, per cell, of the noise whose gradients at the corners are `x` and `y`.
vec2 slope(Cell cell, vec4 x, vec4 y) {
  vec4 weight = corner_weights(cell);
  vec4 value = x * reach_x(cell) + y * reach_y(cell);
  vec2 bend = cell.within * (1.0 - cell.within);
  vec2 rise = mix(value.yz - value.x, value.w - value.zy, cell.ease.yx);
  return kNoiseUnit * (vec2(dot(weight, x), dot(weight, y)) + 30.0 * bend * bend * rise);
}

// Turns noise into thin ridges, which run where the noise crosses zero. The result has about zero mean and unit
// deviation.
float thread(float noise) {
  const float kMean = 0.38, kToUnitDeviation = 3.8;
  return (1.0 / (1.0 + 2.2 * abs(noise) + 2.0 * noise * noise) - kMean) * kToUnitDeviation;
}
