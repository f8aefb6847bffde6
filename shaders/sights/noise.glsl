// Noise and dice that are one sight's own. Each `purpose` gives another, unrelated one.

uint salt_for(int purpose) { return (uint(presence_and_salt.y) + uint(purpose) * 0x01000193u) * 0x9E3779B1u; }

Cell cell_at(vec2 place, int purpose) {
  uint salt = salt_for(purpose);
  place += vec2(salt >> 24, (salt >> 16) & 255u) / 256.0;  // Or every octave would be 0 at the centre.
  vec2 corner = floor(place);
  return hashed_cell(uvec4(ivec4(corner.xxyy) + ivec4(0, 1, 0, 1)), salt, place - corner);
}

// Four unrelated noises, with features about 1 apart and a standard deviation of 1.
vec4 noise_at(vec2 place, int purpose) { return four_noises(cell_at(place, purpose)); }

// The same, around a circle that has a whole number of `cells`. `outward` counts cells too.
vec4 noise_around(float turns, float cells, float outward, int purpose) {
  uint salt = salt_for(purpose);
  vec2 place = vec2(turns * cells, outward) + vec2(salt >> 24, (salt >> 16) & 255u) / 256.0;
  vec2 corner = floor(place);
  vec4 sides = corner.xxyy + vec4(0, 1, 0, 1);
  sides.xy -= cells * floor((sides.xy + 0.5) / cells);
  return four_noises(hashed_cell(uvec4(ivec4(sides)), salt, place - corner));
}

// Four numbers from 0 to 1 for a point with whole coordinates.
vec4 rolls_at(vec2 corner, int purpose) {
  uint bits = hashed_cell(uvec4(ivec4(corner.xxyy)), salt_for(purpose), vec2(0)).bits.x;
  return (vec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u) + 0.5) / 256.0;
}

vec4 rolls(int purpose) { return rolls_at(vec2(1), purpose); }

// How much of a noise with cells of this size can be shown without shimmer, where a texel is `footprint` wide.
float resolved(float cell_size, float footprint) { return smoothstep(1.2, 3.0, cell_size / footprint); }
float resolved(float cell_size) { return resolved(cell_size, texel); }

// Clumps with a mean of 1, however much of their variance shows.
float lognormal(float noise, float variance, float strength) {
  return exp(strength * (noise - 0.5 * strength * variance));
}

// Turns each octave, so that their grids do not line up.
const vec2 kOctaveTurn = vec2(0.8, 0.6);

// Sums of octaves from cells of `size` down to the texels, each `roughness` times as strong as the last.
vec4 clouds_at(vec2 point, float footprint, float size, float roughness, float warp, int octaves, int purpose) {
  vec4 sum = vec4(0);
  float share = safe_sqrt(1.0 - roughness * roughness);
  vec2 place = point / size, bend = vec2(0);
  for (int octave = 0; octave < octaves && resolved(size, footprint) > 0.0; ++octave) {
    vec4 noise = noise_at(place + bend, purpose + octave) * resolved(size, footprint);
    sum += share * noise;
    place = 2.0 * turned(place, kOctaveTurn);
    bend = bend + warp * noise.zw;
    share *= roughness;
    size /= 2.0;
  }
  return sum;
}
