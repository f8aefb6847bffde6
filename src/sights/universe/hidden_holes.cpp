#include "sights/universe/hidden_holes.hpp"

#include <glm/geometric.hpp>

#include "sights/lensing/lens.hpp"
#include "sights/placing/sphere_sights.hpp"
#include "sights/sight_kind.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

constexpr double kHoleFadingWidth = 0.5;  // Of the reach of its lens.

double reach_of_lens(const Sight& hole) { return hole.radius * Lens::kReach / glsl::kBlackHoleRadius; }

/// The share of a hole that a body leaves, when the body's edge is `gap` from the hole's centre.
double share_left_by(const Layer& bodies, const Sight& body, const Sight& hole, double gap) {
  if (body.radius < hole.radius || body_radius(bodies, body) == 0) return 1;
  const double clear = smooth((gap / reach_of_lens(hole) - 1) / kHoleFadingWidth);
  return 1 - bodies.opacity * std::min(body.presence, 1.0) * (1 - clear);
}

void hide_behind_earlier_layers(const Scene& scene, const Layer& layer, std::vector<Sight>& holes,
                                const std::function<void(const Layer& bodies)>& dim_holes) {
  if (holes.empty() || layer.as<BlackHoles>() == nullptr || !layer.parts().in_universe) return;
  for (const Layer& earlier : scene.layers) {
    if (&earlier == &layer) break;
    if (earlier.visible && earlier.parts().in_universe && earlier.worlds() != nullptr) dim_holes(earlier);
  }
  std::erase_if(holes, [](const Sight& hole) { return hole.presence == 0; });
}

}  // namespace

void hide_holes_behind_bodies(const Scene& scene, const Layer& layer,
                              const std::function<LayerView(const Layer&)>& seen_as,
                              std::vector<Sight>& holes) {
  hide_behind_earlier_layers(scene, layer, holes, [&](const Layer& bodies) {
    const LayerView layer_view = seen_as(bodies);
    for (Sight& hole : holes) {
      const Search near{Rect{hole.centre, hole.centre}.grown((1 + kHoleFadingWidth) * reach_of_lens(hole)),
                        hole.radius};
      for (const Sight& body : sights_of(layer_view, near))
        hole.presence *=
            share_left_by(bodies, body, hole, glm::distance(body.centre, hole.centre) - body.radius);
    }
  });
}

void hide_holes_on_sphere(const Scene& scene, const Layer& layer, std::vector<Sight>& holes) {
  const double radius = scene.image.sphere_radius();
  hide_behind_earlier_layers(scene, layer, holes, [&](const Layer& bodies) {
    for (Sight& hole : holes) {
      const glm::dvec3 direction = hole.tangent.value().ahead;
      const Cap near{direction, (1 + kHoleFadingWidth) * reach_of_lens(hole) / radius};
      for (const Sight& body : sights_on_sphere(scene, bodies, near, hole.radius, Search().most_radius)) {
        const double gap =
            angle_between(direction, body.tangent.value().ahead) - 2 * std::atan(body.radius / radius / 2);
        hole.presence *= share_left_by(bodies, body, hole, gap * radius);
      }
    }
  });
}

}  // namespace sky
