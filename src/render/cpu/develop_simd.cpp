#include "render/cpu/rows.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "render/cpu/develop_simd.cpp"
#include <hwy/foreach_target.h>

#include "render/cpu/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace sky::HWY_NAMESPACE {

using UnsignedTag = hn::RebindToUnsigned<Tag>;

HWY_INLINE Rgb graded(const Rgb& light, float gain, float saturation) {
  const Floats grey = (gain * (1 - saturation)) * luminance(light);
  const float own = gain * saturation;
  return {at_least(grey + own * light.r, 0), at_least(grey + own * light.g, 0),
          at_least(grey + own * light.b, 0)};
}

HWY_INLINE Rgb as_on_film(const Rgb& light) {
  const Floats level = (1 / 3.0F) * (light.r + light.g + light.b);
  const Floats spill = glsl::kSpill * level * at_most(level, glsl::kFullSpill);
  const Floats gain =
      (glsl::kShadowGain * glsl::kToe + glsl::kHighlightGain * level) * inverse(glsl::kToe + level);
  return {(light.r + spill) * gain, (light.g + spill) * gain, (light.b + spill) * gain};
}

/// Applies one step to a whole row. Each step is a loop of its own, because in a single loop the steps would
/// form a chain of dependent instructions too long for the processor to overlap with the next pixels.
template <class Step>
HWY_INLINE void apply(Row row, int count, const Step& step) {
  for (int x = 0; x < count; x += kVectorWidth) {
    const Rgb light = step(Rgb{load(row[0] + x), load(row[1] + x), load(row[2] + x)});
    store(light.r, row[0] + x);
    store(light.g, row[1] + x);
    store(light.b, row[2] + x);
  }
}

/// Compresses or clips light to the range of the display, and leaves its square root, which `encode` needs.
void map_tones(float* values, bool clips, int count) {
  constexpr float kDarkest = 1e-12F;
  // A little over 1, so that white stays white despite the error of the approximate roots.
  constexpr float kWhite = 1.003F;
  for (int x = 0; x < count; x += kVectorWidth) {
    Floats light = clamped(load(values + x), kDarkest, clips ? kWhite : 1e4F);
    if (!clips) light = light * inverse_root(1 + light * light);
    store(light * inverse_root(light), values + x);
  }
}

/// Adds exact light to what `map_tones` has left.
void add_exact(float* values, const float* exact, int count) {
  for (int x = 0; x < count; x += kVectorWidth)
    store(hn::Sqrt(clamped(load(values + x) * load(values + x) + load(exact + x), 0, 1.003F)), values + x);
}

/// Turns the square root of light into an sRGB level from 0 to 255. The fitted curve is good to 0.06 of a
/// level.
void encode(float* values, int count) {
  constexpr float kRootOfTheBend = 0.0559535F;
  for (int x = 0; x < count; x += kVectorWidth) {
    const Floats second = load(values + x);
    const Floats fourth = second * inverse_root(second);
    const Floats curve = (-18.301743F + 242.892426F * second) + fourth * (65.239832F - 34.885874F * second);
    store(hn::IfThenElse(second < all(kRootOfTheBend), 255 * glsl::kSrgbSlope * second * second, curve),
          values + x);
  }
}

/// Adds the dither to a level and rounds it. The result is in the low byte, because adding 1.5 * 2^23 to a
/// float leaves the nearest integer in the lowest bits of its mantissa.
HWY_INLINE auto rounded(const float* level, Floats noise) {
  constexpr float kLastBitIsOne = 0x1.8p23F;
  return hn::BitCast(UnsignedTag(), kLastBitIsOne + at_most(load(level) + noise, 255));
}

void dither_and_pack(const float* low, const float* middle, const float* high, const float* undithered,
                     glm::ivec2 first_pixel, uint32_t* pixels, int count) {
  // Together with the error of `encode` this stays under half a level, so black and white are not dithered.
  constexpr float kDitherReach = 0.42F;
  const UnsignedTag tag;
  auto dither = hn::Iota(tag, uint32_t(first_pixel.x)) * hn::Set(tag, glsl::kDitherAcross) +
                hn::Set(tag, uint32_t(first_pixel.y) * glsl::kDitherUp);
  for (int x = 0; x < count; x += kVectorWidth) {
    Floats noise = (kDitherReach / 2147483648.0F) * hn::ConvertTo(Tag(), hn::BitCast(IntTag(), dither));
    if (undithered != nullptr) noise = noise * (1 - load(undithered + x));
    dither += hn::Set(tag, glsl::kDitherAcross * uint32_t{kVectorWidth});
    hn::StoreU((rounded(low + x, noise) & hn::Set(tag, 0xFFU)) |
                   hn::ShiftLeft<8>(rounded(middle + x, noise)) |
                   hn::ShiftLeft<16>(rounded(high + x, noise)) | hn::Set(tag, 0xFF000000U),
               tag, pixels + x);
  }
}

void tone_map_row(Row light, const ImageSettings& image, int count) {
  if (image.exposure != 0 || image.saturation != 1) {
    const float gain = std::exp2(float(image.exposure));
    apply(light, count, [gain, saturation = float(image.saturation)](const Rgb& own) HWY_ATTR {
      return graded(own, gain, saturation);
    });
  }
  if (image.tone_map == ToneMap::kFilmic)
    apply(light, count, [](const Rgb& own) HWY_ATTR { return as_on_film(own); });
  for (int channel = 0; channel < 3; ++channel)
    map_tones(light[channel], image.tone_map == ToneMap::kClip, count);
}

void develop_row(Row light, Row exact, const ImageSettings& image, glm::ivec2 first_pixel, bool blue_first,
                 uint32_t* pixels, int count) {
  HWY_NAMESPACE::tone_map_row(light, image, count);
  const bool has_exact = exact.first != nullptr;
  for (int channel = 0; has_exact && channel < 3; ++channel) add_exact(light[channel], exact[channel], count);
  for (int channel = 0; channel < 3; ++channel) encode(light[channel], count);
  dither_and_pack(light[blue_first ? 2 : 0], light[1], light[blue_first ? 0 : 2],
                  has_exact ? exact[3] : nullptr, first_pixel, pixels, count);
}

}  // namespace sky::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sky {

HWY_EXPORT(tone_map_row);
HWY_EXPORT(develop_row);

void tone_map_row(Row light, const ImageSettings& image, int count) {
  HWY_DYNAMIC_DISPATCH(tone_map_row)(light, image, count);
}

void develop_row(Row light, Row exact, const ImageSettings& image, glm::ivec2 first_pixel, bool blue_first,
                 uint32_t* pixels, int count) {
  HWY_DYNAMIC_DISPATCH(develop_row)(light, exact, image, first_pixel, blue_first, pixels, count);
}

}  // namespace sky
#endif
