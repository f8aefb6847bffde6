#version 330 core
// A picture of the user's.

#include "sights/sight.glsl"

#include "sights/image.glsl"

vec4 paint(vec2 point) {
  vec2 size = vec2(textureSize(image, 0));
  vec2 pixel = (0.5 + 0.5 * point * vec2(own.hand, -1) / own.half_size) * size;
  float pixels_a_texel = texel * size.y / (2.0 * own.half_size.y);
  if (own.smoothed == 0.0) {
    // Each pixel is a square, and is blended with its neighbour only within the texel that holds their border.
    vec2 border = floor(pixel + 0.5);
    pixel = border + clamp((pixel - border) / min(pixels_a_texel, 1.0), -0.5, 0.5);
  }
  vec2 cover = clamp((own.half_size - abs(point)) / texel + 0.5, 0.0, 1.0) * min(2.0 * own.half_size / texel, 1.0);
  return cover.x * cover.y * image_at(pixel, pixels_a_texel, false);
}
