// Lengths on screen are in view heights from the view's centre, with y up.
#pragma once

#include <algorithm>
#include <glm/common.hpp>
#include <glm/vec2.hpp>

#include "world/coordinate.hpp"

namespace sky {

inline constexpr double kMaxZoom = 4000;
/// A "pixel" in a parameter is this fraction of the view's height, at every resolution.
inline constexpr double kReferenceHeight = 1080;
/// Counts "per view" and lengths "of the long side" refer to this shape, so a wider window shows more sky.
inline constexpr double kReferenceAspect = 16.0 / 9.0;

/// Where the camera is. At zoom 0 the view is one world unit high; each unit of zoom halves that.
struct View {
  Coordinate x;
  Coordinate y;
  double zoom = 0;

  bool operator==(const View&) const = default;

  View panned(glm::dvec2 heights) const { return {x.moved(heights.x, zoom), y.moved(heights.y, zoom), zoom}; }

  /// The view at another zoom, with the point `about` staying where it is on screen.
  View zoomed_to(double new_zoom, glm::dvec2 about = {0, 0}) const {
    View pivot = panned(about);
    pivot.zoom = std::clamp(new_zoom, -kMaxZoom, kMaxZoom);
    return pivot.panned(-about);
  }

  /// Where a world place appears on screen, in a layer with this parallax.
  glm::dvec2 locate(const Coordinate& place_x, const Coordinate& place_y, double parallax = 1) const {
    return {place_x.minus(x, parallax).on_screen(zoom), place_y.minus(y, parallax).on_screen(zoom)};
  }
};

/// A rectangle on screen that holds its low edges and not its high ones.
struct Rect {
  glm::dvec2 low{0};
  glm::dvec2 high{0};

  static Rect of_picture(glm::ivec2 size) {
    const glm::dvec2 half(0.5 * size.x / size.y, 0.5);
    return {-half, half};
  }
  Rect grown(double margin) const { return {low - margin, high + margin}; }
  Rect scaled(double factor) const { return {low * factor, high * factor}; }
  /// The rectangle around both.
  Rect joined(const Rect& other) const { return {glm::min(low, other.low), glm::max(high, other.high)}; }
  /// What both hold, which may be empty.
  Rect cut_to(const Rect& other) const { return {glm::max(low, other.low), glm::min(high, other.high)}; }
  bool empty() const { return low.x >= high.x || low.y >= high.y; }
  bool contains(glm::dvec2 point) const {
    return point.x >= low.x && point.x < high.x && point.y >= low.y && point.y < high.y;
  }
};

/// From view heights to pixels from the top left corner, and back.
inline glm::dvec2 to_pixels(glm::dvec2 point, glm::dvec2 size) {
  return {size.x / 2 + point.x * size.y, size.y / 2 - point.y * size.y};
}
inline glm::dvec2 from_pixels(glm::dvec2 pixel, glm::dvec2 size) {
  return {(pixel.x - size.x / 2) / size.y, (size.y / 2 - pixel.y) / size.y};
}

}  // namespace sky
