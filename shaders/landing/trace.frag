#version 330 core
// Where each ray of a landscape's picture ends. See `hits` in landing/pass.glsl.

#include "landing/any_land.glsl"
#include "visiting/earlier_picture.glsl"

uniform float fringe;    // The width of soft edges, in texels.
uniform vec2 distances;  // Only the ground between these is drawn.

// See HorizonTable. Its first column holds the skyline.
uniform sampler2D horizons;
uniform mat3 local_axes;
uniform vec2 headings;  // That of row 0 in turns, and the step. The step is 0 if there is no table.
uniform vec2 rises;     // The same for column 1.

out vec4 hit;

void main() {
  vec3 from = eye_height * origin_up, ray = own_ray(), local = ray * local_axes;
  float rise = local.z / (abs(local.z) + length(local.xy));
  ivec2 size = textureSize(horizons, 0);
  float row = fract(turns_of(local.yx) - headings.x) / max(headings.y, 1e-9);
  int column = clamp(1 + int((rise - rises.x) / rises.y), 1, size.x - 1);
  float start = texelFetch(horizons, ivec2(column, min(int(row + 0.5), size.y - 1)), 0).r;
#ifdef QUICK
  // The table is taken for the answer.
  float skyline = mix(texelFetch(horizons, ivec2(0, min(int(row), size.y - 1)), 0).r,
                      texelFetch(horizons, ivec2(0, min(int(row) + 1, size.y - 1)), 0).r, fract(row));
  hit = vec4(start, clamp((skyline - rise) / (1.3 * texel_angle) + 0.5, 0.0, 1.0), 0, 0);
#else
  hit = march(from, ray, max(headings.y > 0.0 ? start : 0.0, distances.x), fringe * texel_angle, 1.0);
  // A strip is filled in under its nearest ground, for where the strip in front slides away.
  if (hit.y > 0.0 && hit.x <= distances.x) hit.x = distances.x * (1.0 + 0.9 * abs(fract(2.0 * rise) - 0.5));
  if (hit.x > distances.y) hit.y = 0.0;
  if (hit.z > distances.y) hit.w = 0.0;
#endif
  if (in_earlier_picture(ray).z > kTurnedOverlap) hit = vec4(-1, 0, 0, 0);
}
