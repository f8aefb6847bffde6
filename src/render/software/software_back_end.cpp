#include "render/software/software_back_end.hpp"

#include "render/software/lagging_field_cache.hpp"
#include "render/software/software_nest_cache.hpp"

namespace sky {

std::unique_ptr<FieldCache> SoftwareBackEnd::make_field_cache() const {
  return std::make_unique<LaggingFieldCache>(staging_);
}

std::unique_ptr<NestCache> SoftwareBackEnd::make_nest_cache() const {
  return std::make_unique<SoftwareNestCache>();
}

CacheNeed SoftwareBackEnd::field_need(const FieldTraits& traits, double coarseness) const {
  // Bodies are as coarse as the rest, and their edges are sharpened afterwards. See cpu/limbs.hpp.
  const double finer = coarseness > 1 ? traits.finer_in_parts : 1;
  return {std::max(coarseness * traits.smoothness, 1.0), FieldCache::kBytesATexel / (finer * finer)};
}

bool SoftwareBackEnd::can_draw(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) const {
  return frame.ray_map == nullptr && CpuCompositor::serves(frame.shot, canvas) &&
         std::none_of(plan.begin(), plan.end(), [](const auto& sheet) { return sheet.traits.needs_gl; });
}

void SoftwareBackEnd::draw(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) {
  const Frame soft_frame = frame.for_soft_layers();
  const CpuField starlight = any_takes_starlight(plan) ? starlight_.splat(soft_frame, passes_) : CpuField();
  timer_.mark("starlight");
  std::vector<DrawList> draw_lists(plan.size());
  bent_.resize(plan.size());
  // Record the stars first. Recording a soft sheet reads its cache back, and so waits for GL, which is still
  // painting.
  for (const bool soft : {false, true}) {
    for (size_t index = 0; index < plan.size(); ++index) {
      const PlannedSheet& planned = plan[index];
      if (planned.traits.soft != soft) continue;
      const Frame& own = soft ? soft_frame : frame;
      draw_lists[index] = planned.lenses.empty() ? planned.pass->record(own, planned.layers)
                                                 : bender_.record(own, planned, bent_[index]);
      draw_lists[index].compositing.blend = planned.blend;
      draw_lists[index].compositing.reddening = float(planned.traits.reddening);
      draw_lists[index].exact_colors = planned.traits.exact_colors;
      draw_lists[index].blends_in_srgb = planned.traits.blends_in_srgb;
      if (timer_.enabled) timer_.mark((soft ? "read " : "") + planned.name(), soft);
    }
  }
  compositor_.develop(frame, draw_lists, starlight, canvas);
}

}  // namespace sky
