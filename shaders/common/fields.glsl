// The MAPPINGS textures that a pass reads, as screen.vert has mapped them onto its target.

uniform sampler2D fields[MAPPINGS];
in vec4 mapped_pairs[(MAPPINGS + 1) / 2];
flat in vec4 extras[MAPPINGS];

// Macros, because GLSL 3.30 picks a sampler only by a constant.
#define HALF_OF(pair, index) ((index) % 2 == 0 ? (pair).xy : (pair).zw)
#define FIELD(index) texture(fields[index], HALF_OF(mapped_pairs[(index) / 2], index))
