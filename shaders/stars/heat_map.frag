#version 330 core
// A star map's remaining density: blue where it is used up, through red, to yellow where it is whole.

#include "common/grid.glsl"

uniform sampler2D density;
uniform vec4 frame;  // xy: the map's lower left corner; zw: its size.
uniform vec2 repeat;
uniform float strength;

out vec4 light;

void main() {
  vec2 point = screen_point();
  if (repeat.x > 0.0) point -= repeat * floor(point / repeat + 0.5);
  vec2 place = (point - frame.xy) / frame.zw;
  float value = texture(density, place).r;
  vec3 color = mix(vec3(0.05, 0.06, 0.2), vec3(0.62, 0.16, 0.36), min(2.0 * sqrt(value), 1.0));
  color = mix(color, vec3(0.9, 0.66, 0.22), value);
  bool inside = all(greaterThanEqual(place, vec2(0))) && all(lessThan(place, vec2(1)));
  light = vec4(inside ? color * color * strength : vec3(0), 0.0);
}
