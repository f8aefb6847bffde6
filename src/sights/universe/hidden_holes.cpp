#include "sights/universe/hidden_holes.hpp"

#include <glm/geometric.hpp>

#include "sights/lensing/lens.hpp"
#include "sights/sight_kind.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

/// The share of a hole that the bodies of one layer leave.
double share_left_by(const Layer& bodies, const LayerView& layer_view, const Sight& hole) {
  constexpr double kFadingWidth = 0.5;  // Of the reach of its lens.
  const double reach = hole.radius * Lens::kReach / glsl::kBlackHoleRadius;
  const Search near{Rect{hole.centre, hole.centre}.grown((1 + kFadingWidth) * reach), hole.radius};
  double share = 1;
  for (const Sight& body : sights_of(bodies, layer_view, near)) {
    if (body.radius < hole.radius || body_radius(bodies, body) == 0) continue;
    const double gap = glm::distance(body.centre, hole.centre) - body.radius - reach;
    share *= 1 - bodies.opacity * std::min(body.presence, 1.0) * (1 - smooth(gap / (kFadingWidth * reach)));
  }
  return share;
}

}  // namespace

void hide_holes_behind_bodies(const Scene& scene, const Layer& layer,
                              const std::function<LayerView(const Layer&)>& view_of,
                              std::vector<Sight>& holes) {
  if (holes.empty() || layer.as<BlackHoles>() == nullptr || !layer.parts().in_universe) return;
  for (const Layer& earlier : scene.layers) {
    if (&earlier == &layer) break;
    if (!earlier.visible || !earlier.parts().in_universe || earlier.worlds() == nullptr) continue;
    const LayerView layer_view = view_of(earlier);
    for (Sight& hole : holes) hole.presence *= share_left_by(earlier, layer_view, hole);
  }
  std::erase_if(holes, [](const Sight& hole) { return hole.presence == 0; });
}

}  // namespace sky
