#pragma once

#include <list>

#include "render/frame.hpp"
#include "render/shaders.hpp"

namespace sky {

/// Draws, in false colours, the density that remains on a star map after its stars have been placed.
class HeatMap {
 public:
  /// Blends into the bound target.
  void draw(Shaders& shaders, const Frame& frame, const Layer& layer, const MapStore::Map& map);

 private:
  struct Raster {
    MapStore::Map map;
    size_t stars = 0;
    gl::Target texture;
  };

  GLuint texture_for(const MapStore::Map& map, size_t stars, bool moving);

  std::list<Raster> rasters_;  // The newest first.
};

}  // namespace sky
