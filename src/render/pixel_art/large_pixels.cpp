#include "render/pixel_art/large_pixels.hpp"

namespace sky {
namespace {

/// The parallax of the backmost nebula or Star Nest, or if there is none the greatest of any layer.
double parallax_to_follow(const Scene& scene) {
  const Layer* followed = nullptr;
  for (const Layer& layer : scene.layers) {
    if (!layer.visible || layer.opacity <= 0) continue;
    if (layer.as<Nebula>() != nullptr || layer.as<StarNest>() != nullptr) return layer.parallax;
    if (followed == nullptr || layer.parallax > followed->parallax) followed = &layer;
  }
  return followed != nullptr ? followed->parallax : 1;
}

}  // namespace

LargePixels::LargePixels(const Scene& scene, const Shot& shot, glm::ivec2 corner, glm::ivec2 tile_size)
    : side(std::max(scene.image.pixel_size, 1)) {
  const glm::ivec2 overhang(0, (side - shot.size.y % side) % side);
  // The index is made even, because tiles agree only if their corners are even. See Renderer::draw_settled.
  first = (corner + overhang) / side / 2 * 2 - 2;
  inset = corner + overhang - first * side;
  grid = {glm::dvec2(first) - (glm::dvec2(shot.size) / 2.0 + glm::dvec2(overhang)) / double(side),
          double(side) / shot.size.y, (inset + tile_size + side - 1) / side + 1};
}

SnappedView::SnappedView(const Scene& scene, double step) : view(scene.view), pixels_come(0) {
  // With less parallax than this, snapping the followed layer to a pixel would make the other layers leap.
  constexpr double kLeastParallax = 0.05;
  const double parallax = parallax_to_follow(scene);
  if (parallax < kLeastParallax) return;
  const WideFloat pixel =
      WideFloat::of(step * exact_exp2(std::floor(view.zoom) - view.zoom), -int(std::floor(view.zoom)));
  glm::dvec2 excess(0);
  for (const int axis : {0, 1}) {
    const GridPlace place = (axis == 0 ? view.x : view.y).on_grid(parallax, pixel);
    excess[axis] = place.fraction - std::round(place.fraction);
    pixels_come[axis] = int((place.cell + uint64_t(std::round(place.fraction))) % 256);
  }
  view = view.panned(-excess * step / parallax);
}

}  // namespace sky
