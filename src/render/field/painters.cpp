#include "render/nebula/nebula_painter.hpp"
#include "render/sights/sight_painter.hpp"

namespace sky {

void clear_field(const gl::Canvas& piece) { gl::clear_piece(piece, {0, 0, 0, glsl::kTransmittanceScale}); }

void clear_around(const gl::Canvas& drawn, const gl::Canvas& piece) {
  if (drawn.size.x == 0 || drawn.size.y == 0) return clear_field(piece);
  const auto clear = [&](glm::ivec2 from, glm::ivec2 to) {
    if (from.x < to.x && from.y < to.y) clear_field({piece.framebuffer, to - from, from});
  };
  const glm::ivec2 low = drawn.corner, high = low + drawn.size, end = piece.corner + piece.size;
  clear(piece.corner, {end.x, low.y});
  clear({piece.corner.x, high.y}, end);
  clear({piece.corner.x, low.y}, {low.x, high.y});
  clear({high.x, low.y}, {end.x, high.y});
}

Painters make_painters() {
  Painters painters;
  painters.push_back(std::make_unique<NebulaPainter>());
  painters.push_back(std::make_unique<SightPainter>());
  return painters;
}

}  // namespace sky
