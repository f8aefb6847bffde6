#include "render/lensing/lens_tables.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "render/lensing/lens_tables_simd.cpp"
#include <hwy/foreach_target.h>

#include "render/cpu/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace sky::HWY_NAMESPACE {

/// The counterpart of Lens::source_of.
void add_lens_to_row(const SourceTable& table, glm::dvec2 first, double step, Row sources, int count) {
  const glm::vec2 start(first - table.lens.centre()), parallax(table.lens.parallax());
  const auto reach = float(table.lens.reach()), shadow = float(table.lens.shadow());
  for (int x = 0; x < count; x += kVectorWidth) {
    const Floats right = start.x + float(step) * counting_from(float(x)) + load(sources[0] + x);
    const Floats up = start.y + load(sources[1] + x);
    const Floats radius = hn::Sqrt(right * right + up * up);
    const auto is_bent = hn::And(radius > all(shadow), radius < all(reach));
    if (hn::AllFalse(Tag(), is_bent)) continue;
    const Floats place =
        float(kLensTableSteps) * hn::Sqrt(clamped((1 / (reach - shadow)) * (-shadow + radius), 0, 0.99999F));
    const auto index = hn::ConvertTo(IntTag(), place);
    const Floats scale = between_neighbours(table.scales.data(), index, place - hn::ConvertTo(Tag(), index));
    const Floats reaches = (1 / reach) * scale * radius;
    const Floats within = at_least(1 - reaches * reaches, 0);
    add_to(sources[0] + x, hn::IfThenElseZero(is_bent, (-1 + scale) * right + parallax.x * within * within));
    add_to(sources[1] + x, hn::IfThenElseZero(is_bent, (-1 + scale) * up + parallax.y * within * within));
    store(hn::IfThenElse(hn::And(is_bent, scale < all(0)), all(1), load(sources[2] + x)), sources[2] + x);
  }
}

void sample_at_offsets(const Planes& image, glm::vec2 first, float step, float scale, Row offsets, Row result,
                       int count) {
  for (int x = 0; x < count; x += kVectorWidth) {
    const Floats right = load(offsets[0] + x), up = load(offsets[1] + x);
    if (hn::AllTrue(Tag(), hn::And(right == all(0), up == all(0)))) continue;
    sample_image(image, first.x + step * counting_from(float(x)) + scale * right, first.y + scale * up,
                 result, x);
  }
}

}  // namespace sky::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sky {

HWY_EXPORT(add_lens_to_row);
HWY_EXPORT(sample_at_offsets);

void add_lens_to_row(const SourceTable& table, glm::dvec2 first, double step, Row sources, int count) {
  HWY_DYNAMIC_DISPATCH(add_lens_to_row)(table, first, step, sources, count);
}
void sample_at_offsets(const Planes& image, glm::vec2 first, float step, float scale, Row offsets, Row result,
                       int count) {
  HWY_DYNAMIC_DISPATCH(sample_at_offsets)(image, first, step, scale, offsets, result, count);
}

}  // namespace sky
#endif
