#include "sights/universe/home_galaxy.hpp"

#include "sights/universe/universe.hpp"

namespace sky {
namespace {

/// Two grand arms, seen nearly face on. If the layer's settings allow no such galaxy, any will do.
uint64_t choose_galaxy(const Galaxies& settings, uint64_t salt) {
  constexpr int kTries = 200;
  Random random(hash_text(salt, "home"));
  for (int tries = 1;; ++tries) {
    const uint64_t id = settings.cosmic_web ? with_role(random.bits(), GalaxyRole::kAlone) : random.bits();
    const Galaxy galaxy(settings, id);
    const bool grand =
        galaxy.form == Galaxies::Form::kSpiral && galaxy.arms == settings.arms && galaxy.raggedness < 0.45;
    if ((grand && galaxy.facing > 0.6 && galaxy.knots > 0.9) || tries == kTries) return id;
  }
}

}  // namespace

glm::dvec2 richest_place(GalaxyMap& map) {
  if (map.galaxy().disc_light == 0) return 0.12 * map.galaxy().axis;
  constexpr int kBearings = 90;
  constexpr double kAround = 0.015;
  glm::dvec2 best(0);
  double best_score = -1;
  const Galaxy& galaxy = map.galaxy();
  const double middle = galaxy.ring > 0      ? galaxy.ring
                        : galaxy.tails > 0   ? 0.22
                        : galaxy.outflow > 0 ? 0.2
                                             : 0.45;
  for (const double radius : {middle - 0.07, middle, middle + 0.07}) {
    for (int bearing = 0; bearing < kBearings; ++bearing) {
      const glm::dvec2 axis = map.galaxy().axis;
      const double turns = double(bearing) / kBearings;
      const glm::dvec2 place = radius * (exact_cos(turns) * axis + exact_sin(turns) * map.galaxy().facing *
                                                                       glm::dvec2(-axis.y, axis.x));
      double score = 0;
      for (const glm::dvec2 step : {glm::dvec2(kAround, 0), {-kAround, 0}, {0, kAround}, {0, -kAround}}) {
        const GalaxyLight light = map.at(place + step);
        score += std::min(light.gas, 0.9F) + std::min(light.knots, 0.2F) - 0.3 * std::abs(light.dust - 0.3);
      }
      if (score > best_score) std::tie(best, best_score) = std::pair(place, score);
    }
  }
  return best;
}

HomeGalaxy::HomeGalaxy(Universe& universe)
    : id(choose_galaxy(universe.galaxies.value(), universe.galaxy_salt)),
      centre(-kRadius * richest_place(*universe.map_of(id))) {}

}  // namespace sky
