#version 330 core
// Star Nest in full: every slice, at four points in each pixel. See Slice in render/nest/nest_slices.hpp.
#define LANES vec4
#include "common/grid.glsl"
#include "nest/fractal.glsl"
#include "nest/finish.glsl"

const int kMaxSlices = 48;
uniform int slices;
uniform vec4 places[kMaxSlices];   // xyz: centre; w: extent.
uniform vec4 tints[kMaxSlices];    // rgb: light for each unit of activity cubed; a: haze.
uniform vec4 shadows[kMaxSlices];  // x: dark matter; y: how far it applies.
uniform vec2 repeat;

out vec4 display_value;

vec3 nest(vec2 point) {
  // A rotated grid of samples.
  vec4 right = point.x + vec4(-0.375, -0.125, 0.125, 0.375) * grid.z;
  vec4 up = point.y + vec4(0.125, -0.375, 0.375, -0.125) * grid.z;
  vec4 red = vec4(0), green = vec4(0), blue = vec4(0), clear = vec4(1);
  for (int slice = 0; slice < slices; ++slice) {
    vec4 amount = activity(places[slice].xyz, right * places[slice].w, up * places[slice].w);
    clear *= 1.0 - shadows[slice].y * max(shadows[slice].x - 0.001 * amount * amount, 0.0);
    amount *= amount * amount;
    red += clear * (tints[slice].r * amount + tints[slice].a);
    green += clear * (tints[slice].g * amount + tints[slice].a);
    blue += clear * (tints[slice].b * amount + tints[slice].a);
  }
  vec3 sum = vec3(0);
  for (int lane = 0; lane < 4; ++lane) sum += finish(vec3(red[lane], green[lane], blue[lane]));
  return sum / 4.0;
}

void main() {
  vec2 point = screen_point();
#ifdef REPEATS
  // The fractal has no period that suits the picture, so near each edge it fades into the opposite one.
  vec2 margin = vec2(0.1 * min(repeat.x, repeat.y));
  vec2 other = smoothstep(-margin, margin, abs(point) - 0.5 * repeat);
  vec3 display = vec3(0);
  for (int copy = 0; copy < 4; ++copy) {
    vec2 across = vec2(copy & 1, copy >> 1);
    vec2 share = mix(1.0 - other, other, across);
    if (share.x * share.y > 0.0) display += share.x * share.y * nest(point - across * sign(point) * repeat);
  }
#else
  vec3 display = nest(point);
#endif
  display_value = vec4(display, 0.0);
}
