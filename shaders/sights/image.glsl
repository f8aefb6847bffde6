// The picture of a sight's layer. See ImageTextures in render/sights/image_textures.hpp.

uniform sampler2D image;

// The mean of a square that is `width` pixels wide, as light and opacity. Pixels count from the top left corner. Four
// samples of the next finer mipmap are sharper than one of the mipmap that fits. The texture repeats from side to side,
// which a picture that does not `wrap` must avoid.
vec4 image_at(vec2 pixel, float width, bool wraps) {
  vec2 size = vec2(textureSize(image, 0));
  float spread = 0.25 * width * clamp(width - 1.0, 0.0, 1.0), level = safe_log2(max(0.5 * width, 1.0));
  float margin = min(0.5 * exp2(ceil(level)), 0.5 * size.x);
  vec4 sum = vec4(0);
  for (int corner = 0; corner < 4; ++corner) {
    vec2 place = pixel + spread * (2.0 * vec2(corner & 1, corner >> 1) - 1.0);
    if (!wraps) place.x = clamp(place.x, margin, size.x - margin);
    sum += 0.25 * textureLod(image, place / size, level);
  }
  return sum;
}
