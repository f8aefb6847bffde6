#version 330 core
// The round body of a bright star and the glow around it: two Moffat profiles, of powers 3 and 1.25.
#include "common/sprite.glsl"

struct Glow {
  float per_body_radius_squared, per_glow_radius_squared, glow_over_body;
};

void main() {
  Glow star = Glow(shape.x, shape.y, shape.z);
  float squared = dot(from_centre(), from_centre());
  float body = 1.0 / (1.0 + squared * star.per_body_radius_squared);
  float glow = 1.0 / (1.0 + squared * star.per_glow_radius_squared);
  float window = round_window(squared);
  light =
      color * (body * body * body + star.glow_over_body * glow * safe_sqrt(safe_sqrt(glow)) * window) * window * window;
}
