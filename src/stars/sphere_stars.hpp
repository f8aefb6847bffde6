#pragma once

#include <array>
#include <span>

#include "scene/scene.hpp"
#include "sights/sight_kind.hpp"
#include "stars/cluster_mask.hpp"

namespace sky {

/// Lists the stars of any layer but a star map on the whole sphere, as StarSource does for the flat sky. A
/// star's x and y are its longitude and latitude, multiplied by the sphere's radius in view heights.
class SphereStars {
 public:
  /// All the stars in `cap`, and perhaps some outside it. The span is valid until the next call.
  std::span<const Star> stars(const Scene& scene, const Layer& layer, const Cap& cap, float least_flux = 0);

 private:
  struct Request;

  /// Generates each chart's flat sky, and keeps the stars in the directions that the chart owns.
  template <class Settings>
  void add_scattered(const Settings& settings, const Request& request);
  void add_those_of_sights(const SightKind& kind, const Request& request);
  void prepare_noise(const Clustering& settings, const Request& request);
  float noise_toward(glm::dvec3 direction, double radius) const;
  void add(Star star, glm::dvec3 direction, double radius);

  std::array<ValueNoise<float>, Chart::kCount> noises_;
  Regions regions_;
  std::vector<Star> flat_;
  std::vector<Star> stars_;
};

}  // namespace sky
