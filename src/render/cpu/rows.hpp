// The last pass, a row at a time. Each function may run on past `count`, into a row's slack.
#pragma once

#include <cstdint>

#include "render/cpu/planes.hpp"
#include "scene/scene.hpp"

namespace sky {

/// What multiplies a field's light, how much it hides, and the starlight on it.
struct Strength {
  float light = 1;
  float dust = 1;
  float starlight = 0;
};

/// From interleaved texels, with alpha as `alpha_line.x + alpha * alpha_line.y`. It stops at `count`.
void split_channels(const float* texels, glm::vec2 alpha_line, Row to, int count);
/// Whether a run of texels has no light and hides nothing. It stops at `count`.
bool is_empty(Row row, int count);
/// Linear samples of the first `channels`, at `start + index * step`.
void stretch_row(Row from, int channels, float start, float step, Row to, int count);
void mix_rows(Row from, Row other, int channels, float share, Row to, int count);
void square_row(Row row, int count);

/// The twin of field/shade.frag. `starlight` may be null.
void shade_row(Row field, Row starlight, Strength strength, Row stack, int count);
/// The twin of composite/stack.glsl.
void lay_row(Row sheet, Blend blend, float reddening, Row stack, int count);
/// The twin of composite/develop.glsl, for opaque 8-bit pixels. `first_pixel` is in the picture. It uses up
/// the light.
void develop_row(Row light, const ImageSettings& image, glm::ivec2 first_pixel, bool blue_first,
                 uint32_t* pixels, int count);

}  // namespace sky
