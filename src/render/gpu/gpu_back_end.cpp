#include "render/gpu/gpu_back_end.hpp"

#include "render/gpu/gpu_nest_cache.hpp"
#include "render/gpu/repainted_field_cache.hpp"

namespace sky {

std::unique_ptr<FieldCache> GpuBackEnd::make_field_cache() const {
  return std::make_unique<RepaintedFieldCache>();
}

std::unique_ptr<NestCache> GpuBackEnd::make_nest_cache() const { return std::make_unique<GpuNestCache>(); }

CacheNeed GpuBackEnd::field_need(const FieldTraits& traits, double coarseness) const {
  // The edge of a planet must stay sharp, so its layer has the full resolution, unless the frame is coarser
  // than usual.
  if (traits.has_limbs) coarseness = std::max(coarseness / kUsualCoarseness, 1.0);
  return {std::max(coarseness * traits.smoothness, 1.0),
          traits.has_limbs ? FieldCache::kBytesATexelOfBodies : FieldCache::kBytesATexel};
}

Sheet GpuBackEnd::draw_sheet(const Frame& frame, const PlannedSheet& planned,
                             const std::optional<Field>& starlight, Targets& targets) {
  const std::optional<Field> own_starlight = planned.traits.takes_starlight ? starlight : std::nullopt;
  Sheet sheet = planned.lenses.empty()
                    ? planned.pass->draw(frame, planned.layers, own_starlight, targets.sheet)
                    : bender_.draw(frame, planned, own_starlight, targets.sheet, targets.unbent);
  sheet.blend = planned.blend;
  sheet.reddening = planned.traits.reddening;
  sheet.exact_colors = planned.traits.exact_colors;
  sheet.blends_in_srgb = planned.traits.blends_in_srgb;
  sheet.ends_backdrop = planned.ends_backdrop;
  if (timer_.enabled)
    timer_.mark((planned.traits.soft ? "shade " : "") + planned.name(), planned.traits.soft);
  return sheet;
}

void GpuBackEnd::draw(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) {
  const Frame soft_frame = frame.for_soft_layers();
  std::optional<Field> starlight;
  if (any_takes_starlight(plan)) {
    starlight = starlight_.draw(shaders_, soft_frame, passes_);
    timer_.mark("starlight");
  }
  // The compositor takes only so many sheets at once. If there are more, each batch is flattened into one
  // sheet, which goes underneath the next batch.
  std::vector<Sheet> sheets;
  size_t drawn = 0;
  while (!plan.empty()) {
    if (!sheets.empty()) sheets = compositor_.flatten(frame, sheets);
    // The short batch comes first and the last one is full. When a single layer is exported (see
    // Shot::only_layer), all its sheets are then in the last batch, where their backdrop is still known.
    const size_t count = (plan.size() - 1) % Compositor::kSheetsAPass + 1;
    for (size_t index = 0; index < count; ++index)
      sheets.push_back(draw_sheet(plan[index].traits.soft ? soft_frame : frame, plan[index], starlight,
                                  targets_[drawn++ % targets_.size()]));
    plan = plan.subspan(count);
  }
  compositor_.develop(frame, sheets, canvas);
}

}  // namespace sky
