#version 330 core
// One diffraction spike, from the star at one end of the rectangle to its tip at the other.
#include "common/sprite.glsl"

const vec3 kFading = vec3(kSpikeFadingRed, kSpikeFadingGreen, kSpikeFadingBlue);

void main() {
  // The spike's length, as a multiple of the length of its bright root next to the star.
  float roots_in_length = shape.x;
  float half_length = length(axis);
  vec2 direction = axis / half_length;
  float along = clamp(0.5 + 0.5 * dot(from_centre(), direction) / half_length, 0.0, 1.0);
  float across = dot(from_centre(), vec2(-direction.y, direction.x)) / half_width;
  float width = max(1.0 - across * across, 0.0);
  float root = along * roots_in_length;
  vec3 reach = 1.0 + root * kFading;
  float taper = width * width * width * (1.0 - along) * (1.0 - along);
  light = vec4(color.rgb * root / (reach * reach * safe_sqrt(reach)) * taper, 0.0);
}
