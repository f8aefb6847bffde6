// Several screens show the parts of one picture, which fills the rectangle around them all.
#pragma once

#include <glm/common.hpp>
#include <glm/vec2.hpp>
#include <span>

namespace sky {

/// A screen's place on the desktop, in the desktop's own units, with y down.
struct Screen {
  glm::ivec2 corner{0};  ///< The top left one.
  glm::ivec2 size{1};
  double scale = 1;  ///< Pixels for each unit.

  bool operator==(const Screen&) const = default;
  glm::ivec2 pixels() const { return glm::max(glm::ivec2(glm::round(glm::dvec2(size) * scale)), 1); }
};

/// A rectangle of a picture, in pixels.
struct PicturePart {
  glm::ivec2 whole{1};   ///< The size of the picture.
  glm::ivec2 corner{0};  ///< From the picture's lower left corner to the part's.
  glm::ivec2 size = whole;

  bool operator==(const PicturePart&) const = default;
};

/// There must be at least one.
inline Screen bounds_of(std::span<const Screen> screens) {
  glm::ivec2 low = screens.front().corner, high = low;
  for (const Screen& screen : screens) {
    low = glm::min(low, screen.corner);
    high = glm::max(high, screen.corner + screen.size);
  }
  return {low, high - low};
}

/// What a screen shows of the whole picture, when that is drawn at the screen's own scale.
inline PicturePart part_on(const Screen& screen, const Screen& bounds) {
  const glm::ivec2 whole = Screen{{0, 0}, bounds.size, screen.scale}.pixels(), size = screen.pixels();
  const glm::ivec2 from_top = glm::min(
      glm::ivec2(glm::round(glm::dvec2(screen.corner - bounds.corner) * screen.scale)), whole - size);
  return {whole, {from_top.x, whole.y - from_top.y - size.y}, size};
}

}  // namespace sky
