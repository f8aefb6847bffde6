#include "render/lensing/frame_lenses.hpp"

#include "render/frame.hpp"

namespace sky {

FrameLenses::FrameLenses(const Frame& frame) {
  // A star that far outside the picture may still throw its glare or its streak into it. The search covers
  // the whole picture and not the tile, so that all tiles have the same lenses.
  constexpr double kMargin = 1;
  const Search search = Lenses::search_for(frame.picture().grown(kMargin));
  const std::vector<Layer>& layers = frame.scene.layers;
  Lenses lenses(frame.ray_map != nullptr ? frame.ray_map->radius() : 0);
  before_.emplace(layers.size(), lenses);
  for (size_t index = layers.size(); index-- > 1;) {
    const Layer& layer = layers[index];
    if (layer.as<BlackHoles>() == nullptr || !layer.visible) continue;
    lenses.add_behind(layer,
                      frame.ray_map != nullptr ? sights_on_sphere(frame.scene, layer, Cap(),
                                                                  search.least_radius, search.most_radius)
                                               : frame.sights(layer, search),
                      frame.layer_view(layer).repeat);
    before_.emplace(index, lenses);
  }
}

}  // namespace sky
