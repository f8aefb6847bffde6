#include "render/cpu/rows.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "render/cpu/rows_simd.cpp"
#include <hwy/foreach_target.h>

#include "render/cpu/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace sky::HWY_NAMESPACE {

HWY_INLINE Rgb load_light(Row row, int x) { return {load(row[0] + x), load(row[1] + x), load(row[2] + x)}; }

HWY_INLINE Rgb load_light(const RowBetween& row, int x) {
  return {load(row, 0, x), load(row, 1, x), load(row, 2, x)};
}

HWY_INLINE void store_light(const Rgb& light, Row row, int x) {
  store(light.r, row[0] + x);
  store(light.g, row[1] + x);
  store(light.b, row[2] + x);
}

void split_channels(const float* texels, glm::vec2 alpha_line, Row to, int count) {
  int x = 0;
  for (; x + kVectorWidth <= count; x += kVectorWidth) {
    Rgb light;
    Floats alpha;
    hn::LoadInterleaved4(Tag(), texels + ptrdiff_t{4} * x, light.r, light.g, light.b, alpha);
    store_light(light, to, x);
    store(alpha_line.x + alpha_line.y * alpha, to[3] + x);
  }
  for (; x < count; ++x) {
    for (int channel = 0; channel < 3; ++channel) to[channel][x] = texels[4 * x + channel];
    to[3][x] = alpha_line.x + alpha_line.y * texels[4 * x + 3];
  }
}

bool is_empty(Row row, int count) {
  Floats sum = all(0);
  for (int x = 0; x < count; x += kVectorWidth) {
    const Rgb light = load_light(row, x);
    sum += hn::IfThenElseZero(hn::FirstN(Tag(), size_t(count - x)),
                              light.r + light.g + light.b + load(row[3] + x));
  }
  return hn::AllTrue(Tag(), sum == all(0));
}

void plan_stretch(float start, float step, int count, Stretch& stretch) {
  stretch.magnifies = step <= 1;
  stretch.count = count;
  stretch.bases.clear();
  stretch.texels.resize(size_t(count) + kVectorWidth);
  stretch.shares.resize(size_t(count) + kVectorWidth);
  for (int x = 0; x < count; x += kVectorWidth) {
    const float place = start + float(x) * step;
    const Floats within = (place - std::floor(place)) + step * counting_from(0);
    const auto whole = hn::ConvertTo(
        IntTag(), at_most(within, stretch.magnifies ? kVectorWidth - 1 : float(count - 1 - x) * step + 1));
    stretch.bases.push_back(int32_t(place));
    hn::StoreU(whole, IntTag(), &stretch.texels[size_t(x)]);
    store(within - hn::ConvertTo(Tag(), whole), &stretch.shares[size_t(x)]);
  }
}

template <int Channels, bool Magnifies>
void stretch_channels(Row from, const Stretch& stretch, Row to) {
  const int32_t* bases = stretch.bases.data();
  const int32_t* texels = stretch.texels.data();
  const float* shares = stretch.shares.data();
  for (int x = 0, count = stretch.count; x < count; x += kVectorWidth, ++bases) {
    const auto whole = hn::LoadU(IntTag(), texels + x);
    const Floats share = load(shares + x);
    for (int channel = 0; channel < Channels; ++channel) {
      const float* first = from[channel] + *bases;
      if constexpr (Magnifies) {
        const auto indices = hn::IndicesFromVec(Tag(), whole);
        store(mix(hn::TableLookupLanes(load(first), indices), hn::TableLookupLanes(load(first + 1), indices),
                  share),
              to[channel] + x);
      } else {
        store(mix(hn::GatherIndex(Tag(), first, whole), hn::GatherIndex(Tag(), first + 1, whole), share),
              to[channel] + x);
      }
    }
  }
}

void stretch_row(Row from, int channels, const Stretch& stretch, Row to) {
  if (channels == 4 && stretch.magnifies) return stretch_channels<4, true>(from, stretch, to);
  for (int channel = 0; channel < channels; ++channel)
    (stretch.magnifies ? stretch_channels<1, true> : stretch_channels<1, false>)({from[channel]}, stretch,
                                                                                 {to[channel]});
}

void copy_row(RowBetween from, Row to, int count) {
  for (int channel = 0; channel < Planes::kChannels; ++channel) {
    for (int x = 0; x < count; x += kVectorWidth) store(load(from, channel, x), to[channel] + x);
  }
}

