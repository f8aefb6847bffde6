// Gradient noise on the world's grids. See NoiseGrid in world/noise_grid.hpp.
// Each vec4 holds the four corners of a cell: lower left, lower right, upper left, upper right.

const int kMaxOctaves = 13;
uniform int octaves;
uniform vec4 placement[kMaxOctaves];  // xy: origin; zw: frequency.
uniform uvec4 identity[kMaxOctaves];  // xy: cell; z: salt.
uniform vec4 period[kMaxOctaves];

struct Cell {
  uvec4 bits;
  vec2 within;
  vec2 ease;
};

Cell find_cell(int octave, vec2 point, vec2 displacement) {
  vec2 place = placement[octave].xy + point * placement[octave].zw + displacement;
  vec2 corner = floor(place);
  vec4 sides = corner.xxyy + vec4(0, 1, 0, 1);
#ifdef REPEATS
  sides -= period[octave].xxyy * floor((sides + 0.5) / period[octave].xxyy);
#endif
  uvec4 keys = (uvec4(ivec4(sides)) + identity[octave].xxyy) * uvec2(0x8DA6B343u, 0xD8163841u).xxyy;
  // The multipliers are those of Chris Wellons' lowbias32.
  uvec4 bits = (keys.xy + identity[octave].z).xyxy ^ keys.zzww;
  bits = (bits ^ (bits >> 16)) * 0x7FEB352Du;
  bits = (bits ^ (bits >> 15)) * 0x846CA68Bu;
  vec2 within = place - corner;
  return Cell(bits ^ (bits >> 16), within, within * within * within * (within * (within * 6.0 - 15.0) + 10.0));
}

vec4 reach_x(Cell cell) { return cell.within.x - vec4(0, 1, 0, 1); }
vec4 reach_y(Cell cell) { return cell.within.y - vec4(0, 0, 1, 1); }

vec4 corner_weights(Cell cell) {
  return vec2(1.0 - cell.ease.x, cell.ease.x).xyxy * vec2(1.0 - cell.ease.y, cell.ease.y).xxyy;
}

// A number from -2^31 to 2^31 at each corner, led by the hash's bits from `skipped` on.
vec4 draw(Cell cell, int skipped) { return vec4(ivec4(cell.bits << skipped)); }
