#version 330 core
// Lays a picture over a piece of a field. Its alpha is opacity, unless it HOLDS_TRANSMITTANCE.
uniform sampler2D image;
uniform vec2 corner;  // Of the piece of the field.

out vec4 light_and_transmittance;

void main() {
  vec4 found = texelFetch(image, ivec2(gl_FragCoord.xy - corner), 0);
#ifdef HOLDS_TRANSMITTANCE
  light_and_transmittance = found;
#else
  light_and_transmittance = vec4(found.rgb, 1.0 - found.a);
#endif
}
