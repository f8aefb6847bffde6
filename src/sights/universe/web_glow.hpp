#pragma once

#include "sights/universe/galaxy_field.hpp"

namespace sky {

/// The faint light of a cosmic web between the galaxies, in a part of one view. A large galaxy outshines it,
/// and so stands on black.
class WebGlow {
 public:
  /// The universe must have galaxies.
  WebGlow(const LayerView& layer_view, const Rect& rect);

  /// Whether there is none anywhere in the rectangle.
  bool empty() const { return field_ == nullptr; }
  /// From 0 to 1: how far no large galaxy outshines it there.
  double openness_at(glm::dvec2 point) const;
  glm::vec3 at(glm::dvec2 point) const;

 private:
  /// From 0 to 1.
  double outshone_by(const Sight& galaxy, glm::dvec2 point) const;

  const Galaxies& settings_;  // Of the layer view's universe, which must outlive this.
  std::shared_ptr<GalaxyField> field_;
  std::vector<Sight> large_galaxies_;
};

}  // namespace sky
