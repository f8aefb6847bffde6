#version 330 core
// One triangle that covers the viewport. For each of MAPPINGS textures, it passes on the texture's coordinates and four
// extra numbers. Those go as varyings, because a software renderer reads them far faster than uniforms.

#ifdef MAPPINGS
uniform vec4 mappings[MAPPINGS];  // See Field::mapping and Field::skew, in render/shot.hpp.
uniform vec4 skews[MAPPINGS];
uniform vec4 field_extras[MAPPINGS];
out vec4 mapped_pairs[(MAPPINGS + 1) / 2];  // Packed, since GL 3.3 promises only 15 such vectors in all.
flat out vec4 extras[MAPPINGS];
#endif

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
#ifdef MAPPINGS
  for (int pair = 0; pair < (MAPPINGS + 1) / 2; ++pair) {
    int first = 2 * pair, second = min(first + 1, MAPPINGS - 1);
    mapped_pairs[pair] = corner.xyxy * vec4(mappings[first].xy, mappings[second].xy) +
                         corner.yxyx * vec4(skews[first].xy, skews[second].xy) +
                         vec4(mappings[first].zw, mappings[second].zw);
  }
  for (int index = 0; index < MAPPINGS; ++index) extras[index] = field_extras[index];
#endif
}
