#include "render/nebula/nebula_painter.hpp"
#include "render/sights/galaxy_painter.hpp"

namespace sky {

Painters make_painters() {
  Painters painters;
  painters.push_back(std::make_unique<NebulaPainter>());
  painters.push_back(std::make_unique<GalaxyPainter>());
  return painters;
}

}  // namespace sky
