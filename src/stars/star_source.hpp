#pragma once

#include <optional>
#include <span>

#include "scene/scene.hpp"
#include "sights/sight_kind.hpp"
#include "stars/cluster_mask.hpp"
#include "stars/map_store.hpp"

namespace sky {

/// Whether to wait for a star map that is still being placed, or to make do with the last one.
enum class MapWaiting { kWait, kUseLatest };

/// Whether a layer's type has stars that can be listed.
bool has_stars(const Layer& layer);

/// Lists the stars of any layer in the flat sky. It calls the layer's generator, thins the result by the
/// layer's clustering and mask, cross-fades it in a film that loops, and repeats it if the picture must tile.
class StarSource {
 public:
  explicit StarSource(MapStore& maps) : maps_(maps) {}

  /// The stars whose centres lie in `rect`; none for a layer that has no stars. The span is valid until the
  /// next call.
  std::span<const Star> stars(const Layer& layer, const LayerView& layer_view, const Rect& rect,
                              MapWaiting map_waiting = MapWaiting::kWait);
  /// The placed stars of a star map. With kUseLatest, this is null until a first map is ready.
  MapStore::Map map(const StarMap& settings, const LayerView& layer_view, MapWaiting map_waiting);

 private:
  /// Lists both the present stars and those of one loop earlier. As the loop goes on, the former fade out and
  /// the latter fade in, each star at a moment of its own.
  void cross_fade(const Layer& layer, const LayerView& layer_view, const Rect& rect, MapWaiting map_waiting);
  void append(const Layer& layer, const LayerView& layer_view, const Rect& rect, MapWaiting map_waiting);

  MapStore& maps_;
  ClusterMask mask_;
  std::vector<Star> stars_;
};

/// A star as it is reported to the user, in a table of stars or after a click.
struct ListedStar {
  const Layer* layer = nullptr;
  uint64_t id = 0;
  glm::dvec2 pixel{0};  ///< From the top left corner.
  float brightness = 0;

  /// Empty for halo stars and suns, whose colours are set and not derived.
  std::optional<double> temperature() const;
};

/// Visits the stars of the visible layers in a picture of `size`, back to front, in bounded memory.
void for_each_star(const Scene& scene, glm::ivec2 size, MapStore& maps,
                   const std::function<void(const ListedStar&)>& visit);

/// The star that a click at `pixel` most likely means: near, and bright for its distance.
std::optional<ListedStar> pick_star(const Scene& scene, glm::dvec2 size, glm::dvec2 pixel, MapStore& maps);

}  // namespace sky
