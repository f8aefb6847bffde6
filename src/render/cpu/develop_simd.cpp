#include "render/cpu/rows.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "render/cpu/develop_simd.cpp"
#include <hwy/foreach_target.h>

#include "render/cpu/lanes.hpp"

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
  constexpr float kSpill = 0.1F, kFullSpill = 6;
  constexpr float kHighlightGain = 1.1F, kShadowGain = 0.4F, kToe = 0.003F;
  const Floats level = (1 / 3.0F) * (light.r + light.g + light.b);
  const Floats spill = kSpill * level * at_most(level, kFullSpill);
  const Floats gain = (kShadowGain * kToe + kHighlightGain * level) * inverse(kToe + level);
  return {(light.r + spill) * gain, (light.g + spill) * gain, (light.b + spill) * gain};
}

/// From 0 to 255, before rounding.
template <ToneMap Map>
HWY_INLINE Floats level_of(Floats light) {
  light = clamped(light, 1e-20F, Map == ToneMap::kClip ? 1 : 1e4F);
  if (Map != ToneMap::kClip) light = light * inverse_root(1 + light * light);
  const Floats second = light * inverse_root(light);
  const Floats fourth = second * inverse_root(second);
  const Floats curve =
      255 * -0.0620988965F + 255 * 1.2293166452F * second + 255 * 0.2534099741F * light +
      fourth * (255 * 0.1692779844F - 255 * 0.5330339463F * second - 255 * 0.0568717622F * light);
  return hn::IfThenElse(light < all(0.0031308F), 255 * 12.92F * light, curve);
}

/// White must stay white, whatever the error of the roots.
HWY_INLINE auto rounded(Floats level, Floats noise) {
  return hn::BitCast(UnsignedTag(), hn::ConvertTo(IntTag(), at_most(level + noise, 255)));
}

template <ToneMap Map>
void develop(Row row, const ImageSettings& image, glm::ivec2 first_pixel, bool blue_first, uint32_t* pixels,
             int count) {
  constexpr uint32_t kDitherAcross = 0xC13FA9A9U, kDitherUp = 0x91E10DA5U;
  const bool grades = image.exposure != 0 || image.saturation != 1;
  const float gain = grades ? std::exp2(float(image.exposure)) : 1;
  const auto saturation = float(image.saturation);
  auto dither = hn::Iota(UnsignedTag(), uint32_t(first_pixel.x)) * hn::Set(UnsignedTag(), kDitherAcross) +
                hn::Set(UnsignedTag(), uint32_t(first_pixel.y) * kDitherUp);
  for (int x = 0; x < count; x += kLanes) {
    Rgb light{load(row[0] + x), load(row[1] + x), load(row[2] + x)};
    if (grades) light = graded(light, gain, saturation);
    if (Map == ToneMap::kFilmic) light = as_on_film(light);
    if (blue_first) std::swap(light.r, light.b);
    const Floats noise = 0.5F + (0.49F / 2147483648.0F) * hn::ConvertTo(Tag(), hn::BitCast(IntTag(), dither));
    dither += hn::Set(UnsignedTag(), kDitherAcross * uint32_t{kLanes});
    hn::StoreU(
        rounded(level_of<Map>(light.r), noise) | hn::ShiftLeft<8>(rounded(level_of<Map>(light.g), noise)) |
            hn::ShiftLeft<16>(rounded(level_of<Map>(light.b), noise)) | hn::Set(UnsignedTag(), 0xFF000000U),
        UnsignedTag(), pixels + x);
  }
}

void develop_row(Row light, const ImageSettings& image, glm::ivec2 first_pixel, bool blue_first,
                 uint32_t* pixels, int count) {
  const auto chosen = image.tone_map == ToneMap::kClip   ? develop<ToneMap::kClip>
                      : image.tone_map == ToneMap::kSoft ? develop<ToneMap::kSoft>
                                                         : develop<ToneMap::kFilmic>;
  chosen(light, image, first_pixel, blue_first, pixels, count);
}

}  // namespace sky::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sky {

HWY_EXPORT(develop_row);

void develop_row(Row light, const ImageSettings& image, glm::ivec2 first_pixel, bool blue_first,
                 uint32_t* pixels, int count) {
  HWY_DYNAMIC_DISPATCH(develop_row)(light, image, first_pixel, blue_first, pixels, count);
}

}  // namespace sky
#endif
