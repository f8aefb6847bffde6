#version 330 core
// Spreads the blocks of slice.frag over the texels that they stand for.
#include "nest/block.glsl"

uniform sampler2D blocks;

out float cubed;

void main() { cubed = texelFetch(blocks, ivec2(gl_FragCoord.xy) >> 1, 0)[place_in_block()]; }
