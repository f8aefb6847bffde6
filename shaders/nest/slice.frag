#version 330 core
// One slice of Star Nest, for a moving view's cache, a 2x2 block to a fragment. The cap and the suppression
// act here, on texels that are fixed to the slice, so that neither can flicker as the view moves.
#define LANES vec4
#include "nest/fractal.glsl"
#include "nest/block.glsl"

uniform vec3 grid;  // xy: the offset of the texture's first texel, in texels; z: a texel's size.
uniform vec3 centre;
uniform vec2 limits;  // x: the most that shows; y: what one unit adds to the three channels together.

out vec4 cubed;

void main() {
  vec2 middle = 2.0 * gl_FragCoord.xy;
  vec4 right = (middle.x + vec4(-0.5, 0.5, -0.5, 0.5) + grid.x) * grid.z;
  vec4 up = (middle.y + vec4(-0.5, -0.5, 0.5, 0.5) + grid.y) * grid.z;
  vec4 amount = activity(centre, right, up);
  cubed = min(amount * amount * amount, limits.x);
  cubed *= suppression(cubed * limits.y);
}
