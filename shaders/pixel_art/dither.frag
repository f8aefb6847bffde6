#version 330 core
// Ordered dithering to a palette. For each pixel it finds the weave, which is a pair of palette colours and a ratio
// between them, that comes nearest to the pixel's colour. A Bayer matrix then picks one of the two.
#include "common/color.glsl"

uniform sampler2D picture;  // Display values, with straight alpha.
uniform sampler2D palette;  // From dark to light.
uniform int color_count;
uniform vec2 first_pixel;  // The offset of the Bayer pattern, which keeps it fixed to the sky.
uniform float dither;
uniform bool transparent;
uniform bool gives_light;

out vec4 result;

vec3 color_of(int index) { return texelFetch(palette, ivec2(index, 0), 0).rgb; }

// A colour as luma and two colour differences. Those are scaled down, because the eye minds an error in them less.
vec3 as_seen(vec3 color) {
  const float kHueWeight = 0.4;
  float luma = dot(color, vec3(kLumaRed, kLumaGreen, kLumaBlue));
  return vec3(luma, kHueWeight * (color.rb - luma));
}

float squared(vec3 difference) { return dot(difference, difference); }

int nearest_to(vec3 wanted) {
  int nearest = 0;
  float least = 1e9;
  for (int index = 0; index < color_count; ++index) {
    float error = squared(as_seen(color_of(index)) - wanted);
    if (error < least) {
      least = error;
      nearest = index;
    }
  }
  return nearest;
}

struct Weave {
  int darker, lighter;
  float share;  // The share of pixels that get the lighter colour.
};

Weave weave_for(vec3 wanted) {
  // The penalty for weaving two colours that lie far apart, which is greater for hue than for luma.
  const vec3 kHarshness = vec3(0.4, 0.9, 0.9);
  int nearest = nearest_to(wanted);
  vec3 base = as_seen(color_of(nearest));
  Weave best = Weave(nearest, nearest, 0.0);
  float least = 1e9;
  for (int index = 0; index < color_count; ++index) {
    vec3 span = as_seen(color_of(index)) - base;
    float share = dot(wanted - base, span) / max(squared(span), 1e-9);
    float error = squared(base + share * span - wanted) + squared(kHarshness * span);
    if (share > 0.0 && error < least) {
      least = error;
      best = Weave(min(nearest, index), max(nearest, index), index > nearest ? share : 1.0 - share);
    }
  }
  return best;
}

// Bayer's matrix of 4 by 4, from 0 to 1.
float threshold_at(ivec2 pixel) {
  ivec2 fine = pixel & 1, coarse = (pixel >> 1) & 1;
  return (float(8 * (fine.x ^ fine.y) + 4 * fine.y + 2 * (coarse.x ^ coarse.y) + coarse.y) + 0.5) / 16.0;
}

float luma_at(ivec2 offset) {
  vec4 pixel = texelFetch(picture, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(picture, 0) - 1), 0);
  return as_seen(pixel.rgb * pixel.a).x;
}

// Whether this pixel is a star or part of a thin line. Those are not dithered, because they have no area for a pattern,
// and would flicker as they slid under it.
bool stands_out() {
  const float kLeastStep = 0.06;
  float across = max(luma_at(ivec2(-1, 0)), luma_at(ivec2(1, 0)));
  float upward = max(luma_at(ivec2(0, -1)), luma_at(ivec2(0, 1)));
  return luma_at(ivec2(0)) > min(across, upward) + kLeastStep;
}

void main() {
  vec4 pixel = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
  Weave weave = weave_for(as_seen(pixel.rgb * pixel.a));
  float threshold = mix(0.5, threshold_at(ivec2(gl_FragCoord.xy) + ivec2(first_pixel)), stands_out() ? 0.0 : dither);
  int chosen = weave.share > threshold ? weave.lighter : weave.darker;
  // The darkest colour stands for empty space, unless something there hides what is behind.
  bool clear = transparent && chosen == 0 && pixel.a < 0.5;
  if (gives_light) {
    result = clear ? vec4(0) : vec4(to_linear(color_of(chosen)), 1);
  } else {
    result = vec4(color_of(chosen), clear ? 0.0 : 1.0);
  }
}
