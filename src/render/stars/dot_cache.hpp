#pragma once

#include <functional>
#include <map>

#include "render/frame.hpp"
#include "render/sprites.hpp"

namespace sky {

/// Caches one layer's dots while the view only pans. They are kept in rectangular patches that are fixed to
/// the world, so a frame generates and uploads only the patches that come into view.
class DotCache {
 public:
  /// Fills a vector with the dots, in the frame's pixels, of the stars in a rectangle of the screen.
  using Maker = std::function<void(const Rect&, std::vector<Dot>&)>;

  /// Appends patches that hold all dots in `rect`. `map` is the star map that they come from, if any. Behind
  /// `lenses` the stars slide in a pan, so their dots are kept only while the view and the lenses stand
  /// still.
  void cover(const Frame& frame, const Layer& layer, const MapStore::Map& map, const Lenses& lenses,
             const Rect& rect, const Maker& make_dots, std::vector<DotPatch*>& patches);

 private:
  struct Kept {
    DotPatch patch;
    glm::dvec2 made_at{0};  // Where the anchor was when the dots were generated, in pixels.
  };

  bool only_panned(const Frame& frame, const Layer& layer, const LayerView& layer_view,
                   const MapStore::Map& map) const;

  LayerKey key_;
  double opacity_ = 1;
  LayerView anchor_;  // The view from whose centre the patches are counted.
  Grid grid_;
  MapStore::Map map_;
  Lenses lenses_ = Lenses();
  DotPatch whole_;  // All the dots of a frame that did more than pan.
  std::map<std::pair<int, int>, Kept> kept_;
};

}  // namespace sky
