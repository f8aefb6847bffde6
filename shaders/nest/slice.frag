#version 330 core
// Samples one slice of Star Nest for a moving view's cache. Each fragment computes a 2x2 block of texels. The cap on
// brightness and the flicker suppression are applied here, on texels that are fixed to the slice, so that neither
// changes as the view moves.
#define SAMPLES vec4
#include "common/grid.glsl"
#include "nest/fractal.glsl"
#include "nest/block.glsl"

uniform vec3 centre;
uniform float most_shown;
uniform float channel_sum;  // What one unit of activity cubed adds to the three channels together.
uniform float stored_unit;  // See SliceCache::stored_unit.

out vec4 cubed;

void main() {
  vec2 middle = 2.0 * gl_FragCoord.xy;
  vec4 right = (middle.x + vec4(-0.5, 0.5, -0.5, 0.5) + grid.first.x) * grid.step;
  vec4 up = (middle.y + vec4(-0.5, -0.5, 0.5, 0.5) + grid.first.y) * grid.step;
  vec4 amount = activity(centre, right, up);
  cubed = min(amount * amount * amount, most_shown);
  cubed *= suppression(cubed * channel_sum);
  cubed /= stored_unit;
}
