// Chris Wellons' parallax tiles: planes from far to near, each with its own tile size, speed and brightness.
#include "stars/nested_tiles.hpp"
#include "world/hash.hpp"

namespace sky {

size_t generate(const ParallaxStars& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars) {
  constexpr float kFullFlux = 4;
  size_t cells = 0;
  for (int plane = 0; plane < settings.planes; ++plane) {
    const double nearness = settings.nearness(plane);
    LayerView own = layer_view;
    const double speed = std::lerp(settings.far_speed, settings.near_speed, nearness);
    own.parallax *= speed;
    // Planes are numbered from the nearest here, so that adding planes does not change the nearest one's
    // stars.
    own.salt = hash(layer_view.salt, settings.planes - 1 - plane);
    const auto brightness = float(std::lerp(settings.far_brightness, settings.near_brightness, nearness));
    if (brightness <= 0 || kFullFlux * to_linear(brightness) < layer_view.least_flux) continue;

    const size_t first = stars.size();
    cells += NestedTiles{settings.tile_heights(plane), settings.stars_per_tile}.generate(own, rect, stars);
    for (size_t index = first; index < stars.size(); ++index) {
      stars[index].speed = float(speed);
      stars[index].brightness *= brightness;
      stars[index].flux = kFullFlux * to_linear(stars[index].brightness);
    }
  }
  return cells;
}

}  // namespace sky
