// The MAPPINGS textures that a pass reads, as screen.vert has mapped them onto its target.

uniform sampler2D fields[MAPPINGS];
in vec4 mapped_pairs[(MAPPINGS + 1) / 2];
flat in vec4 extras[MAPPINGS];

// A macro, because GLSL 3.30 picks a sampler only by a constant.
#define FIELD(index) texture(fields[index], (index) % 2 == 0 ? mapped_pairs[(index) / 2].xy : mapped_pairs[(index) / 2].zw)
