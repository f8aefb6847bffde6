#version 330 core
// One triangle that covers the viewport, with coordinates and four numbers for each of MAPPINGS textures.
// A software renderer reads these far faster than it reads uniforms.

#ifdef MAPPINGS
uniform vec4 mappings[MAPPINGS];
uniform vec4 field_extras[MAPPINGS];
out vec2 mapped[MAPPINGS];
flat out vec4 extras[MAPPINGS];
#endif

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
#ifdef MAPPINGS
  for (int index = 0; index < MAPPINGS; ++index) {
    mapped[index] = corner * mappings[index].xy + mappings[index].zw;
    extras[index] = field_extras[index];
  }
#endif
}
