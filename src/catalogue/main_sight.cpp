#include "catalogue/main_sight.hpp"

#include <glm/geometric.hpp>

namespace sky {

std::optional<SeenSight> main_sight(const Scene& scene, std::optional<size_t> layer) {
  constexpr double kLeastRadius = 0.03;
  constexpr double kLeastPresence = 0.1;
  constexpr double kMiddle = 0.15;  // Within about this distance of the centre, size alone decides.
  std::optional<SeenSight> best;
  double best_score = 0;
  for (const SeenSight& seen : sights_in(scene, Rect::of_picture({16, 9}), kLeastRadius)) {
    const Sight& sight = seen.sight;
    if ((layer && seen.layer != *layer) || sight.presence < kLeastPresence) continue;
    // A sight that overflows the view counts for less, because it is usually the backdrop to a smaller one.
    const double score =
        sight.presence * std::min(sight.radius, kFramedRadius) / (kMiddle + glm::length(sight.centre));
    if (score <= best_score) continue;
    best = seen;
    best_score = score;
  }
  return best;
}

bool has_visible_size(const Scene& scene, const Landmark& sight) {
  // Where every star is a sun, a sun shows long before it has a disc.
  const bool is_star = sight.family == Family::kSun && scene.layers[sight.layer].parts().in_universe;
  const double radius = sight.radius_in(scene);
  return radius >= (is_star ? 5e-6 : 3e-4) && radius <= 4;
}

}  // namespace sky
