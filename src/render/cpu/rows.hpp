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

/// How a sheet is laid on the stack. See Sheet.
struct SheetBlend {
  Blend blend = Blend::kNormal;
  float reddening = 0;
  bool roots = false;
};

/// From interleaved texels, with alpha as `alpha_line.x + alpha * alpha_line.y`. It stops at `count`.
void split_channels(const float* texels, glm::vec2 alpha_line, Row to, int count);
/// Whether a run of texels has no light and hides nothing. It stops at `count`.
bool is_empty(Row row, int count);
/// Where a run of linear samples falls among the texels. It is the same for every row.
struct Stretch {
  bool magnifies =
      true;  ///< The samples lie no farther apart than the texels, so one vector holds a vector's worth.
  int count = 0;
  std::vector<int32_t> bases;   ///< For each vector of samples, its first texel.
  std::vector<int32_t> texels;  ///< For each sample, from that one.
  std::vector<float> shares;
};

/// For samples at `start + index * step`.
void plan_stretch(float start, float step, int count, Stretch& stretch);
void stretch_row(Row from, int channels, const Stretch& stretch, Row to);
void copy_row(RowBetween from, Row to, int count);

/// The counterpart of field/shade.frag. `starlight` may be null.
void shade_row(RowBetween field, RowBetween starlight, Strength strength, Row stack, int count);
/// The counterpart of composite/stack.glsl.
void blend_row(RowBetween sheet, SheetBlend blending, Row stack, int count);
/// The counterpart of composite/develop.glsl, for opaque 8-bit pixels. `first_pixel` is in the picture. It
/// uses up the light.
void develop_row(Row light, const ImageSettings& image, glm::ivec2 first_pixel, bool blue_first,
                 uint32_t* pixels, int count);

}  // namespace sky
