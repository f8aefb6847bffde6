#include "render/software/nest_merge.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "render/software/nest_merge_simd.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>

#include "render/cpu/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace sky::HWY_NAMESPACE {

void add_slice_row(RowBetween cubed, const StarNest& nest, const Slice& slice, Row sum, int count) {
  const glm::vec3 tint(slice.light());
  const float haze = slice.light().a;
  const bool shadows = nest.dark_matter > 0 && slice.shadow > 0;
  for (int x = 0; x < count; x += kVectorWidth) {
    const Floats activity = load(cubed, 0, x);
    Floats hidden = load(sum[3] + x);
    if (shadows) {
      const Floats squared = hn::Exp(Tag(), (2 / 3.0F) * hn::Log(Tag(), 1e-6F + activity));
      hidden += float(slice.shadow) * (1 - hidden) *
                at_least(float(nest.dark_matter) - glsl::kDarkMatterClearing * squared, 0);
      store(hidden, sum[3] + x);
    }
    for (int channel = 0; channel < 3; ++channel)
      add_to(sum[channel] + x, (1 - hidden) * (haze + tint[channel] * activity));
  }
}

/// The share of a pixel that the layer's mask leaves, as in nest/mask.glsl.
HWY_INLINE Floats kept_by_mask(Floats shown, Floats brightest) {
  const Floats way = clamped(shown * mix(glsl::kMaskFavour * brightest, all(1), shown), 0, 1);
  return way * way * (3 - 2 * way);
}

void finish_nest_row(Row sum, RowBetween mask, const StarNest& nest, float opacity, float blend, Row frame,
                     int count) {
  const auto saturation = float(nest.saturation);
  const auto cap = float(nest.cap);
  for (int x = 0; x < count; x += kVectorWidth) {
    const Rgb light{load(sum[0] + x), load(sum[1] + x), load(sum[2] + x)};
    const Floats grey =
        (1 - saturation) * hn::Sqrt(light.r * light.r + light.g * light.g + light.b * light.b);
    Floats kept = all(1);
    if (mask.below.first != nullptr)
      kept = kept_by_mask(load(mask, 0, x),
                          clamped(grey + saturation * hn::Max(light.r, hn::Max(light.g, light.b)), 0, cap));
    for (int channel = 0; channel < 3; ++channel) {
      const Floats now =
          root(opacity * to_linear(kept * clamped(grey + saturation * load(sum[channel] + x), 0, cap)));
      store(mix(now, at_least(-glsl::kTrailLoss + load(frame[channel] + x), 0), all(blend)),
            frame[channel] + x);
    }
  }
}

}  // namespace sky::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sky {

HWY_EXPORT(add_slice_row);
HWY_EXPORT(finish_nest_row);

void add_slice_row(RowBetween cubed, const StarNest& nest, const Slice& slice, Row sum, int count) {
  HWY_DYNAMIC_DISPATCH(add_slice_row)(cubed, nest, slice, sum, count);
}
void finish_nest_row(Row sum, RowBetween mask, const StarNest& nest, float opacity, float blend, Row frame,
                     int count) {
  HWY_DYNAMIC_DISPATCH(finish_nest_row)(sum, mask, nest, opacity, blend, frame, count);
}

}  // namespace sky
#endif
