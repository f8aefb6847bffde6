#pragma once

#include <array>
#include <span>

#include "scene/scene.hpp"
#include "sights/sight_kind.hpp"
#include "stars/cluster_mask.hpp"

namespace sky {

/// The stars of any layer but a star map, on the whole sphere. A star's x and y are its bearing, in view
/// heights.
class SphereStars {
 public:
  /// At least those in `cap`. Valid until the next call.
  std::span<const Star> stars(const Scene& scene, const Layer& layer, const Cap& cap, float least_flux = 0);

 private:
  struct Request;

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
