#pragma once

#include <optional>
#include "world/roll.hpp"
#include "world/sphere_camera.hpp"

namespace sky {

/// The part of the window that shows the view, in the units of mouse positions.
struct Viewport {
  glm::dvec2 corner{0};
  glm::dvec2 size{1};
  bool tiled = false;  ///< The picture is tileable, and is repeated around the viewport.
  std::optional<SphereCamera> sphere_camera{};  ///< Set while a skybox is previewed.
  bool transparent = false;                     ///< A checkerboard shows through empty space.
  int export_rows = 0;                          ///< The height of the export being previewed, or 0.
  Roll roll{};  ///< Of the flat view. It is level for a camera at a body, whose points are on screen already.

  /// Fills the window. A very flat window shows the middle of a taller viewport, which limits the width of
  /// the view and so the number of stars in it.
  static Viewport filling(glm::dvec2 window) {
    const double height = std::max(window.y, std::ceil(window.x / kWidest));
    return {{0, std::floor((window.y - height) / 2)}, {window.x, height}};
  }
  /// The largest picture of `aspect` in the middle of an area.
  static Viewport fitted(glm::dvec2 centre, glm::dvec2 room, double aspect) {
    aspect = std::clamp(aspect, 1 / kWidest, kWidest);
    const double height = std::max(std::floor(std::min(room.y, room.x / aspect)), kWidest);
    const glm::dvec2 size(std::round(height * aspect), height);
    return {{std::floor(centre.x - size.x / 2), std::floor(centre.y - size.y / 2)}, size};
  }

  /// False for tiles and skyboxes, in which `to_view` and `to_window` do not give the scene's positions.
  bool is_flat_view() const { return !tiled && !sphere_camera; }
  PictureOutline outline() const { return {size, roll}; }
  /// These two give and take points along the sky's axes.
  glm::dvec2 to_view(glm::dvec2 mouse) const { return outline().point_at(mouse - corner); }
  glm::dvec2 to_window(glm::dvec2 point) const { return corner + outline().pixel_of(point); }
  /// Along the screen's axes, as gestures are.
  glm::dvec2 to_screen(glm::dvec2 mouse) const { return from_pixels(mouse - corner, size); }

 private:
  static constexpr double kWidest = 12;
};

}  // namespace sky
