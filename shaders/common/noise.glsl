// The cells of noise on the world's grids. See NoiseGrid in world/noise/noise_grid.hpp.
#include "common/cell.glsl"

uniform int octaves;
#ifdef LOOPS
// A film that loops mixes in the noise of one loop earlier, whose octaves start at index kMaxOctaves.
const int kSlots = 2 * kMaxOctaves;
uniform int earlier_octaves;
uniform vec2 loop_weights;
#else
const int kSlots = kMaxOctaves;
#endif
uniform vec4 placement[kSlots];  // xy: origin; zw: frequency.
uniform uvec4 identity[kSlots];  // xy: cell; z: salt.
uniform vec4 period[kSlots];

Cell find_cell(int octave, vec2 point, vec2 displacement, uint salt) {
  vec2 place = placement[octave].xy + point * placement[octave].zw + displacement;
  vec2 corner = floor(place);
  vec4 sides = corner.xxyy + vec4(0, 1, 0, 1);
#ifdef REPEATS
  sides -= period[octave].xxyy * floor((sides + 0.5) / period[octave].xxyy);
#endif
  return hashed_cell(uvec4(ivec4(sides)) + identity[octave].xxyy, identity[octave].z + salt, place - corner);
}

#ifdef SPHERE
#include "sphere/charts.glsl"

vec3 chart_weights_of(int octave) { return chart_weights(1.0 / placement[octave].z); }
int charts_in(vec3 weights) { return 1 + int(weights.y > 0.0) + int(weights.z > 0.0); }
Cell chart_cell(int octave, int rank, vec2 displacement) {
  return find_cell(octave, chart_point(rank), displacement, chart_salt(rank));
}
#endif
