#pragma once

#include "scene/parameter.hpp"
#include "world/sphere.hpp"
#include "world/view.hpp"

namespace sky {

/// Where a layer shows. It has a place in the world, as a sun has.
struct Mask {
  enum class Shape { kNone, kDisc, kGradient, kImage };

  Shape shape = Shape::kNone;
  Coordinate x;
  Coordinate y;
  double zoom = 0;
  double radius = 0.45;
  double softness = 0.6;
  double angle = 0;
  bool invert = false;
  GreyImage image;

  bool operator==(const Mask&) const = default;
  bool used() const { return shape != Shape::kNone; }
  void declare(Parameters& parameters);
};

/// A mask as one view has it.
class MaskInView {
 public:
  MaskInView(const Mask& mask, const View& view, double parallax);
  /// From 0 to 1. `repeat` is as in LayerView.
  double operator()(glm::dvec2 point, glm::dvec2 repeat) const;

  /// The same on a sphere whose radius is so many view heights. The mask's centre is then a bearing.
  double toward(glm::dvec3 direction, double sphere_radius) const;

  glm::dvec2 centre;
  double radius;
  glm::dvec2 axis;  ///< The way in which a gradient fades, and a picture's right.

 private:
  double shape_at(glm::dvec2 point) const;
  double repeated_at(glm::dvec2 point, glm::dvec2 repeat) const;

  Mask mask_;
};

}  // namespace sky
