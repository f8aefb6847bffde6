// The textures that a draw samples, of which there are MAPPINGS. screen.vert works out each one's coordinates, so
// FIELD(index) is the value of that texture under this fragment. See Shaders::sampling in render/shaders.hpp.

uniform sampler2D fields[MAPPINGS];
in vec4 mapped_pairs[(MAPPINGS + 1) / 2];
flat in vec4 extras[MAPPINGS];

// Macros, because GLSL 3.30 picks a sampler only by a constant.
#define HALF_OF(pair, index) ((index) % 2 == 0 ? (pair).xy : (pair).zw)
#define FIELD(index) texture(fields[index], HALF_OF(mapped_pairs[(index) / 2], index))
