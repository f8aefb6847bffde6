#version 330 core
// One diffraction spike, from the star at one end of the rectangle to its tip at the other.
// shape.y: the length over that of the bright root.
#include "common/sprite.glsl"

void main() {
  float half_length = length(place.zw);
  vec2 direction = place.zw / half_length;
  float along = clamp(0.5 + 0.5 * dot(from_centre(), direction) / half_length, 0.0, 1.0);
  float across = dot(from_centre(), vec2(-direction.y, direction.x)) / shape.x;
  float width = max(1.0 - across * across, 0.0);
  float root = along * shape.y;
  // Longer waves are diffracted farther.
  vec3 reach = 1.0 + root * vec3(0.92, 1.0, 1.04);
  light = vec4(color.rgb * root / (reach * reach * sqrt(reach)), 0.0) * width * width * width * (1.0 - along) * (1.0 - along);
}
