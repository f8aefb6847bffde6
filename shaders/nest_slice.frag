#version 330 core
// One slice of Star Nest, for a moving view's cache. The cap and the suppression act here, on texels that
// are fixed to the slice, so that neither can flicker as the view moves.
#define LANES float
#include "grid.glsl"
#include "nest.glsl"

uniform vec3 centre;
uniform vec2 limits;  // x: the most that shows; y: what one unit adds to the three channels together.

out float cubed;

void main() {
  vec2 offset = screen_point();
  float amount = activity(centre, offset.x, offset.y);
  cubed = min(amount * amount * amount, limits.x);
  cubed *= suppression(cubed * limits.y);
}
