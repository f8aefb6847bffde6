#version 330 core
// The light that one source casts on the gas around it.
#include "common/sprite.glsl"

void main() {
  float per_pool_radius_squared = shape.x;
  float squared = dot(from_centre(), from_centre());
  float window = round_window(squared);
  light = color * window * window / (1.0 + squared * per_pool_radius_squared);
}
