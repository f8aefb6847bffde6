// Chris Wellons' parallax tiles: planes from far to near, each with its own tile size, speed and brightness.
#include "stars/nested_tiles.hpp"
#include "world/hash.hpp"

namespace sky {

size_t generate(const ParallaxStars& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars) {
  constexpr float kFullFlux = 4;
  size_t cells = 0;
  for (int plane = 0; plane < settings.planes; ++plane) {
    const double nearness = settings.nearness(plane);
    Vantage own = vantage;
    const double speed = std::lerp(settings.far_speed, settings.near_speed, nearness);
    own.parallax *= speed;
    own.salt = hash(vantage.salt, settings.planes - 1 - plane);  // Adding planes leaves the nearest alone.
    const auto brightness = float(std::lerp(settings.far_brightness, settings.near_brightness, nearness));
    if (brightness <= 0 || kFullFlux * to_linear(brightness) < vantage.least_flux) continue;

    const size_t first = stars.size();
    cells += NestedTiles{settings.tile_heights(plane), settings.stars_per_tile}.generate(own, region, stars);
    for (size_t index = first; index < stars.size(); ++index) {
      stars[index].speed = float(speed);
      stars[index].brightness *= brightness;
      stars[index].flux = kFullFlux * to_linear(stars[index].brightness);
    }
  }
  return cells;
}

}  // namespace sky
