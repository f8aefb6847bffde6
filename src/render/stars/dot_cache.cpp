#include "render/stars/dot_cache.hpp"

#include <glm/geometric.hpp>

namespace sky {

bool DotCache::only_panned(const Frame& frame, const Layer& layer, const LayerView& layer_view,
                           const MapStore::Map& map) const {
  // parallax_stars cannot be cached, because its planes pan at different speeds, and a patch moves as one.
  return frame.moving() && !layer_view.loop && !anchor_.loop && layer.as<ParallaxStars>() == nullptr &&
         frame.key_of(layer) == key_ && layer.opacity == opacity_ && map == map_ &&
         layer_view.view.zoom == anchor_.view.zoom &&
         (!layer.twinkles() || layer_view.time == anchor_.time) && frame.grid == grid_;
}

void DotCache::cover(const Frame& frame, const Layer& layer, const MapStore::Map& map, const Lenses& lenses,
                     const Rect& rect, const Maker& make_dots, std::vector<DotPatch*>& patches) {
  constexpr double kFarthest = 1e6;  // In view heights.
  // Patches grow with the view, so that even a very wide or tall one has only about eight along each side.
  const glm::dvec2 side = glm::max((rect.high - rect.low) / 8.0, 0.25);
  const LayerView layer_view = frame.layer_view(layer);
  const glm::dvec2 anchor = layer_view.view.locate(anchor_.view.x, anchor_.view.y) * layer_view.parallax;
  // While anything but the pan is changing, patches would last for one frame only, so all the dots are
  // generated as a single batch. Patches are started once a frame differs from this one by a pan alone.
  const bool reusable = only_panned(frame, layer, layer_view, map) && lenses.bends_like(lenses_);
  if (reusable && !lenses.empty() && layer_view.view == anchor_.view) return patches.push_back(&whole_);
  if (!reusable || !lenses.empty() || !(glm::length(anchor) < kFarthest)) {
    lenses_ = lenses;
    key_ = frame.key_of(layer);
    opacity_ = layer.opacity;
    anchor_ = layer_view;
    grid_ = frame.grid;
    map_ = map;
    kept_.clear();
    whole_.dots.clear();
    whole_.sent = false;
    make_dots(rect, whole_.dots);
    return patches.push_back(&whole_);
  }

  const glm::dvec2 anchor_in_pixels = frame.grid.roll.to_screen(anchor) / frame.grid.step;
  const glm::ivec2 first(glm::floor((rect.low - anchor) / side));
  const glm::ivec2 last(glm::floor((rect.high - anchor) / side));
  std::erase_if(kept_, [&](const auto& entry) {
    const glm::ivec2 place(entry.first.first, entry.first.second);
    return glm::clamp(place, first - 1, last + 1) != place;
  });
  for (glm::ivec2 place = first; place.y <= last.y; ++place.y) {
    for (place.x = first.x; place.x <= last.x; ++place.x) {
      const auto [entry, added] = kept_.try_emplace({place.x, place.y});
      Kept& kept = entry->second;
      if (added) {
        make_dots({anchor + glm::dvec2(place) * side, anchor + glm::dvec2(place + 1) * side},
                  kept.patch.dots);
        kept.made_at = anchor_in_pixels;
      }
      kept.patch.offset = anchor_in_pixels - kept.made_at;
      patches.push_back(&kept.patch);
    }
  }
}

}  // namespace sky
