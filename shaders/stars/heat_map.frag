#version 330 core
// A star map's remaining density: blue where it is used up, through red, to yellow where it is whole.

#include "common/grid.glsl"

uniform sampler2D density;
uniform vec2 map_corner;
uniform vec2 map_size;
uniform vec2 repeat;
uniform float strength;

out vec4 light;

// Square roots of light.
const vec3 kUsedUp = vec3(0.05, 0.06, 0.2), kThinned = vec3(0.62, 0.16, 0.36), kWhole = vec3(0.9, 0.66, 0.22);

void main() {
  vec2 point = screen_point();
  if (repeat.x > 0.0) point -= repeat * floor(point / repeat + 0.5);
  vec2 place = (point - map_corner) / map_size;
  float value = texture(density, place).r;
  vec3 color = mix(mix(kUsedUp, kThinned, min(2.0 * safe_sqrt(value), 1.0)), kWhole, value);
  bool inside = all(greaterThanEqual(place, vec2(0))) && all(lessThan(place, vec2(1)));
  light = vec4(inside ? color * color * strength : vec3(0), 0.0);
}
