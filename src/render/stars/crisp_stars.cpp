#include "render/stars/crisp_stars.hpp"

#include <glm/geometric.hpp>

#include "world/hash.hpp"

namespace sky {
namespace {

Dot one_pixel(glm::vec2 place, glm::vec3 light) { return {glm::floor(place) + 0.5F, 0.5F, light}; }

}  // namespace

CrispStars::CrispStars(const Layer& layer, const StarOptics& optics, const Grid& grid)
    : optics_(optics),
      grid_(grid),
      intensity_(float(layer.look()->intensity)),
      spikes_(layer.glare() != nullptr ? float(layer.glare()->spikes) : 0),
      pixel_area_(float(grid.step * kReferenceHeight * grid.step * kReferenceHeight)) {}

void CrispStars::add_cross(glm::vec2 centre, float flux, glm::vec3 color, std::vector<Dot>& dots) const {
  constexpr float kLeastFlux = 8;
  const float arm = std::min(
      0.9F * std::sqrt(std::max(flux - kLeastFlux, 0.0F) * spikes_ / std::sqrt(pixel_area_)), float(kReach));
  for (int step = 1; float(step - 1) < arm; ++step) {
    const float left = 1 - float(step - 1) / arm;
    const glm::vec3 light = color * (std::min(0.25F * arm, 1.0F) * left * left);
    for (const glm::vec2 way : {glm::vec2(1, 0), glm::vec2(-1, 0), glm::vec2(0, 1), glm::vec2(0, -1)})
      dots.push_back(one_pixel(centre + way * float(step), light));
  }
}

/// A star's true light, spread over a large pixel, would be too dim to see. Each star that is drawn therefore
/// keeps its brightness, and to make up for that only some stars are drawn, with the faint ones dropped most.
void CrispStars::add(const Star& star, glm::vec2 path, std::vector<Dot>& dots) const {
  constexpr float kDimmest = 0.06F;
  constexpr float kBrightest = 2.5F;
  constexpr float kLevelAFlux = 0.8F;
  constexpr float kFluxThatFillsAPixel = 0.05F;
  const float chance = star.flux * intensity_ / (kFluxThatFillsAPixel * pixel_area_);
  // Each star has a random threshold, and fades in as its chance passes that, so it does not pop in a zoom.
  const float shown = smooth(chance / float(0.02 + unit(hash_text(star.id, "crisp"))) - 1);
  if (shown == 0) return;
  const float flux = optics_.flux(star);
  const glm::vec3 light = optics_.color(star) * (shown * std::min(kDimmest + kLevelAFlux * flux, kBrightest));
  const glm::dvec2 place = grid_.texel({star.x, star.y});
  const glm::dvec2 trail = grid_.roll.to_screen(path) / grid_.step;
  const int pixels = 1 + int(std::max(std::abs(trail.x), std::abs(trail.y)));
  for (int step = 0; step < pixels; ++step) {
    dots.push_back(one_pixel(glm::floor(place - trail * (double(step) / std::max(pixels - 1, 1))),
                             light / std::sqrt(float(pixels))));
  }
  if (pixels == 1) add_cross(glm::floor(place), flux, optics_.color(star) * shown, dots);
}

}  // namespace sky
