#include "render/nest/nest_cache.hpp"

#include <glm/geometric.hpp>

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

void NestCache::update(Shaders& shaders, const Frame& frame, const Layer& layer, double step) {
  const StarNest& nest = *layer.as<StarNest>();
  const LayerView layer_view = frame.layer_view(layer);
  const Grid grid = Grid::covering(frame.grid.rect(), step);
  const bool same_sky = shows_the_same(nest, layer_view, grid);
  // A cached slice shows the twinkle only when it is sampled again, which is done while the view stands
  // still.
  const bool twinkling =
      nest.twinkle > 0 && layer_view.view == last_view_.view && layer_view.time != last_view_.time;
  const double blend = same_sky && !is_jump(last_view_.view, layer_view.view) ? nest.temporal_blend : 0;
  if (grid.size != field_.grid.size || nest.most_slices() != nest_.most_slices())
    slices_ = SliceCache(readback_);
  mask_.update(frame, layer, 3 * step);
  nest_ = nest;
  last_view_ = layer_view;
  field_.grid = grid;
  if (!same_sky) {
    slices_.forget();
    start_afresh(shaders);
  }
  const std::vector<Slice> slices = nest_slices(nest, layer_view);
  merge(shaders, slices, slices_.update(shaders, {nest, layer_view, grid, twinkling}, slices), layer.opacity,
        blend);
}

}  // namespace sky