HWY_INLINE Rgb lit(const Rgb& gas, Floats opacity, const Rgb& starlight, float strength) {
  const Floats glow = luminance(gas);
  const Floats excited =
      1 + strength * luminance(starlight) * inverse(1 + glsl::kExcitationSaturation * glow);
  const Floats reflected =
      strength * (glsl::kGasAlbedo * glow * inverse(1 + glsl::kReflectionSaturation * glow) +
                  glsl::kDustAlbedo * opacity * (1 - opacity));
  return {gas.r * excited + starlight.r * reflected, gas.g * excited + starlight.g * reflected,
          gas.b * excited + starlight.b * reflected};
}

void shade_row(RowBetween field, RowBetween starlight, Strength strength, Row stack, int count) {
  for (int x = 0; x < count; x += kVectorWidth) {
    Rgb light = load_light(field, x);
    const Floats opacity = load(field, 3, x);
    if (starlight.below.first != nullptr)
      light = lit(light, opacity, load_light(starlight, x), strength.starlight);
    const Floats through = 1 - strength.dust * opacity;
    const Rgb behind = load_light(stack, x);
    store_light({strength.light * light.r + behind.r * through, strength.light * light.g + behind.g * through,
                 strength.light * light.b + behind.b * through},
                stack, x);
    store(strength.dust * opacity + load(stack[3] + x) * through, stack[3] + x);
  }
}

void blend_row(RowBetween sheet, CompositeSettings compositing, Row stack, int count) {
  const auto [blend, reddening, roots] = compositing;
  for (int x = 0; x < count; x += kVectorWidth) {
    Rgb own = load_light(sheet, x);
    if (roots) own = {own.r * own.r, own.g * own.g, own.b * own.b};
    const Rgb behind = load_light(stack, x);
    const Floats opacity = load(sheet, 3, x);
    if (blend == Blend::kNormal) {
      const Floats green = at_least(1 - opacity, 0);
      const Floats red = reddening > 0 ? mix(green, root(green), all(reddening)) : green;
      const Floats blue = reddening > 0 ? mix(green, green * green, all(reddening)) : green;
      store_light({behind.r * red + own.r, behind.g * green + own.g, behind.b * blue + own.b}, stack, x);
    } else if (blend == Blend::kMultiply) {
      const Floats clear = 1 - at_most(hn::Max(hn::Max(opacity, own.r), hn::Max(own.g, own.b)), 1);
      store_light({behind.r * (clear + own.r), behind.g * (clear + own.g), behind.b * (clear + own.b)}, stack,
                  x);
    } else {
      const float most = blend == Blend::kScreen ? 1 : 0;
      store_light(
          {behind.r + own.r * (1 - at_most(behind.r, most)), behind.g + own.g * (1 - at_most(behind.g, most)),
           behind.b + own.b * (1 - at_most(behind.b, most))},
          stack, x);
    }
  }
}

void sample_line(const Planes& image, glm::vec2 first, glm::vec2 step, Row to, int count) {
  for (int x = 0; x < count; x += kVectorWidth) {
    const Floats index = counting_from(float(x));
    sample_image(image, first.x + step.x * index, first.y + step.y * index, to, x);
  }
}

}  // namespace sky::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sky {

HWY_EXPORT(split_channels);
HWY_EXPORT(is_empty);
HWY_EXPORT(stretch_row);
HWY_EXPORT(plan_stretch);
HWY_EXPORT(copy_row);
HWY_EXPORT(sample_line);
HWY_EXPORT(shade_row);
HWY_EXPORT(blend_row);

void split_channels(const float* texels, glm::vec2 alpha_line, Row to, int count) {
  HWY_DYNAMIC_DISPATCH(split_channels)(texels, alpha_line, to, count);
}
bool is_empty(Row row, int count) { return HWY_DYNAMIC_DISPATCH(is_empty)(row, count); }
void plan_stretch(float start, float step, int count, Stretch& stretch) {
  HWY_DYNAMIC_DISPATCH(plan_stretch)(start, step, count, stretch);
}
void stretch_row(Row from, int channels, const Stretch& stretch, Row to) {
  HWY_DYNAMIC_DISPATCH(stretch_row)(from, channels, stretch, to);
}
void copy_row(RowBetween from, Row to, int count) { HWY_DYNAMIC_DISPATCH(copy_row)(from, to, count); }
void sample_line(const Planes& image, glm::vec2 first, glm::vec2 step, Row to, int count) {
  HWY_DYNAMIC_DISPATCH(sample_line)(image, first, step, to, count);
}
void shade_row(RowBetween field, RowBetween starlight, Strength strength, Row stack, int count) {
  HWY_DYNAMIC_DISPATCH(shade_row)(field, starlight, strength, stack, count);
}
void blend_row(RowBetween sheet, CompositeSettings compositing, Row stack, int count) {
  HWY_DYNAMIC_DISPATCH(blend_row)(sheet, compositing, stack, count);
}

}  // namespace sky
#endif
