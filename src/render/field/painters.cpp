#include "render/nebula/nebula_painter.hpp"
#include "render/sights/sight_painter.hpp"

namespace sky {

Painters make_painters() {
  Painters painters;
  painters.push_back(std::make_unique<NebulaPainter>());
  painters.push_back(std::make_unique<SightPainter>());
  return painters;
}

}  // namespace sky
