#include "render/nest/nest_pass.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

/// A slice's texture has room for its texels to shrink this much on screen before it is sampled anew.
constexpr double kRoomToShrink = 1.3;

void set_fractal(const gl::Program& program, const StarNest& nest) {
  program.set("iterations", nest.iterations);
  program.set("sparsity", nest.sparsity);
  program.set("fold", nest.frequency_variation);
  const NestAxes axes = nest_axes(nest);
  program.set("sideways", glm::vec3(axes.right));
  program.set("upward", glm::vec2(axes.up));
}

void set_finish(const gl::Program& program, const StarNest& nest, double opacity) {
  program.set("saturation", nest.saturation);
  program.set("cap", nest.cap);
  program.set("opacity", opacity);
}

void set_lights(const gl::Program& program, const StarNest& nest, std::span<const Slice> slices,
                const char* tints_name) {
  std::vector<glm::vec4> tints;
  std::vector<glm::vec4> shadows;
  for (const Slice& slice : slices) {
    tints.push_back(slice.light());
    shadows.emplace_back(nest.dark_matter, slice.shadow, 0, 0);
  }
  program.set(tints_name, tints);
  program.set("shadows", shadows);
}

}  // namespace

void draw_nest(Shaders& shaders, const StarNest& nest, const Vantage& vantage, double opacity,
               const Grid& grid, gl::Target& scratch, gl::Target& target) {
  scratch.reshape(grid.size + (grid.size & 1), GL_RGBA32F);  // Whole 2x2 blocks.
  scratch.canvas().bind();
  const std::vector<Slice> slices = nest_slices(nest, vantage);
  std::vector<glm::vec4> places;
  places.reserve(slices.size());
  for (const Slice& slice : slices) places.emplace_back(slice.centre, slice.extent);
  const gl::Program& program = shaders.screen("nest/settled.frag", define_if(vantage.repeats(), "REPEATS"));
  set_fractal(program, nest);
  set_finish(program, nest, opacity);
  set_lights(program, nest, slices, "tints");
  program.set("slices", int(slices.size()));
  program.set("places", places);
  program.set("repeat", glm::vec2(vantage.repeat));
  program.set("grid", grid.uniform());
  shaders.draw_screen();

  target.reshape(grid.size, GL_RGBA32F);
  target.canvas().bind();
  const gl::Program& suppress = shaders.screen("nest/suppress.frag");
  suppress.set_texture("display", 0, scratch.texture());
  suppress.set("flicker_suppression", nest.flicker_suppression);
  suppress.set("opacity", opacity);
  shaders.draw_screen();
}

double NestCache::bytes_a_texel(const StarNest& nest) {
  const double slices = double(nest.most_slices()) + 1;  // The blocks take as much as one.
  return slices * sizeof(float) * kRoomToShrink * kRoomToShrink + 4 * sizeof(glm::vec4);
}

void NestCache::keep_only(const std::vector<Slice>& slices) {
  for (auto entry = sampled_.begin(); entry != sampled_.end();) {
    const bool wanted = std::any_of(slices.begin(), slices.end(),
                                    [&](const Slice& slice) { return slice.id == entry->first; });
    if (!wanted) spare_.push_back(std::move(entry->second.texture));
    entry = wanted ? std::next(entry) : sampled_.erase(entry);
  }
  for (const Slice& slice : slices) {
    const auto [entry, added] = sampled_.try_emplace(slice.id);
    if (!added || spare_.empty()) continue;
    entry->second.texture = std::move(spare_.back());
    spare_.pop_back();
  }
}

/// A zoom stretches every slice's texels. Renewing one slice a frame keeps them sharp at an even cost.
void NestCache::choose_one_to_resample(const std::vector<Slice>& slices, double step, bool twinkling) {
  Sampled* chosen = nullptr;
  double worst = 1;
  for (const Slice& slice : slices) {
    Sampled& sampled = sampled_[slice.id];
    if (sampled.texel == 0) return;  // A new slice is this frame's work.
    const double stretch = std::log2(sampled.texel / slice.extent / step);
    const double need = twinkling
                            ? double(frame_ - sampled.frame + 1)
                            : std::max(stretch / 0.4 * std::min(2 * slice.presence, 1.0), stretch / -0.15);
    if (need <= worst) continue;
    worst = need;
    chosen = &sampled;
  }
  if (chosen != nullptr) chosen->texel = 0;
}

