// The SIMD functions with which the CPU path resamples, lights, blends and develops, a row at a time. They
// work in whole vectors, so unless it says otherwise a function may run past `count`, into the row's padding.
#pragma once

#include <cstdint>

#include "render/cpu/planes.hpp"
#include "scene/scene.hpp"

namespace sky {

/// The factors for a field's light, for its opacity (`dust`), and for the starlight that falls on it.
struct Strength {
  float light = 1;
  float dust = 1;
  float starlight = 0;

  bool operator==(const Strength&) const = default;
};

/// How a sheet is blended onto the sheets behind it. See Sheet for the members.
struct CompositeSettings {
  Blend blend = Blend::kNormal;
  float reddening = 0;
  bool roots = false;
};

/// Copies interleaved RGBA texels into a row, and turns each alpha into `alpha_line.x + alpha *
/// alpha_line.y`. It stops exactly at `count`.
void split_channels(const float* texels, glm::vec2 alpha_line, Row to, int count);
/// Whether the first `count` texels of a row have no light and no opacity. Texels past those are ignored.
bool is_empty(Row row, int count);
/// A plan for resampling a row horizontally: which two texels each sample lies between, and where. It is
/// worked out once, and used for every row.
struct Stretch {
  /// The samples lie no farther apart than the texels. A vector of samples can then be made by shuffling two
  /// loaded vectors, with no slow gather.
  bool magnifies = true;
  int count = 0;
  std::vector<int32_t> bases;   ///< For each vector of samples, the first texel that it reads.
  std::vector<int32_t> texels;  ///< For each sample, the texel on its left, counted from that base.
  std::vector<float> shares;    ///< For each sample, how far it lies toward the texel on its right.
};

/// Plans `count` samples at the positions `start + index * step`, in texels.
void plan_stretch(float start, float step, int count, Stretch& stretch);
void stretch_row(Row from, int channels, const Stretch& stretch, Row to);
void copy_row(RowBetween from, Row to, int count);
/// Samples an image bilinearly at `first + index * step`, where its texels lie at whole numbers. It does not
/// wrap.
void sample_line(const Planes& image, glm::vec2 first, glm::vec2 step, Row to, int count);

/// Lights a field and blends it over `stack`, as field/shade.frag does. `starlight` may be null.
void shade_row(RowBetween field, RowBetween starlight, Strength strength, Row stack, int count);
/// Blends a sheet onto `stack`, as composite/stack.glsl does.
void blend_row(RowBetween sheet, CompositeSettings compositing, Row stack, int count);
/// Replaces light by the square root of what the exposure and the tone map make of it.
void tone_map_row(Row light, const ImageSettings& image, int count);
/// Turns light into opaque 8-bit pixels, as composite/develop.glsl does, and overwrites `light` as it works.
/// `first_pixel` is where the row starts in the whole picture, which decides the dither. `exact` may be null.
void develop_row(Row light, Row exact, const ImageSettings& image, glm::ivec2 first_pixel, bool blue_first,
                 uint32_t* pixels, int count);

}  // namespace sky
