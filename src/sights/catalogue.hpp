// Sights as people find them: by name, by the view that frames them, and by how long it takes to fly there.
#pragma once

#include <optional>

#include "scene/scene.hpp"
#include "sights/sight.hpp"

namespace sky {

/// A sight's radius in the view that frames it.
inline constexpr double kFramedRadius = 0.44;

/// A sight, apart from any one view.
struct Landmark {
  size_t layer = 0;  ///< An index into the scene's layers.
  uint64_t id = 0;
  uint64_t parent = 0;
  std::string name;
  Description description;
  View view;  ///< It has the sight in its middle, at kFramedRadius.

  Landmark(const Scene& scene, size_t layer_index, const Sight& sight, const View& seen_from);

  /// Where and how large it is in the scene's own view, in view heights.
  glm::dvec2 centre_in(const Scene& scene) const;
  double radius_in(const Scene& scene) const;
};

struct SeenSight {
  size_t layer;
  Sight sight;
};

/// The sights of the visible layers that show in a part of the scene's view, back to front.
std::vector<SeenSight> sights_in(const Scene& scene, const Rect& rect, double least_radius = 0);

/// The sight that a click at a point of the view most likely means.
std::optional<Landmark> pick_sight(const Scene& scene, glm::dvec2 point);

/// The sights nearest to the scene's view in flight time, nearest first. There are fewer than `count` only if
/// the scene has no more.
std::vector<Landmark> nearest_sights(const Scene& scene, size_t count);

/// Whether a layer has sights to fly to. One with next to no parallax stays put on screen, and so has none.
bool can_be_reached(const Layer& layer);
bool has_sights(const Scene& scene);
inline constexpr const char* kNoSights =
    "the scene has no sights to fly to; try the preset voyage, or add galaxies, clusters, shells, systems or "
    "planets";

}  // namespace sky