Field NestCache::sample(Shaders& shaders, const Slice& slice, const Region& region, double step) {
  constexpr double kFarthestTexel = 1e8;
  Sampled& sampled = sampled_[slice.id];
  const auto travel = [&](const Coordinate& from, const Coordinate& to) {
    return (from.minus(to) * slice.rate * vantage_.parallax).on_screen(0);
  };
  glm::dvec2 anchor =
      glm::dvec2(travel(sampled.anchor.x, vantage_.view.x), travel(sampled.anchor.y, vantage_.view.y)) /
      slice.extent;
  const double stretch = sampled.texel / slice.extent / step;
  if (stretch < 1 / kRoomToShrink || stretch > 4 || glm::length(anchor) > kFarthestTexel * step ||
      !sampled.texture.holds(Grid::covering(region, stretch * step).size)) {
    sampled.texture.reset(Grid::covering(region, step / kRoomToShrink).size, GL_R32F);
    sampled.anchor = vantage_.view;
    sampled.texel = step * slice.extent;
    sampled.frame = frame_;
    anchor = {0, 0};
  }

  return sampled.texture.cover(Grid::covering(region, sampled.texel / slice.extent, anchor), anchor,
                               [&](const Grid& grid, const gl::Canvas& piece) {
                                 fill(shaders, slice, {grid.first, sampled.texel, grid.size}, piece);
                               });
}

void NestCache::fill(Shaders& shaders, const Slice& slice, const Grid& texels, const gl::Canvas& piece) {
  const glm::ivec2 first_block = piece.corner / 2;
  blocks_.reshape(texels.size / 2, GL_RGBA32F);
  gl::Canvas{blocks_.canvas().framebuffer, (piece.corner + piece.size + 1) / 2 - first_block, first_block}
      .bind();
  const gl::Program& program = shaders.screen("nest/slice.frag");
  set_fractal(program, nest_);
  program.set("flicker_suppression", nest_.flicker_suppression);
  program.set("centre", glm::vec3(slice.centre));
  const double channels = slice.tint.r + slice.tint.g + slice.tint.b;
  program.set("limits", glm::vec2(std::min(2 * nest_.cap / channels, 1e12), channels));
  program.set("grid", texels.uniform());
  shaders.draw_screen();

  piece.bind();
  shaders.screen("nest/unpack.frag").set_texture("blocks", 0, blocks_.texture());
  shaders.draw_screen();
}

size_t NestCache::group_size() const { return std::min(nest_.most_slices(), kMostFields); }

std::string NestCache::merge_defines(bool first, bool last) const {
  return define_list("SLICES", "SLICE", group_size()) + define_if(nest_.dark_matter > 0, "DARK_MATTER") +
         define_if(first, "FIRST") + define_if(last, "LAST");
}

/// The number of groups changes in a zoom, and linking a program then would be a stutter.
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
    set_finish(program, nest_, opacity);
    program.set("temporal_blend", blend);
    program.set_texture("nearer", kMostFields, sums_[1].texture());
    program.set_texture("previous", kMostFields + 1, frames_[1].texture());
    shaders.draw_screen();
  }
}

void NestCache::update(Shaders& shaders, const StarNest& nest, const Vantage& vantage, double opacity,
                       const Region& region, double step) {
  const Grid grid = Grid::covering(region, step);
  const bool same_sky = nest == nest_ && vantage.salt == vantage_.salt &&
                        vantage.parallax == vantage_.parallax && grid.size == field_.grid.size &&
                        step == field_.grid.step;
  const bool twinkling = nest.twinkle > 0 && vantage.view == vantage_.view && vantage.time != vantage_.time;
  const bool jumped = std::abs(vantage.view.zoom - vantage_.view.zoom) > 1 ||
                      glm::length(vantage.view.locate(vantage_.view.x, vantage_.view.y)) > 0.5;
  if (grid.size != field_.grid.size || nest.most_slices() != nest_.most_slices()) {
    sampled_.clear();
    spare_.clear();
  }
  nest_ = nest;
  vantage_ = vantage;
  ++frame_;

  const std::vector<Slice> slices = nest_slices(nest, vantage);
  if (!same_sky) {
    keep_only({});
    link_programs(shaders);
  }
  keep_only(slices);
  choose_one_to_resample(slices, step, twinkling);
  std::vector<Field> fields;
  fields.reserve(slices.size());
  for (const Slice& slice : slices) fields.push_back(sample(shaders, slice, grid.region(), step));

  std::swap(frames_[0], frames_[1]);
  frames_[1].reshape(grid.size, GL_RGBA32F);
  if (!same_sky) frames_[1].clear();
  field_ = {frames_[0].texture(), grid};
  merge(shaders, slices, fields, opacity, same_sky && !jumped ? nest.temporal_blend : 0);
}

}  // namespace sky
