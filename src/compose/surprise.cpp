#include "compose/surprise.hpp"

#include "compose/random_scene.hpp"
#include "direction/autopilot.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

double roughly(Random& random, double low, double high) { return random.rounded(low, high, 100); }

template <class Settings>
Layer scattered(Random& random, double usual_abundance) {
  Settings settings;
  settings.scatter.abundance = roughly(random, 0.6 * usual_abundance, 1.4 * usual_abundance);
  return Layer(settings);
}

/// Gas parts around sights only if it has their parallax, so give that to the gas and to any band of stars
/// that goes with it.
void make_room_for_sights(Scene& scene) {
  std::erase_if(scene.layers,
                [](const Layer& layer) { return layer.as<Sun>() != nullptr || layer.name == "haze"; });
  for (Layer& layer : scene.layers) {
    const auto* stars = layer.as<PointStars>();
    if (stars != nullptr && stars->clustering.band.amount > 0) layer.parallax = 1;
    if (auto* nebula = std::get_if<Nebula>(&layer.settings)) {
      layer.parallax = 1;
      nebula->clearing = 0.85;
      nebula->coverage = std::round(nebula->coverage * 100 - 5) / 100;
    }
  }
}

void look_at_a_sight(Scene& scene, Random& random) {
  VisitLog visits;
  std::optional<Landmark> chosen;
  for (int passed = random.below(6); passed >= 0; --passed)
    chosen = visit_next(scene, visits, Choosing::kVaried);
  const double right = roughly(random, -0.1, 0.35);
  const double up = roughly(random, -0.1, 0.1);
  const View framed = chosen.value().view;
  scene.view = View{framed.x, framed.y, framed.zoom - 0.5}.panned({right, up});
  scene.view.x = scene.view.x.divided(1, scene.view.zoom);
  scene.view.y = scene.view.y.divided(1, scene.view.zoom);
}

}  // namespace

Scene surprise_scene(const std::string& seed) {
  Scene scene = random_scene(seed);
  Random random(hash_text(1, seed));
  scene.variety = roughly(random, 0.6, 1);
  make_room_for_sights(scene);
  // The items of a braced list are evaluated in order, so every compiler draws the same random numbers.
  scene.layers.insert(
      scene.layers.begin() + 1,
      {scattered<Galaxies>(random, 1.5), scattered<Clusters>(random, 1), scattered<Shells>(random, 0.8)});
  scene.layers.insert(scene.layers.end(), {scattered<Systems>(random, 1.1), scattered<Planets>(random, 0.3)});
  look_at_a_sight(scene, random);
  return scene;
}

}  // namespace sky
