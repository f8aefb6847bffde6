// Noise that is fixed to the ground, and is as exact in cells of a few cm as in cells of many km. The origin of the
// draw is given in whole numbers, from which each octave counts its own cells.

#include "common/simplex.glsl"

uniform uvec4 anchor;      // The origin on the skewed lattice, in units of 2^-kAnchorBits km; and the world's salt.
uniform vec3 anchor_rest;  // What that leaves over, in km.

float two_to(int power) { return intBitsToFloat((127 + power) << 23); }

uint salt_of(int octave, int purpose) {
  return (anchor.w + uint(octave + 64 * purpose + 32) * 0x01000193u) * 0x9E3779B1u;
}

// On a lattice whose cells are 2^octave km wide.
Corners corners_at(vec3 point, int octave, int purpose) {
  int bits = octave + kAnchorBits;
  ivec3 origin = ivec3(anchor.xyz);
  uint salt = salt_of(octave, purpose);
  vec3 skewed = vec3(origin & ((1 << bits) - 1)) * two_to(-bits) +
                vec3(uvec3(salt) >> uvec3(24, 16, 8) & 255u) / 256.0 +
                (anchor_rest + point + dot(point, vec3(1.0 / 3.0))) * two_to(-octave);
  vec3 cell = floor(skewed), within = skewed - cell;
  return corners_around((origin >> bits) + ivec3(cell), within - dot(within, vec3(1.0 / 6.0)), salt);
}

Solid noise_at(vec3 point, int octave, int purpose) { return simplex_noise(corners_at(point, octave, purpose)); }

// One of four numbers from 0 to 1, for each corner.
vec4 rolls_of(Corners corners, int which) { return (vec4((corners.bits >> (8 * which)) & 255u) + 0.5) / 256.0; }

vec4 along(Corners corners, vec3 way) { return corners.x * way.x + corners.y * way.y + corners.z * way.z; }

vec4 cosines(vec4 turns) {
  vec4 ramp = 4.0 * abs(fract(turns) - 0.5) - 1.0;
  return ramp * (1.5 - 0.5 * ramp * ramp);
}

// The cosine and the sine of the phase of stripes that make so many waves along `across` in a cell. Each corner has
// stripes of its own, which join those of the next in forks. This is the phasor noise of Tricard and others.
vec2 stripes_of(Corners corners, vec3 across) {
  vec4 weight = nearness_of(corners), turns = along(corners, across) + rolls_of(corners, 3);
  weight *= weight;
  vec2 sum = vec2(dot(weight, cosines(turns)), dot(weight, cosines(turns - 0.25))) / (dot(weight, vec4(1)) + 1e-6);
  return sum * safe_inversesqrt(dot(sum, sum) + 0.06);
}

// How much of a wave of this length can be shown without shimmer.
float shown_at(float wavelength, float footprint) { return smoothstep(1.6, 3.6, wavelength / footprint); }
