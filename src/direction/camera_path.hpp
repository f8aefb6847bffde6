// The ways in which the view of a film moves.
#pragma once

#include <memory>

#include "direction/riding.hpp"
#include "landing/surveyor.hpp"

namespace sky {

struct TourOptions {
  bool flows = false;  ///< It passes through each bookmark that has no hold, without stopping.
  bool loops = false;  ///< It ends with a flight back to the first bookmark.
  double fps = 30;
};

class CameraPath {
 public:
  virtual ~CameraPath() = default;

  /// The view so many seconds along, with the bodies where they are at the scene's `time`. The seconds may be
  /// negative, since streaks and loops look back.
  virtual View at(double seconds, double time) const = 0;
  /// Gives a frame, which has its time and its view, the camera of that moment, and whatever else changes
  /// along the path. Most paths have neither.
  virtual void place_camera(Scene& frame, double /*seconds*/) const { frame.camera = {}; }
  /// Whether it comes back to its start, so that a loop need not cross-fade its view.
  virtual bool closes() const { return false; }
  /// In doublings a second, if that is constant.
  virtual std::optional<double> zoom_rate() const { return std::nullopt; }
  /// The scene's time, if the path keeps the clock itself.
  virtual std::optional<double> time_at(double /*seconds*/) const { return std::nullopt; }
  /// See TourClock::fastest_rate.
  virtual double fastest_rate_of_time() const { return 1; }
  /// For a tour: when it is at each bookmark.
  virtual std::vector<StopTimes> stops() const { return {}; }
};

/// A steady pan, in view heights a second, and zoom, from the scene's view.
std::unique_ptr<CameraPath> cruise_path(const Scene& scene, glm::dvec2 pan, double zoom_rate,
                                        const Ride& ride, bool loops);
/// Through the scene's bookmarks in so many seconds. Throws InputError if it has too few.
std::unique_ptr<CameraPath> tour_path(const Scene& scene, double seconds, const TourOptions& options);
/// The surveyor finds the sites that it lands at, and must outlive it. With none, it keeps to the flat view.
std::unique_ptr<CameraPath> autopilot_path(Scene scene, Surveyor* surveyor);

/// The length that the scene states for its tour, or else that of its own pace. Throws as `tour_path` does.
double seconds_of_tour(const Scene& scene, const TourOptions& options);
/// Throws InputError if the scene has too few bookmarks.
void check_tour(const Scene& scene, const TourOptions& options);
/// The ride with the body that `start` is near. In a loop of so many seconds, bodies keep another pace.
Ride ride_from(const Scene& scene, const TimedView& start, std::optional<double> loop_seconds);

}  // namespace sky
