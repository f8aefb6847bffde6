#version 330 core
// The light that one star casts on the gas around it. shape.y: 1 / (radius of the bright pool)^2.
#include "common/sprite.glsl"

void main() {
  float squared = dot(from_centre(), from_centre());
  float window = max(1.0 - squared / (shape.x * shape.x), 0.0);
  light = color * window * window / (1.0 + squared * shape.y);
}
