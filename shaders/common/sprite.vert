#version 330 core
// One rectangle for each instance. See Sprite in render/sprites.hpp.

layout(location = 0) in vec4 placement;
layout(location = 1) in vec4 instance_color;
layout(location = 2) in vec4 instance_shape;
uniform vec2 target_size;
uniform vec3 core_color;

flat out vec2 centre;
flat out vec2 axis;
flat out float half_width;
flat out vec4 color;
flat out vec3 shape;
flat out vec3 core;  // A software renderer reads this faster than the uniform.

void main() {
  centre = placement.xy;
  axis = placement.zw;
  half_width = instance_shape.x;
  color = instance_color;
  shape = instance_shape.yzw;
  core = core_color;
  vec2 side = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  vec2 across = safe_normalize(vec2(-axis.y, axis.x)) * half_width;
  gl_Position = vec4((centre + side.x * axis + side.y * across) / target_size * 2.0 - 1.0, 0.0, 1.0);
}
