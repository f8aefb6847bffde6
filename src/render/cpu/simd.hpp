// Vectors of floats, through the Highway library. Highway compiles each *_simd.cpp file once for every
// instruction set, and picks the best at run time. This header must be included once for each of them too,
// which is why it has a toggling guard and no #pragma once.
#if defined(SKY_SIMD_INCLUDED) == defined(HWY_TARGET_TOGGLE)
#ifdef SKY_SIMD_INCLUDED
#undef SKY_SIMD_INCLUDED
#else
#define SKY_SIMD_INCLUDED
#endif

#include <hwy/highway.h>

#include "render/cpu/planes.hpp"
#include "world/shader_constants.hpp"

HWY_BEFORE_NAMESPACE();
namespace sky::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, 8>;
using IntTag = hn::RebindToSigned<Tag>;
using Floats = hn::Vec<Tag>;
inline constexpr int kVectorWidth = int(hn::MaxLanes(Tag()));

HWY_INLINE Floats all(float value) { return hn::Set(Tag(), value); }
HWY_INLINE Floats counting_from(float first) { return all(first) + hn::Iota(Tag(), 0); }
HWY_INLINE Floats load(const float* from) { return hn::LoadU(Tag(), from); }
HWY_INLINE void store(Floats value, float* to) { hn::StoreU(value, Tag(), to); }
HWY_INLINE void add_to(float* sum, Floats value) { store(load(sum) + value, sum); }

HWY_INLINE Floats operator+(float left, Floats right) { return all(left) + right; }
HWY_INLINE Floats operator-(float left, Floats right) { return all(left) - right; }
HWY_INLINE Floats operator*(float left, Floats right) { return all(left) * right; }
HWY_INLINE Floats at_least(Floats value, float floor) { return hn::Max(value, all(floor)); }
HWY_INLINE Floats at_most(Floats value, float ceiling) { return hn::Min(value, all(ceiling)); }
HWY_INLINE Floats clamped(Floats value, float floor, float ceiling) {
  return at_most(at_least(value, floor), ceiling);
}
HWY_INLINE Floats mix(Floats from, Floats to, Floats share) { return from + (to - from) * share; }

HWY_INLINE Floats load(const RowBetween& row, int channel, int x) {
  return mix(load(row.below[channel] + x), load(row.above[channel] + x), all(row.share));
}

// `inverse`, `inverse_root` and `root` are approximate on x86. They are good to 1 part in 3,000, which is a
// tenth of an 8-bit level.
#if HWY_ARCH_X86 && HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128
HWY_INLINE Floats inverse(Floats value) { return hn::ApproximateReciprocal(value); }
HWY_INLINE Floats inverse_root(Floats value) { return hn::ApproximateReciprocalSqrt(value); }
#else
HWY_INLINE Floats inverse(Floats value) { return all(1) / value; }
HWY_INLINE Floats inverse_root(Floats value) { return all(1) / hn::Sqrt(value); }
#endif
HWY_INLINE Floats root(Floats value) { return value * inverse_root(at_least(value, 1e-30F)); }

/// Decodes sRGB, as `to_linear` in common/color.glsl does.
HWY_INLINE Floats to_linear(Floats display) {
  const Floats base = (1 / glsl::kSrgbScale) * (glsl::kSrgbOffset + display);
  const Floats own_root = root(at_most(base, 1));
  const Floats curve =
      base * base *
      (glsl::kSrgbFit0 +
       own_root * (glsl::kSrgbFit1 + own_root * (glsl::kSrgbFit2 + glsl::kSrgbFit3 * own_root)));
  return hn::IfThenElse(display <= all(glsl::kSrgbKnee), (1 / glsl::kSrgbSlope) * display, curve);
}

struct Rgb {
  Floats r, g, b;
};

HWY_INLINE Floats luminance(const Rgb& light) {
  return glsl::kLuminanceRed * light.r + glsl::kLuminanceGreen * light.g + glsl::kLuminanceBlue * light.b;
}

/// Interpolates between `values[index]` and the value after it.
template <class Indices>
HWY_INLINE Floats between_neighbours(const float* values, Indices index, Floats share) {
  return mix(hn::GatherIndex(Tag(), values, index), hn::GatherIndex(Tag(), values + 1, index), share);
}

/// Samples an image bilinearly, where its texels lie at whole numbers, into `result` from `x` on. It does not
/// wrap.
HWY_INLINE void sample_image(const Planes& image, Floats across, Floats up, Row result, int x) {
  const glm::vec2 last = glm::vec2(image.size()) - 1.001F;
  const Row origin = image.row(0);
  const auto row_stride = int32_t(Planes::kChannels * origin.stride);
  across = clamped(across, 0, last.x);
  up = clamped(up, 0, last.y);
  const auto column = hn::ConvertTo(IntTag(), across), row = hn::ConvertTo(IntTag(), up);
  const auto index = row * hn::Set(IntTag(), row_stride) + column;
  const Floats share_across = across - hn::ConvertTo(Tag(), column),
               share_up = up - hn::ConvertTo(Tag(), row);
  for (int channel = 0; channel < Planes::kChannels; ++channel) {
    store(mix(between_neighbours(origin[channel], index, share_across),
              between_neighbours(origin[channel] + row_stride, index, share_across), share_up),
          result[channel] + x);
  }
}

}  // namespace sky::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
