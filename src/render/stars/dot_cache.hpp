#pragma once

#include <functional>
#include <map>

#include "render/frame.hpp"
#include "render/sprites.hpp"

namespace sky {

/// One layer's dots. While a view only pans they are kept, in patches that are fixed to the world, so that a
/// frame makes and sends only those that come into view.
class DotCache {
 public:
  /// Appends the dots of the stars in a region of the screen, in the frame's pixels.
  using Maker = std::function<void(const Rect&, std::vector<Dot>&)>;

  /// Appends patches that hold all dots in `rect`. `map` is the star map that they come from, if any.
  void cover(const Frame& frame, const Layer& layer, const MapStore::Map& map, const Rect& rect,
             const Maker& make, std::vector<DotPatch*>& patches);

 private:
  struct Kept {
    DotPatch patch;
    glm::dvec2 made_at{0};  // Where the anchor then was, in pixels.
  };

  bool only_panned(const Frame& frame, const Layer& layer, const LayerView& layer_view,
                   const MapStore::Map& map) const;

  Layer layer_;
  LayerView anchor_;
  Grid grid_;
  MapStore::Map map_;
  DotPatch whole_;
  std::map<std::pair<int, int>, Kept> kept_;
};

}  // namespace sky
