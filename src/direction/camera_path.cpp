#include "direction/camera_path.hpp"

#include <fmt/format.h>

#include "direction/autopilot.hpp"
#include "direction/tour/keyed_tour.hpp"
#include "sights/solid_bodies.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

Tour tour_of(const Scene& scene, bool loops) {
  std::vector<Tour::Stop> stops;
  for (const Bookmark& bookmark : scene.bookmarks)
    stops.push_back({bookmark.view, bookmark.travel, bookmark.hold});
  return Tour(stops, loops);
}

class CruisePath final : public CameraPath {
 public:
  CruisePath(const Scene& scene, glm::dvec2 pan, double zoom_rate, const Ride& ride, bool loops)
      : start_(TimedView::of(scene)), pan_(Roll(scene.roll).to_sky(pan)), zoom_rate_(zoom_rate), ride_(ride) {
    // A dive lets go in the darkness under the surface, or the sky beyond would race by.
    if (const Landmark* body = ride.body(); body != nullptr && zoom_rate > 0 && !loops)
      ride_ends_ =
          scene.time + std::max(std::log2(kSolidBodyGone / 4 / body->radius_in(scene)), 0.0) / zoom_rate;
  }

  View at(double seconds, double time) const override {
    return ride_.carry(cruise(start_.view, pan_, zoom_rate_, seconds), start_.time,
                       std::min(time, ride_ends_));
  }
  std::optional<double> zoom_rate() const override { return zoom_rate_; }

 private:
  TimedView start_;
  glm::dvec2 pan_;
  double zoom_rate_;
  Ride ride_;
  double ride_ends_ = INFINITY;
};

/// Stops at each of its flat views.
class TourPath final : public CameraPath {
 public:
  TourPath(const Scene& scene, double seconds, bool loops)
      : tour_(tour_of(scene, loops)), seconds_(seconds), loops_(loops) {
    for (const Bookmark& bookmark : scene.bookmarks) {
      // A stop is first brought to the film's own time, since in a loop bodies keep another pace from then
      // on.
      const TimedView set{bookmark.view, bookmark.time};
      stops_.push_back({{RidingView::in(scene, set).at(scene.time), scene.time},
                        ride_from(scene, set, loops ? std::optional(seconds) : std::nullopt)});
    }
  }

  View at(double seconds, double time) const override {
    return tour_.at(progress_at(seconds), [&](size_t stop) { return stops_[stop].at(time); });
  }
  std::vector<StopTimes> stops() const override {
    std::vector<StopTimes> times = tour_.stops();
    const double scale = seconds_ / tour_.seconds();
    for (StopTimes& stop : times) stop = {stop.arrives * scale, stop.leaves * scale};
    return times;
  }
  bool closes() const override { return loops_; }

 private:
  double progress_at(double seconds) const {
    const double progress = seconds / seconds_;
    return loops_ ? progress - std::floor(progress) : std::max(progress, 0.0);
  }

  Tour tour_;
  double seconds_;
  bool loops_;
  std::vector<RidingView> stops_;
};

class AutopilotPath final : public CameraPath {
 public:
  AutopilotPath(const Scene& scene, Surveyor* surveyor) : autopilot_(scene), surveyor_(surveyor) {}

  View at(double seconds, double time) const override { return autopilot_.at(std::max(seconds, 0.0), time); }
  void place_camera(Scene& frame, double seconds) const override {
    frame.camera = {};
    if (surveyor_ != nullptr) autopilot_.place_camera(frame, std::max(seconds, 0.0), *surveyor_);
  }

 private:
  mutable Autopilot autopilot_;  // Mutable, because it plans its route on demand.
  Surveyor* surveyor_;
};

}  // namespace

std::unique_ptr<CameraPath> cruise_path(const Scene& scene, glm::dvec2 pan, double zoom_rate,
                                        const Ride& ride, bool loops) {
  return std::make_unique<CruisePath>(scene, pan, zoom_rate, ride, loops);
}

std::unique_ptr<CameraPath> tour_path(const Scene& scene, double seconds, const TourOptions& options) {
  check_tour(scene, options);
  if (is_keyed(scene, options)) return keyed_tour(scene, options, seconds);
  return std::make_unique<TourPath>(scene, seconds, options.loops);
}

std::unique_ptr<CameraPath> autopilot_path(Scene scene, Surveyor* surveyor) {
  scene.autopilot_lands &= surveyor != nullptr;
  return std::make_unique<AutopilotPath>(scene, surveyor);
}

void check_tour(const Scene& scene, const TourOptions& options) {
  if (scene.bookmarks.size() >= (options.flows ? 1 : 2)) return;
  throw InputError(fmt::format(
      "a tour needs at least {}, and the scene has {}; add them in the viewer, with B or on the Film page",
      options.flows ? "one bookmark" : "two bookmarks", scene.bookmarks.size()));
}

double seconds_of_tour(const Scene& scene, const TourOptions& options) {
  constexpr double kSecondsAtOneKey = 5;
  check_tour(scene, options);
  if (scene.tour_seconds > 0) return scene.tour_seconds;
  const double own = is_keyed(scene, options) ? seconds_of_keyed_tour(scene, options)
                                              : tour_of(scene, options.loops).seconds();
  return own > 0 ? own : kSecondsAtOneKey;
}

Ride ride_from(const Scene& scene, const TimedView& start, std::optional<double> loop_seconds) {
  Ride ride = RidingView::in(scene, start).ride;
  if (ride.body() == nullptr || !loop_seconds) return ride;
  Scene looping = scene;
  looping.loop = {scene.view, scene.time, 0, scene.view, scene.time, *loop_seconds};
  return {looping, *ride.body()};
}

}  // namespace sky
