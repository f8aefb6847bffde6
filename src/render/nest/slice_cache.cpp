#include "render/nest/slice_cache.hpp"

#include <glm/geometric.hpp>

#include "render/nest/nest_uniforms.hpp"

namespace sky {
namespace {

/// Where on screen the point of a slice that was central in the view `from` lies now.
glm::dvec2 carried(const Slice& slice, const View& from, const LayerView& now) {
  const auto travel = [&](const Coordinate& start, const Coordinate& end) {
    return (start.minus(end) * slice.rate * now.parallax).on_screen(0);
  };
  return glm::dvec2(travel(from.x, now.view.x), travel(from.y, now.view.y)) / slice.extent;
}

}  // namespace

double SliceCache::stored_unit() {
  const gl::Capabilities& can = gl::capabilities();
  return can.filters_floats && can.blends_floats ? 1 : 4096;
}

void SliceCache::keep_only(const std::vector<Slice>& slices) {
  for (auto entry = sampled_.begin(); entry != sampled_.end();) {
    const bool wanted = std::any_of(slices.begin(), slices.end(),
                                    [&](const Slice& slice) { return slice.id == entry->first; });
    if (!wanted) spare_.push_back(std::move(entry->second.texture));
    entry = wanted ? std::next(entry) : sampled_.erase(entry);
  }
  for (const Slice& slice : slices) {
    const auto [entry, added] = sampled_.try_emplace(slice.id, Sampled{ScrollingTexture(readback_)});
    if (!added || spare_.empty()) continue;
    entry->second.texture = std::move(spare_.back());
    spare_.pop_back();
  }
}

/// How much a slice needs to be sampled again. It is worth doing above 1. While the stars twinkle, the slice
/// that was sampled longest ago comes first. Otherwise it is the one whose texels are farthest from their
/// proper size.
double SliceCache::staleness(const Request& request, const Slice& slice, const Sampled& sampled) const {
  // Both limits are in doublings. That for shrinking is lower, because a texture soon has too few shrunken
  // texels to cover the frame.
  constexpr double kMostStretch = 0.4;
  constexpr double kMostShrinking = 0.15;
  if (request.twinkling) return double(frame_ - sampled.frame + 1);
  const double stretch = std::log2(sampled.texel / slice.extent / request.grid.step);
  return std::max(stretch / kMostStretch * std::min(2 * slice.presence, 1.0), -stretch / kMostShrinking);
}

/// Marks at most one slice to be sampled again. A zoom stretches the texels of every slice, and renewing one
/// in each frame keeps them all fairly sharp without making any frame slow.
void SliceCache::forget_the_stalest(const Request& request, const std::vector<Slice>& slices) {
  Sampled* stalest = nullptr;
  double worst = 1;
  for (const Slice& slice : slices) {
    Sampled& sampled = sampled_.at(slice.id);
    if (sampled.texel == 0) return;  // A new slice must be sampled, and one is enough for a frame.
    if (const double own = staleness(request, slice, sampled); own > worst) {
      worst = own;
      stalest = &sampled;
    }
  }
  if (stalest != nullptr) stalest->texel = 0;
}

Field SliceCache::sample(Shaders& shaders, const Request& request, const Slice& slice) {
  constexpr double kUnbearableStretch = 4;
  const Rect rect = request.grid.rect();
  const double step = request.grid.step;
  Sampled& sampled = sampled_.at(slice.id);
  glm::dvec2 anchor = carried(slice, sampled.anchor, request.layer_view);
  const double stretch = sampled.texel / slice.extent / step;
  // A slice is started anew if it has just been added or marked as stale, which makes `stretch` 0, or if its
  // texture cannot serve this frame.
  if (stretch < 1 / kRoomToShrink || stretch > kUnbearableStretch ||
      glm::length(anchor) > ScrollingTexture::kFarthestTexel * step ||
      !sampled.texture.holds(Grid::covering(rect, stretch * step).size)) {
    sampled.texture.reset(Grid::covering(rect, step / kRoomToShrink).size, GL_R32F);
    sampled.anchor = request.layer_view.view;
    sampled.texel = step * slice.extent;
    sampled.frame = frame_;
    anchor = {0, 0};
  }
  const auto draw = [&](const Grid& grid, const gl::Canvas& piece) {
    fill(shaders, request.nest, slice, {grid.first, sampled.texel, grid.size}, piece);
    return piece;
  };
  return sampled.texture.cover(Grid::covering(rect, sampled.texel / slice.extent, anchor), anchor, draw);
}

/// Draws a piece of a slice in two steps. The first evaluates a 2x2 block of texels in each fragment, so that
/// the flicker suppression can compare neighbours. The second spreads those blocks over the piece.
void SliceCache::fill(Shaders& shaders, const StarNest& nest, const Slice& slice, const Grid& texels,
                      const gl::Canvas& piece) {
  constexpr double kLargestHalf = 6e4;
  const glm::ivec2 first_block = piece.corner / 2;
  const glm::ivec2 end_block = (piece.corner + piece.size + 1) / 2;
  blocks_.reshape(texels.size / 2, GL_RGBA32F);
  gl::Canvas{blocks_.canvas().framebuffer, end_block - first_block, first_block}.bind();
  const gl::Program& program = shaders.screen("nest/slice.frag");
  const double channel_sum = slice.tint.r + slice.tint.g + slice.tint.b;
  set_grid(program, texels);
  set_fractal(program, nest);
  program.set("flicker_suppression", nest.flicker_suppression);
  program.set("centre", glm::vec3(slice.centre));
  program.set("most_shown",
              std::min(2 * nest.cap / channel_sum, stored_unit() == 1 ? 1e12 : stored_unit() * kLargestHalf));
  program.set("stored_unit", stored_unit());
  program.set("channel_sum", channel_sum);
  shaders.draw_screen();

  piece.bind();
  shaders.screen("nest/unpack.frag").set_texture("blocks", 0, blocks_.texture());
  shaders.draw_screen();
}

std::vector<Field> SliceCache::update(Shaders& shaders, const Request& request,
                                      const std::vector<Slice>& slices) {
  ++frame_;
  keep_only(slices);
  forget_the_stalest(request, slices);
  std::vector<Field> fields;
  fields.reserve(slices.size());
  for (const Slice& slice : slices) fields.push_back(sample(shaders, request, slice));
  return fields;
}

const Planes& SliceCache::planes_of(const Slice& slice) {
  return sampled_.at(slice.id).texture.read_back().planes();
}

}  // namespace sky
