// The ground around the origin, in levels whose texels double in width. See Clipmap in render/landing/clipmap.hpp.

uniform sampler2D reliefs;         // Height and ridge, each followed by that of the next level.
uniform sampler2D soils, traits;   // Only for the levels from `first_base_level` on.
uniform vec4 levels[kLandLevels];  // The origin's place in each, in texels; and the corner of its slot.
uniform float level_side;          // In texels. A level wraps around at that.
uniform int finest_octave;         // Its texels are 2 to this power km wide.
uniform int first_base_level;

vec2 texel_in(int level, vec2 place) {
  vec2 texel = levels[level].xy + place * two_to(-finest_octave - level);
  return texel - level_side * floor(texel / level_side) + 0.5;
}

vec4 relief_in(int level, vec2 place) {
  vec2 texel = texel_in(level, place) + levels[level].zw;
#ifdef FILTERS_FLOATS
  return textureLod(reliefs, texel / (4.0 * level_side + 4.0), 0.0);
#else
  ivec2 low = ivec2(texel - 0.5);
  vec2 share = texel - 0.5 - vec2(low);
  return mix(mix(texelFetch(reliefs, low, 0), texelFetch(reliefs, low + ivec2(1, 0), 0), share.x),
             mix(texelFetch(reliefs, low + ivec2(0, 1), 0), texelFetch(reliefs, low + 1, 0), share.x), share.y);
#endif
}

// For `soils` and `traits`, whose slots are those of the last two rows of `reliefs`.
vec2 in_base_maps(int level, vec2 place) {
  return (texel_in(level, place) + levels[level].zw) / (vec2(4, 2) * (level_side + 1.0)) - vec2(0, 1);
}
