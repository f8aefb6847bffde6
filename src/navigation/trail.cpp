#include "navigation/trail.hpp"

#include "catalogue/family_tree.hpp"

namespace sky {

bool Trail::update(const Scene& scene, glm::dvec2 point, bool moving, double seconds) {
  constexpr double kSecondsPerSearch = 0.25;
  age_ += seconds;
  if (scene.seed == searched_.seed && scene.layers == searched_.layers) {
    if (moving && age_ < kSecondsPerSearch) return false;
    if (scene.view.panned(point) == searched_.view && (scene.time == searched_.time || !scene.bodies_move()))
      return false;
  }
  age_ = 0;
  searched_ = scene;
  searched_.view = scene.view.panned(point);
  sights_ = whereabouts(searched_);
  return true;
}

}  // namespace sky
