#pragma once

#include "navigation/observer.hpp"

namespace sky {

/// The sights of a universe that the view is in or at, from the galaxy down. It searches once for a view at
/// rest, and a few times a second for one that moves.
class Trail {
 public:
  /// `point` is where in the view the user is looking, and `seconds` have passed since the last call.
  /// Returns whether it searched.
  bool update(const Scene& scene, glm::dvec2 point, bool moving, double seconds);
  /// The same for the place that an observer is looking at.
  void follow(const Observer& observer, double seconds);
  const std::vector<Landmark>& sights() const { return sights_; }

 private:
  std::vector<Landmark> sights_;
  Scene searched_;
  double age_ = 0;  // Seconds since that search.
};

}  // namespace sky
