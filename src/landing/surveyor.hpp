#pragma once

#include "landing/ground_chart.hpp"
#include "visiting/neighbourhood.hpp"

namespace sky {

/// The heights of a square of ground, in the lengths of its chart.
struct GroundPatch {
  static constexpr int kSide = 128;

  GroundChart chart;
  glm::dvec2 first{0};  ///< The place of the first height.
  double spacing = 1;
  std::vector<float> heights;  ///< In rows. Those of a sea's bed are negative.

  bool holds(glm::dvec2 place) const {
    const glm::dvec2 index = (place - first) / spacing;
    return std::min(index.x, index.y) >= 0 && std::max(index.x, index.y) < kSide - 1;
  }

  /// Beyond its edge, that of the edge.
  double height_at(glm::dvec2 place) const {
    const glm::dvec2 index = glm::clamp((place - first) / spacing, 0.0, kSide - 1.001);
    const glm::vec2 share(glm::fract(index));
    const float* low = &heights[size_t(index.y) * kSide + size_t(index.x)];
    return std::lerp(std::lerp(low[0], low[1], share.x), std::lerp(low[kSide], low[kSide + 1], share.x),
                     share.y);
  }
};

/// Says what the ground and the weather of a world are like. Only shaders know that, so the renderer has the
/// one that does the work. Directions have the axes of the ground.
class Surveyor {
 public:
  virtual ~Surveyor() = default;

  /// Starts to get ready for a world in the background, and returns whether the next two would now be quick.
  virtual bool prepare(const Scene& /*scene*/, const NearBody& /*body*/) { return true; }
  /// Around a place, from one level of the clipmap. Level 0 is the finest.
  virtual GroundPatch ground_around(const Scene& scene, const NearBody& body, glm::dvec3 up, int level) = 0;
  /// From 0 to 1, over what can be seen from a place, at the body's time.
  virtual double cloud_cover(const Scene& scene, const NearBody& body, glm::dvec3 up) = 0;
};

}  // namespace sky
