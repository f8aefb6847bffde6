#include "render/nest/nest_cache.hpp"

#include <glm/geometric.hpp>

#include "render/cpu/row_sampler.hpp"
#include "render/nest/nest_merge.hpp"
#include "render/nest/nest_uniforms.hpp"
#include "tasks/executor.hpp"

namespace sky {
namespace {

/// Whether the view has moved so far that blending with the previous frame would leave a ghost image.
bool is_jump(const View& from, const View& to) {
  return std::abs(to.zoom - from.zoom) > 1 || glm::length(to.locate(from.x, from.y)) > 0.5;
}

}  // namespace

double NestCache::bytes_a_texel(const StarNest& nest) {
  // The texture of 2x2 blocks, through which slices are drawn, takes as much memory as one more slice.
  const double slices = double(nest.most_slices()) + 1;
  return slices * sizeof(float) * std::pow(SliceCache::kRoomToShrink, 2) + 4 * sizeof(glm::vec4);
}

bool NestCache::shows_the_same(const StarNest& nest, const LayerView& layer_view, const Grid& grid) const {
  return !layer_view.loop && !last_view_.loop && nest == nest_ && layer_view.salt == last_view_.salt &&
         layer_view.parallax == last_view_.parallax && grid.size == field_.grid.size &&
         grid.step == field_.grid.step;
}

size_t NestCache::group_size() const { return std::min(nest_.most_slices(), kMostFields); }

std::string NestCache::merge_defines(bool first, bool last) const {
  return define_list("SLICES", "SLICE", group_size()) + define_if(nest_.dark_matter > 0, "DARK_MATTER") +
         define_if(first, "FIRST") + define_if(last, "LAST") + define_if(last && mask_.used(), "MASKED");
}

/// Links every variant of the merging program in advance. The number of groups of slices changes during a
/// zoom, and linking a program at that moment would cause a stutter.
void NestCache::link_programs(Shaders& shaders) const {
  if (nest_.most_slices() <= group_size()) return;
  for (const bool first : {false, true}) {
    for (const bool last : {false, true})
      shaders.screen("nest/merge.frag", merge_defines(first, last) + define_fields(group_size()));
  }
}

void NestCache::merge(Shaders& shaders, std::vector<Slice> slices, std::vector<Field> fields, double opacity,
                      double blend) {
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

void NestCache::merge_on_cpu(std::span<const Slice> slices, std::span<const Field> fields, double opacity,
                             double blend) {
  constexpr int kBandRows = 16;
  const Grid& grid = field_.grid;
  std::vector<const Planes*> planes;
  for (const Slice& slice : slices) planes.push_back(&slices_.planes_of(slice));
  merged_.reshape(grid.size, ReadbackCache::Texels::kLight);
  std::vector<std::pair<RowSampler, Planes>> scratch(tasks::worker_count());
  tasks::parallel_for(size_t(grid.size.y + kBandRows - 1) / kBandRows, [&](size_t index, size_t worker) {
    const int first = int(index) * kBandRows;
    const Grid band = grid.part({0, {grid.size.x, std::min(kBandRows, grid.size.y - first)}, {0, first}});
    auto& [sampler, sum] = scratch[worker];
    sum.reshape(band.size);
    sum.clear();
    for (size_t slice = 0; slice < slices.size(); ++slice) {
      sampler.start(*planes[slice], fields[slice].grid, band);
      for (int y = 0; y < band.size.y; ++y)
        add_slice_row(sampler.row(y), nest_, slices[slice], sum.row(y), band.size.x);
    }
    if (mask_.used()) sampler.start(*mask_.on_cpu().planes, mask_.on_cpu().grid, band);
    for (int y = 0; y < band.size.y; ++y)
      finish_nest_row(sum.row(y), mask_.used() ? sampler.row(y) : RowBetween(), nest_, float(opacity),
                      float(blend), merged_.planes().row(first + y), band.size.x);
  });
}

void NestCache::update(Shaders& shaders, const Frame& frame, const Layer& layer, double step) {
  const StarNest& nest = *layer.as<StarNest>();
  const LayerView layer_view = frame.layer_view(layer);
  const Grid grid = Grid::covering(frame.grid.rect(), step);
  const bool same_sky =
      std::exchange(on_cpu_, frame.on_cpu) == frame.on_cpu && shows_the_same(nest, layer_view, grid);
  // A cached slice shows the twinkle only when it is sampled again, which is done while the view stands
  // still.
  const bool twinkling =
      nest.twinkle > 0 && layer_view.view == last_view_.view && layer_view.time != last_view_.time;
  const double blend = same_sky && !is_jump(last_view_.view, layer_view.view) ? nest.temporal_blend : 0;
  if (grid.size != field_.grid.size || nest.most_slices() != nest_.most_slices()) slices_ = {};
  mask_.update(frame, layer, 3 * step);
  nest_ = nest;
  last_view_ = layer_view;
  if (!same_sky) {
    slices_.forget();
    if (!on_cpu_) link_programs(shaders);
  }
  const std::vector<Slice> slices = nest_slices(nest, layer_view);
  const std::vector<Field> fields =
      slices_.update(shaders, {nest, layer_view, grid, twinkling, on_cpu_}, slices);
  field_.grid = grid;
  if (on_cpu_) return merge_on_cpu(slices, fields, layer.opacity, blend);

  std::swap(frames_[0], frames_[1]);
  frames_[1].reshape(grid.size, GL_RGBA32F);
  if (!same_sky) frames_[1].clear();
  field_ = {frames_[0].texture(), grid};
  merge(shaders, slices, fields, layer.opacity, blend);
}

}  // namespace sky
