#pragma once

#include <unordered_map>

#include "catalogue/catalogue.hpp"

namespace sky {

/// Tells which sun a star is. It is quickest for the stars of one layer after another, from left to right.
class StarAddresses {
 public:
  /// How far around a star it looks for suns, in view heights. A table lists stars in slices of 8 heights.
  static constexpr glm::dvec2 kForATable{8, 1.1}, kForOneStar{1e-4, 1e-4};

  explicit StarAddresses(const Scene& scene, glm::dvec2 reach = kForATable) : scene_(scene), reach_(reach) {}

  /// The address of the sun whose star has this id and lies at this point of the scene's view, or "".
  std::string of(const Layer& layer, uint64_t star_id, glm::dvec2 point);

 private:
  const Scene& scene_;
  glm::dvec2 reach_;
  const Layer* layer_ = nullptr;
  Rect searched_;
  std::unordered_map<uint64_t, Sight> suns_;  // Those in `searched_`, by the ids of their stars.
};

}  // namespace sky
