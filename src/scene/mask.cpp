#include "scene/mask.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace sky {

void Mask::declare(Parameters& parameters) {
  parameters.group("Mask");
  parameters.choice("mask", shape, {"none", "disc", "gradient", "image"},
                    "Keeps the layer to one part of the sky; Ctrl+drag slides the layer under it");
  parameters.when(shape == Shape::kImage);
  parameters.add("mask_image", image,
                 "A cut-out, or a picture that is white where the layer shows; it is copied into the scene");
  parameters.when(used());
  parameters.add("mask_radius", radius, {0.02, 4, "heights", Scale::kLog},
                 "The disc's radius, or half the height of the picture or the length of the fade");
  parameters.add("mask_softness", softness, {0, 1}, "How much of that the edge takes up");
  parameters.when(shape == Shape::kGradient || shape == Shape::kImage);
  parameters.add("mask_angle", angle, {-180, 180, "°"}, "Turns the mask; at 0 a gradient fades to the right");
  parameters.when(used());
  parameters.add("mask_invert", invert, "Shows the layer everywhere else");
  parameters.add("mask_x", x, "Where the mask's centre is, in world units to the right");
  parameters.add("mask_y", y, "Where the mask's centre is, in world units up");
  parameters.add("mask_zoom", zoom, {-kMaxZoom, kMaxZoom, "doublings"},
                 "The view's zoom at which the mask has its stated size");
  parameters.label({{"mask", "Mask (where)"},
                    {"mask_image", "Mask picture"},
                    {"mask_radius", "Mask radius"},
                    {"mask_softness", "Mask softness"},
                    {"mask_angle", "Mask direction"},
                    {"mask_invert", "Invert the mask"},
                    {"mask_zoom", "Mask is for zoom"}});
}

MaskInView::MaskInView(const Mask& mask, const View& view, double parallax)
    : centre(glm::clamp(view.locate(mask.x, mask.y, parallax), -1e100, 1e100)),
      radius(mask.radius * exact_exp2(std::clamp(view.zoom - mask.zoom, -60.0, 60.0))),
      axis(exact_cos(mask.angle / 360), exact_sin(mask.angle / 360)),
      mask_(mask) {}

double MaskInView::shape_at(glm::dvec2 point) const {
  const glm::dvec2 offset = (point - centre) / radius;
  const double edge = std::max(mask_.softness, 0.004);
  if (mask_.shape == Mask::Shape::kDisc) return smooth(0.5 + (1 - glm::length(offset)) / (2 * edge));
  const double along = glm::dot(offset, axis);
  if (mask_.shape == Mask::Shape::kGradient) return smooth(0.5 - along / (2 * edge));
  const GreyImage& image = mask_.image;
  if (image.empty()) return 1;
  const glm::dvec2 half(double(image.width()) / image.height(), 1);
  const glm::dvec2 place(along, glm::dot(offset, {-axis.y, axis.x}));
  const glm::dvec2 inside = (half - glm::abs(place)) / (edge / 4);
  if (inside.x <= 0 || inside.y <= 0) return 0;
  const glm::dvec2 share = 0.5 + 0.5 * place / half;
  return image.smooth_at(share.x, share.y) * smooth(inside.x) * smooth(inside.y);
}

double MaskInView::repeated_at(glm::dvec2 point, glm::dvec2 repeat) const {
  constexpr double kFade =
      0.2;  // Of the tile. A gradient has no period, so near each edge it fades into the opposite one.
  const bool endless = mask_.shape == Mask::Shape::kGradient;
  const glm::dvec2 middle = endless ? glm::dvec2(0) : glm::clamp(centre, -repeat / 2.0, repeat / 2.0);
  const glm::dvec2 offset = point - middle - repeat * glm::round((point - middle) / repeat);
  const glm::dvec2 way = (glm::abs(offset / repeat) - 0.5) / (2 * kFade) + 0.5;
  const glm::dvec2 other(smooth(way.x), smooth(way.y));
  double result = 0;
  for (const glm::dvec2 across : {glm::dvec2(0, 0), {1, 0}, {0, 1}, {1, 1}}) {
    const double value = shape_at(middle + offset - across * glm::sign(offset) * repeat);
    const glm::dvec2 share = glm::mix(1.0 - other, other, across);
    result = endless ? result + share.x * share.y * value : std::max(result, value);
  }
  return result;
}

double MaskInView::operator()(glm::dvec2 point, glm::dvec2 repeat) const {
  const double value = repeat.x > 0 ? repeated_at(point, repeat) : shape_at(point);
  return mask_.invert ? 1 - value : value;
}

double MaskInView::toward(glm::dvec3 direction, double sphere_radius) const {
  const glm::dvec2 bearing = centre / sphere_radius;
  if (std::max(std::abs(bearing.x), std::abs(bearing.y)) > kHalfTurn) return (*this)({0, 0}, {0, 0});
  const TangentFrame tangent = TangentFrame::at(bearing);
  glm::dvec2 offset = tangent.place(direction);
  if (mask_.shape == Mask::Shape::kGradient) {
    // It fades across a great circle.
    offset =
        axis * (kHalfTurn / 2 - angle_between(direction, axis.x * tangent.right + axis.y * tangent.up()));
  } else if (offset != glm::dvec2(0)) {
    offset = glm::normalize(offset) * angle_between(direction, tangent.ahead);
  }
  return (*this)(centre + offset * sphere_radius, {0, 0});
}

}  // namespace sky
