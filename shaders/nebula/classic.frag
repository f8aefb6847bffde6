#version 330 core
// Rye Terrell's nebula: a chain of noise from fine to coarse, each octave displaced by the one before.
#include "common/color.glsl"
#include "common/grid.glsl"
#include "common/band.glsl"
#include "field/texel.glsl"
#include "common/noise.glsl"
#include "nebula/local_style.glsl"

uniform vec4 weights[kSlots];
uniform vec3 color;
uniform float brightness;
uniform float density;
uniform float falloff;

out vec4 field;

// How much of an octave's noise is passed on to the next, how much of its mean, and its share of the result.
struct Link {
  float passed, mean, share;
};

Link link_of(int octave) { return Link(weights[octave].x, weights[octave].y, weights[octave].z); }

float noise(Cell cell) {
  vec4 x = draw(cell, 0) + 0.5;
  vec4 y = draw(cell, 16);
  return dot(corner_weights(cell), (x * reach_x(cell) + y * reach_y(cell)) * safe_inversesqrt(x * x + y * y));
}

float octave_noise(int octave, vec2 point, vec2 displacement) {
#ifdef SPHERE
  vec3 shares = chart_weights_of(octave);
  float sum = 0.0;
  for (int rank = 0; rank < charts_in(shares); ++rank)
    sum += shares[rank] * noise(chart_cell(octave, rank, displacement));
  return sum;
#else
  return noise(find_cell(octave, point, displacement, 0u));
#endif
}

// Its mean is 0.
float chain(vec2 point, int first, int count) {
  float displacement = link_of(first + count).mean;
  float sum = 0.0;
  for (int octave = first + count - 1; octave >= first; --octave) {
    float swing = 0.5 * octave_noise(octave, point, vec2(displacement));
    Link link = link_of(octave);
    displacement = link.passed * swing + link.mean;
    sum += link.share * swing;
  }
  return sum;
}

void main() {
  vec2 point = screen_point();
#ifdef SPHERE
  find_charts(own_ray());
#endif
#ifdef LOOPS
  float value = 0.5 + dot(loop_weights, vec2(chain(point, 0, octaves), chain(point, kMaxOctaves, earlier_octaves)));
#else
  float value = 0.5 + chain(point, 0, octaves);
#endif
  LocalStyle here = local_style_at(point);
  float local_density =
      density + 0.5 * here.more_gas - 0.3 * here.cleared - (0.3 + max(density, 0.0)) * here.masked * here.masked;
  float share =
      min(safe_pow(max(value + local_density, 1e-6), falloff), 1.0) * band_mask(point, vec2(0)) * last_wisps(here);
#ifdef LOCAL_STYLE
  vec3 color = to_display(here.color);
#endif
  // The published mix is of display values.
  vec3 light = to_linear(color * share) * brightness * here.glow + here.star_clouds * last_wisps(here);
  field = field_texel(light, to_linear(vec3(1.0 - share * here.absorption)).r);
}
