#version 330 core
// The heights of the ground along lines that lead away from the eye. Each row is one heading, and each texel holds four
// distances. See HorizonTable in render/landing/horizon_table.hpp.

#include "landing/any_land.glsl"

uniform mat3 local_axes;  // East, north and up.
uniform vec2 headings;    // That of row 0 in turns, and the step.
uniform vec2 distances;   // The first in km, and the doublings to the next.

out vec4 heights;

void main() {
  vec2 bearing = safe_normalize(direction(headings.x + floor(gl_FragCoord.y) * headings.y));
  vec3 way = local_axes * vec3(bearing.yx, 0);
  vec4 found = vec4(0);
  for (int index = 0; index < 4; ++index) {
    // The distances are stereographic.
    float far = distances.x * exp2((4.0 * floor(gl_FragCoord.x) + float(index)) * distances.y);
    float tangent = far / (2.0 * kLandRadius);
    vec3 point = (way - origin_up * tangent) * far / (1.0 + tangent * tangent);
    vec2 place = on_chart(to_chart * point, 0.0);
    float level = level_at(place, length(vec2(far, clearance)));
    vec4 relief = relief_in(int(level), place);
    found[index] = mix(relief.x, relief.y, share_of_next(level));
  }
  heights = found;
}
