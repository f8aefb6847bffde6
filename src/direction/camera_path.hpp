// The ways in which the view of a film moves.
#pragma once

#include <memory>

#include "direction/riding.hpp"
#include "landing/surveyor.hpp"

namespace sky {

class CameraPath {
 public:
  virtual ~CameraPath() = default;

  /// The view so many seconds along, with the bodies where they are at the scene's `time`. The seconds may be
  /// negative, since streaks and loops look back.
  virtual View at(double seconds, double time) const = 0;
  /// Gives a frame, which has its time and its view, the camera of that moment. Most paths have none.
  virtual void place_camera(Scene& frame, double /*seconds*/) const { frame.camera = {}; }
  /// Whether it comes back to its start, so that a loop need not cross-fade its view.
  virtual bool closes() const { return false; }
  /// In doublings a second, if that is constant.
  virtual std::optional<double> zoom_rate() const { return std::nullopt; }
};

/// A steady pan, in view heights a second, and zoom, from the scene's view.
std::unique_ptr<CameraPath> cruise_path(const Scene& scene, glm::dvec2 pan, double zoom_rate,
                                        const Ride& ride, bool loops);
/// Through the scene's bookmarks in so many seconds, and with `loops` back to the first.
std::unique_ptr<CameraPath> tour_path(const Scene& scene, double seconds, bool loops);
/// The surveyor finds the sites that it lands at, and must outlive it. With none, it keeps to the flat view.
std::unique_ptr<CameraPath> autopilot_path(Scene scene, Surveyor* surveyor);

/// The length of a tour at its own pace. Throws InputError if the scene has too few bookmarks.
double seconds_of_tour(const Scene& scene, bool loops);
/// The ride with the body that `start` is near. In a loop of so many seconds, bodies keep another pace.
Ride ride_from(const Scene& scene, const TimedView& start, std::optional<double> loop_seconds);

}  // namespace sky
