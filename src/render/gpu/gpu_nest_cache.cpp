#include "render/gpu/gpu_nest_cache.hpp"

#include "render/nest/nest_uniforms.hpp"

namespace sky {

std::string GpuNestCache::merge_defines(bool first, bool last) const {
  return define_list("SLICES", "SLICE", group_size()) + define_if(nest_.dark_matter > 0, "DARK_MATTER") +
         define_if(first, "FIRST") + define_if(last, "LAST") + define_if(last && mask_.used(), "MASKED");
}

void GpuNestCache::start_afresh(Shaders& shaders) {
  frames_[0].reshape(field_.grid.size, GL_RGBA32F);
  frames_[0].clear();
  // Every variant of the merging program is linked in advance. The number of groups of slices changes during
  // a zoom, and linking a program at that moment would cause a stutter.
  if (nest_.most_slices() <= group_size()) return;
  for (const bool first : {false, true}) {
    for (const bool last : {false, true})
      shaders.screen("nest/merge.frag", merge_defines(first, last) + define_fields(group_size()));
  }
}

void GpuNestCache::merge(Shaders& shaders, std::vector<Slice> slices, std::vector<Field> fields,
                         double opacity, double blend) {
  std::swap(frames_[0], frames_[1]);
  field_.texture = frames_[0].texture();
  // Empty slices fill up the last group, so that one program serves any number.
  const size_t count = group_size();
  slices.resize((slices.size() + count - 1) / count * count);
  fields.resize(slices.size(), Field(fields.front()));
  for (size_t first = 0; first < slices.size(); first += count) {
    const bool last = first + count == slices.size();
    std::swap(sums_[0], sums_[1]);
    gl::Target& target = last ? frames_[0] : sums_[0];
    target.reshape(field_.grid.size, GL_RGBA32F);
    target.canvas().bind();
    const gl::Program& program = shaders.sampling("nest/merge.frag", merge_defines(first == 0, last),
                                                  std::span(fields).subspan(first, count), field_.grid);
    set_lights(program, nest_, std::span(slices).subspan(first, count), "field_extras");
    set_finish(program, nest_);
    program.set("opacity", opacity);
    program.set("stored_unit", SliceCache::stored_unit());
    program.set("temporal_blend", blend);
    program.set_texture("nearer", kMostFields, sums_[1].texture());
    program.set_texture("previous", kMostFields + 1, frames_[1].texture());
    if (last) mask_.send(program, kMostFields + 2, field_.grid);
    shaders.draw_screen();
  }
}

}  // namespace sky
