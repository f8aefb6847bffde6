#include "render/nebula/nebula_painter.hpp"
#include "render/sights/sight_painter.hpp"

namespace sky {

void clear_field(const gl::Canvas& piece) {
  const std::array<float, 4> empty{0, 0, 0, glsl::kTransmittanceScale};
  piece.bind();
  glEnable(GL_SCISSOR_TEST);
  glScissor(piece.corner.x, piece.corner.y, piece.size.x, piece.size.y);
  glClearBufferfv(GL_COLOR, 0, empty.data());
  glDisable(GL_SCISSOR_TEST);
}

Painters make_painters() {
  Painters painters;
  painters.push_back(std::make_unique<NebulaPainter>());
  painters.push_back(std::make_unique<SightPainter>());
  return painters;
}

}  // namespace sky
