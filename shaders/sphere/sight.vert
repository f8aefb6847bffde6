#version 330 core
// One box of texels for each instance. See SightBatch::add_wrapped in render/sights/sight_batch.hpp.

#include "sights/values.glsl"

layout(location = 0) in vec4 box;
layout(location = 1) in vec4 reach_presence_and_salt;
layout(location = 2) in vec4 ahead_and_radii_a_radian;
layout(location = 3) in vec4 axis;
layout(location = 4) in mat4 first_values;
layout(location = 8) in mat4 second_values;
layout(location = 12) in mat4 third_values;
uniform vec2 piece_size;

flat out vec4 frame;  // xyz: the sight's direction; w: its radii to a radian.
flat out vec3 tangent_right;
flat out vec2 outline;
flat out vec2 presence_and_salt;

void main() {
  frame = ahead_and_radii_a_radian;
  tangent_right = axis.xyz;
  outline = reach_presence_and_salt.xy;
  presence_and_salt = reach_presence_and_salt.zw;
  pass_on_values(first_values, second_values, third_values);
  vec2 corner = mix(box.xy, box.zw, vec2(gl_VertexID & 1, gl_VertexID >> 1));
  gl_Position = vec4(corner / piece_size * 2.0 - 1.0, 0.0, 1.0);
}
