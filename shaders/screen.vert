#version 330 core
// One triangle that covers the viewport, with coordinates in MAPPINGS textures.
// A software renderer interpolates these faster than it fetches the uniforms to work them out.

#ifdef MAPPINGS
uniform vec4 mappings[MAPPINGS];
out vec2 mapped[MAPPINGS];
#endif

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
#ifdef MAPPINGS
  for (int index = 0; index < MAPPINGS; ++index) mapped[index] = corner * mappings[index].xy + mappings[index].zw;
#endif
}
