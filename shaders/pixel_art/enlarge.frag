#version 330 core
// Makes each texel a square of pixels.

uniform sampler2D picture;
uniform vec2 offset;
uniform float side;

out vec4 result;

void main() { result = texelFetch(picture, ivec2((gl_FragCoord.xy + offset) / side), 0); }
