#version 330 core
// One box of texels for each instance. See WrappedSprites in render/sphere/wrapped_sprites.hpp.

layout(location = 0) in vec4 placement;
layout(location = 1) in vec4 instance_color;
layout(location = 2) in vec4 instance_shape;
layout(location = 3) in vec4 box;
layout(location = 4) in vec4 instance_ahead;
layout(location = 5) in vec4 instance_right;
uniform vec2 target_size;
uniform vec3 core_color;

flat out vec2 centre;
flat out vec2 axis;
flat out float half_width;
flat out vec4 color;
flat out vec3 shape;
flat out vec3 core;
flat out vec3 tangent_ahead;
flat out vec3 tangent_right;

void main() {
  centre = placement.xy;
  axis = placement.zw;
  half_width = instance_shape.x;
  color = instance_color;
  shape = instance_shape.yzw;
  core = core_color;
  tangent_ahead = instance_ahead.xyz;
  tangent_right = instance_right.xyz;
  vec2 corner = mix(box.xy, box.zw, vec2(gl_VertexID & 1, gl_VertexID >> 1));
  gl_Position = vec4(corner / target_size * 2.0 - 1.0, 0.0, 1.0);
}
