#version 330 core
// One square for each Dot of render/sprites.hpp.

layout(location = 0) in vec3 centre_and_radius;
layout(location = 1) in vec3 instance_light;
uniform vec2 target_size;
uniform vec2 offset;

flat out vec3 centre_and_per_radius;
flat out vec3 color;

void main() {
  vec2 centre = centre_and_radius.xy + offset;
  centre_and_per_radius = vec3(centre, 1.0 / centre_and_radius.z);
  color = instance_light;
  vec2 side = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  gl_Position = vec4((centre + side * (centre_and_radius.z + 0.5)) / target_size * 2.0 - 1.0, 0.0, 1.0);
}
