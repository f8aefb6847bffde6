#pragma once

#include <optional>
#include <vector>

#include "world/flight.hpp"

namespace sky {

/// The scene's time at each second of a tour. It meets the moment of each key that keeps one, changes its
/// rate smoothly, and never runs past a moment to come back to it.
class TourClock {
 public:
  struct Moment {
    StopTimes stop;
    double time = 0;
    double pace = 1;  ///< At which time runs there by itself.
    /// Two seconds of the film, on the way to this key, between which time can race with no body in view.
    std::optional<glm::dvec2> unseen{};
  };

  /// With no moments, it runs on from `start`.
  TourClock(double start, const std::vector<Moment>& moments);
  double at(double seconds) const;
  /// The highest mean rate, forward or back, between two moments, leaving out what passes unseen.
  double fastest_rate() const;

 private:
  /// A point of a monotone cubic spline (Fritsch and Butland, 1984). `skipped` is added on the way to it.
  struct Knot {
    double seconds, time, pace;
    double rate = 0;
    double skipped = 0;
    glm::dvec2 unseen{0, 1};
  };

  double slope_before(size_t knot) const;

  std::vector<Knot> knots_;
};

}  // namespace sky
