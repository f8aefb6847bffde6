// The flat picture can be turned about its centre. Generators and navigation work along the sky's own axes,
// and the roll is applied only where a point becomes a pixel.
#pragma once

#include <glm/geometric.hpp>

#include "world/angles.hpp"
#include "world/view.hpp"

namespace sky {

/// The same angle, from -180 to 180.
inline double wrapped_degrees(double degrees) { return std::remainder(degrees, 360) + 0.0; }

/// Turns points between the sky's axes and the screen's. A level one leaves every bit of them as it is.
class Roll {
 public:
  Roll() = default;
  /// The picture turns anticlockwise.
  explicit Roll(double degrees) : right_(degrees == 0 ? glm::dvec2(1, 0) : unit_vector(degrees / 360)) {}

  bool operator==(const Roll&) const = default;
  bool is_level() const { return right_ == glm::dvec2(1, 0); }
  /// Whether it is a whole number of quarter turns.
  bool is_square() const { return std::abs(right_.x * right_.y) < 1e-12; }

  glm::dvec2 to_screen(glm::dvec2 point) const { return turned(point, right_.y); }
  glm::dvec2 to_sky(glm::dvec2 point) const { return turned(point, -right_.y); }
  /// These give the rectangle around the turned one.
  Rect to_screen(const Rect& rect) const { return around(rect, right_.y); }
  Rect to_sky(const Rect& rect) const { return around(rect, -right_.y); }

 private:
  glm::dvec2 turned(glm::dvec2 point, double sine) const {
    if (is_level()) return point;
    return {right_.x * point.x - sine * point.y, sine * point.x + right_.x * point.y};
  }
  Rect around(const Rect& rect, double sine) const {
    if (is_level()) return rect;
    const glm::dvec2 centre = turned((rect.low + rect.high) / 2.0, sine), half = (rect.high - rect.low) / 2.0;
    const glm::dvec2 reach = std::abs(right_.x) * half + std::abs(sine) * glm::dvec2(half.y, half.x);
    return {centre - reach, centre + reach};
  }

  glm::dvec2 right_{1, 0};  // Where the sky's x axis points on screen.
};

/// The outline of a picture on the sky. Points are along the sky's axes.
struct PictureOutline {
  glm::dvec2 size{1};  ///< In pixels.
  Roll roll{};

  Rect bounds() const { return roll.to_sky(Rect::of_picture(size)); }
  bool contains(glm::dvec2 point, double margin = 0) const {
    return Rect::of_picture(size).grown(margin).contains(roll.to_screen(point));
  }
  /// From a point to the nearest one in the picture.
  double distance_to(glm::dvec2 point) const {
    const Rect own = Rect::of_picture(size);
    const glm::dvec2 on_screen = roll.to_screen(point);
    return glm::distance(on_screen, glm::clamp(on_screen, own.low, own.high));
  }
  glm::dvec2 pixel_of(glm::dvec2 point) const { return to_pixels(roll.to_screen(point), size); }
  glm::dvec2 point_at(glm::dvec2 pixel) const { return roll.to_sky(from_pixels(pixel, size)); }
};

}  // namespace sky
