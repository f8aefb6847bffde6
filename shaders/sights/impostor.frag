#version 330 core
// A body, as a blend of two pictures of it that were painted a moment apart. See render/software/impostor.hpp.

#include "sights/sight.glsl"

#include "field/texel.glsl"

uniform sampler2D image;
uniform sampler2D second_image;

vec4 paint(vec2 point) {
  // How far the ground under this point moves while the globe turns by one radian.
  float height_squared = square(own.globe) - dot(point, point);
  vec2 flow = height_squared > 0.0 ? cross(own.pole, vec3(point, safe_sqrt(height_squared))).xy : vec2(0);
  vec2 first = mat2(own.first_x, own.first_y) * (point + own.first_angle * flow) + own.first_offset;
  vec2 second = mat2(own.second_x, own.second_y) * (point + own.second_angle * flow) + own.second_offset;
  return light_and_opacity(mix(textureLod(image, first, 0.0), textureLod(second_image, second, 0.0), own.share));
}
