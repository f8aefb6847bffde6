#include "direction/stop.hpp"

#include <algorithm>

namespace sky {

View Stop::view(const Scene& scene, double progress, double time) const {
  const View framing = subject.view_at(scene, time);
  const glm::dvec2 aim = kFramedRadius * glm::mix(first.aim, last.aim, progress);
  const double parallax = std::max(scene.layers[subject.layer].parallax, kLeastParallax);
  const View aimed = aim == glm::dvec2(0) ? framing : framing.panned(aim / parallax);
  return aimed.zoomed_to(aimed.zoom + std::lerp(first.closer, last.closer, progress));
}

}  // namespace sky
