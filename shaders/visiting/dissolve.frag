#version 330 core
// A finished picture, to be blended over another of the same size.
uniform sampler2D image;
uniform vec2 corner;  // Of the other, in its framebuffer.

out vec4 color;

void main() { color = texelFetch(image, ivec2(gl_FragCoord.xy - corner), 0); }
