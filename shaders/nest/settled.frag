#version 330 core
// Star Nest in full: every slice, at four points in each pixel. See Slice in render/nest/nest_slices.hpp.
#define SAMPLES vec4
#include "common/grid.glsl"
#include "nest/fractal.glsl"
#include "nest/finish.glsl"
#include "nest/slice_light.glsl"

uniform int slices;
uniform vec4 places[kMaxSlices];
uniform vec4 tints[kMaxSlices];
uniform vec4 shadows[kMaxSlices];
uniform vec2 repeat;

out vec4 display_value;

// A rotated grid of samples, in pixels.
const vec4 kSamplesRight = vec4(-0.375, -0.125, 0.125, 0.375);
const vec4 kSamplesUp = vec4(0.125, -0.375, 0.375, -0.125);

#ifdef SPHERE
// On the sphere each slice is curled into a ball, which touches the flat slice straight ahead. The result holds the
// four samples' offsets, with one column for each axis of the fractal.
mat3x4 samples_at(vec2 point) {
  vec3 ray = own_ray();
  vec3 right = safe_normalize(vec3(ray.z, 0.0, 1e-9 - ray.x));
  mat3x4 samples = outerProduct(vec4(sphere_radius), ray - vec3(0, 0, 1)) +
                   outerProduct(kSamplesRight * grid.step, right) +
                   outerProduct(kSamplesUp * grid.step, cross(ray, right));
  vec3 up = vec3(upward, 0.0);
  return samples * transpose(mat3(sideways, up, cross(sideways, up)));
}

vec4 sampled(vec3 centre, float extent, mat3x4 samples) {
  return activity_at(centre.x + extent * samples[0], centre.y + extent * samples[1], centre.z + extent * samples[2]);
}
#else
// The four samples' offsets within a slice: x in the first column, and y in the second.
mat3x4 samples_at(vec2 point) {
  return mat3x4(point.x + kSamplesRight * grid.step, point.y + kSamplesUp * grid.step, vec4(0));
}

vec4 sampled(vec3 centre, float extent, mat3x4 samples) {
  return activity(centre, samples[0] * extent, samples[1] * extent);
}
#endif

vec3 nest(vec2 point) {
  mat3x4 samples = samples_at(point);
  vec4 red = vec4(0), green = vec4(0), blue = vec4(0), clear = vec4(1);
  for (int slice = 0; slice < slices; ++slice) {
    SliceLight own = slice_light(tints[slice], shadows[slice]);
    vec4 amount = sampled(places[slice].xyz, places[slice].w, samples);
    clear *= 1.0 - own.shadow * max(own.dark_matter - kDarkMatterClearing * amount * amount, 0.0);
    amount *= amount * amount;
    red += clear * (own.tint.r * amount + own.haze);
    green += clear * (own.tint.g * amount + own.haze);
    blue += clear * (own.tint.b * amount + own.haze);
  }
  vec3 sum = vec3(0);
  for (int index = 0; index < 4; ++index) sum += finish(vec3(red[index], green[index], blue[index]));
  return sum / 4.0;
}

// The fractal has no period that suits the picture, so near each edge it fades into the opposite one.
vec3 tiling_nest(vec2 point) {
  const float kFadeShare = 0.1;
  vec2 margin = vec2(kFadeShare * min(repeat.x, repeat.y));
  vec2 other = smoothstep(-margin, margin, abs(point) - 0.5 * repeat);
  vec3 display = vec3(0);
  for (int copy = 0; copy < 4; ++copy) {
    vec2 across = vec2(copy & 1, copy >> 1);
    vec2 share = mix(1.0 - other, other, across);
    if (share.x * share.y > 0.0) display += share.x * share.y * nest(point - across * sign(point) * repeat);
  }
  return display;
}

void main() {
#ifdef REPEATS
  display_value = vec4(tiling_nest(screen_point()), 0.0);
#else
  display_value = vec4(nest(screen_point()), 0.0);
#endif
}
