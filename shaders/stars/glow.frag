#version 330 core
// The round body of a bright star and the glow around it: two Moffat profiles.
// shape.y: 1 / (body radius)^2; shape.z: 1 / (glow radius)^2; shape.w: the glow's peak over the body's.
#include "common/sprite.glsl"

void main() {
  float squared = dot(from_centre(), from_centre());
  float body = 1.0 / (1.0 + squared * shape.y);
  float glow = 1.0 / (1.0 + squared * shape.z);
  float window = max(1.0 - squared / (shape.x * shape.x), 0.0);
  light = color * (body * body * body + shape.w * glow * sqrt(sqrt(glow)) * window) * window * window;
}
