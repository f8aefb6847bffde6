#include "render/nebula/nebula_painter.hpp"

namespace sky {

Painters make_painters() {
  Painters painters;
  painters.push_back(std::make_unique<NebulaPainter>());
  return painters;
}

}  // namespace sky
