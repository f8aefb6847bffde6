#pragma once

#include "render/landing/standpoint.hpp"
#include "render/visiting/vantage.hpp"

namespace sky {

/// Keeps the ground around a camera baked, and finds where its eye stands on that. A live frame bakes only so
/// much, and each level fades in when it is ready.
class GroundBaker {
 public:
  /// `up` has the axes of the ground, and `altitude` is in the lengths of a chart.
  void update(Shaders& shaders, const Frame& frame, const VisitBudget& budget, const LandDrawing& drawing,
              glm::dvec3 up, double altitude);
  /// For the place of the last update.
  Standpoint standpoint(Shaders& shaders, const LandDrawing& drawing);
  bool is_complete() const { return is_complete_; }
  bool is_empty() const { return !clipmap_; }

 private:
  int finest_needed(const Clipmap& clipmap, const Land& land) const;
  Standpoint standpoint_on(const Clipmap& clipmap, double finest_level, const Land& land) const;

  // The rough one is so small that it is baked whole in a frame. It stands in while the other lags far
  // behind.
  std::unique_ptr<Clipmap> clipmap_, rough_clipmap_;
  double finest_shown_ = Clipmap::kLevels;
  bool is_complete_ = false;
  glm::dvec3 up_{0, 0, 1};
  double altitude_ = 1;
};

}  // namespace sky
