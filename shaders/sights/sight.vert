#version 330 core
// One rectangle for each sight. See SightBatch in render/sights/sight_batch.hpp.

#include "sights/values.glsl"

layout(location = 0) in vec4 centre_and_axis;  // In texels of the piece. The axis is one radius long.
layout(location = 1) in vec4 reach_presence_and_salt;
layout(location = 2) in mat4 first_values;
layout(location = 6) in mat4 second_values;
layout(location = 10) in mat4 third_values;
uniform vec2 piece_corner;
uniform vec2 piece_size;

flat out vec4 frame;  // xy: the centre, in texels of the texture; zw: the axis over the radius squared.
flat out vec2 presence_and_salt;

void main() {
  vec2 centre = centre_and_axis.xy, axis = centre_and_axis.zw;
  frame = vec4(centre + piece_corner, axis / dot(axis, axis));
  presence_and_salt = reach_presence_and_salt.zw;
  pass_on_values(first_values, second_values, third_values);
  vec2 side = (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * reach_presence_and_salt.xy;
  gl_Position = vec4((centre + side.x * axis + side.y * vec2(-axis.y, axis.x)) / piece_size * 2.0 - 1.0, 0.0, 1.0);
}
