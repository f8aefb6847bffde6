// Camera paths. Each gives the view at any moment directly, so a film's frames can be made in any order.
#pragma once

#include <functional>
#include <vector>

#include "world/view.hpp"

namespace sky {

/// The zoom-out-and-in path of van Wijk and Nuij ("Smooth and efficient zooming and panning", 2003). It is
/// computed in logarithms, and measured from the nearer end, so that it stays accurate at any zoom.
class Flight {
 public:
  Flight(View from, View to);
  /// The length of the path as the eye judges it: about 1 for a pan of one view, or a zoom of two doublings.
  double length() const { return length_; }
  /// The view after `progress` (0 to 1) of the way, at constant apparent speed.
  View at(double progress) const;

  /// The length of a flight from a view 1 high, to a view that is `height` high and `distance` away.
  static double length_to(double distance, double height);
  /// The most that a flight of this length can change the zoom.
  static double doublings_within(double length);
  /// The farthest that a flight of this length can go, from a view 1 high to one between these two heights.
  static double reach_within(double length, double least_height, double most_height);

 private:
  View from_;
  View to_;
  glm::dvec2 direction_{0};  // Zero for a plain zoom.
  double log_distance_ = 0;
  double start_ = 0;  // The paper's r0 and r1.
  double end_ = 0;
  double length_ = 0;
};

/// When a tour is at one of its stops, in seconds from its start.
struct StopTimes {
  double arrives = 0;
  double leaves = 0;
};

/// Flights through a list of stops, easing to rest at each.
class Tour {
 public:
  struct Stop {
    View view;
    double travel = 0;  ///< Seconds to fly here, or 0 for a comfortable pace.
    double hold = 0;    ///< Seconds to stay here.
  };

  /// Needs at least two stops. A `closed` tour ends with a flight back to the first.
  explicit Tour(const std::vector<Stop>& stops, bool closed = false);
  double seconds() const { return seconds_; }
  View at(double progress) const;
  /// The same for stops that move. `view_of` gives the present view of the stop with an index.
  View at(double progress, const std::function<View(size_t)>& view_of) const;

  std::vector<StopTimes> stops() const;

 private:
  /// A flight between two stops. A stay at a stop is a flight that ends where it starts.
  struct Leg {
    size_t from, to;
    double seconds;
  };

  std::vector<Stop> stops_;
  std::vector<Leg> legs_;
  double seconds_ = 0;
};

/// How far the view has moved while a camera's shutter was open, for motion blur.
struct Blur {
  glm::dvec2 pan{0};  ///< From the view's centre then to its centre now, in view heights.
  double zoom = 0;

  /// The blur for a shutter that is open for `share` of the time between two frames.
  static Blur between(const View& before, const View& now, double share);
  bool operator==(const Blur&) const = default;
};

/// The view after `seconds` of a steady pan (view heights a second) and zoom (doublings a second).
View cruise(const View& start, glm::dvec2 pan, double zoom_rate, double seconds);

}  // namespace sky
