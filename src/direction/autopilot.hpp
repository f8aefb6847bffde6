#pragma once

#include <deque>

#include "direction/director.hpp"
#include "direction/guide.hpp"
#include "world/flight.hpp"

namespace sky {

/// An endless flight from sight to sight, as a function of time.
///
/// The flight is a chain of trips of ten minutes. Each trip starts and ends at a sight that follows from its
/// number alone, and dives and climbs again in between. So any moment can be planned without the hours before
/// it, and neither the zoom nor the memory grows. In a universe a Director chooses the stops, and elsewhere
/// `visit_next`.
class Autopilot {
 public:
  static constexpr double kTripSeconds = 600;
  /// It turns back up once it is this many doublings deeper than the view that it started from.
  static constexpr double kDeepestDive = 40;

  /// It starts from the scene's view. Throws InputError if the scene has no sights.
  explicit Autopilot(Scene scene, VisitLog visits = VisitLog());

  /// Whether a scene has the sights that it was started among.
  bool flies_in(const Scene& scene) const {
    return scene.seed == scene_.seed && scene.layers == scene_.layers &&
           scene.autopilot_lands == scene_.autopilot_lands;
  }
  /// The view after so many seconds of flight. It rides with bodies that orbit, so it depends on the scene's
  /// time too, which by default has run for as long.
  View at(double seconds) { return at(seconds, scene_.time + seconds); }
  View at(double seconds, double time);
  /// Whether it orbits and lands. It then keeps the scene's time itself, and heeds no other.
  bool keeps_time() const { return scene_.autopilot_lands && galaxy_zoom_; }
  /// Gives a frame, which has its view, the camera of that moment, and the time if it keeps that.
  void place_camera(Scene& frame, double seconds, Surveyor& surveyor);
  /// The sight that it is flying to, or lingering at. Valid until the next call of any method.
  const Landmark& goal_at(double seconds) { return leg_at(seconds).stop.subject; }
  bool lingers_at(double seconds) { return seconds >= leg_at(seconds).arrival; }

 private:
  /// The flight to one sight, and the stay there.
  struct Leg {
    Stop stop;
    std::optional<Stop> before;  // The stop that it leaves, or else
    View from;                   // the view.
    double start, arrival, end;  // In seconds.
    double lag;                  // How far the scene's clock has fallen behind those by its start.
    std::shared_ptr<Excursion> excursion{};

    /// Nothing that moves can be seen from outside a galaxy, so the clock catches up there.
    double lag_at(double seconds) const {
      if (seconds < arrival || (!excursion && stop.subject.family != Family::kGalaxy)) return lag;
      return excursion ? lag + seconds - arrival - excursion->clock_at(seconds - arrival) : 0;
    }
  };

  /// It is planned only as far as it has been asked for.
  struct Trip {
    int64_t number;
    VisitLog visits;
    std::optional<Director> director;
    View view;  // Where the last leg ends.
    bool climbing = false;
    std::vector<Leg> legs{};
    std::optional<Stop> last_stop{};

    double planned_until() const { return legs.empty() ? double(number) * kTripSeconds : legs.back().end; }
    double lag() const { return legs.empty() ? 0 : legs.back().lag_at(legs.back().end); }
    double seconds_left() const { return double(number + 1) * kTripSeconds - planned_until(); }
  };

  const Leg& leg_at(double seconds);
  Trip& trip(int64_t number);
  /// A trip that stands at its first stop, which is also the last stop of the trip before.
  std::pair<Trip, Stop> begin_trip(int64_t number) const;
  void fly_to(Trip& trip, Stop stop) const;
  void add_leg(Trip& trip) const;
  void finish(Trip& trip) const;
  Scene scene_at(const View& view, double seconds) const;

  Scene scene_;
  VisitLog first_visits_;
  Landmark first_goal_;                // It stands in wherever no other sight can be found.
  std::optional<double> galaxy_zoom_;  // In a universe, the zoom at which its journeys begin.
  std::deque<Trip> trips_;  // The last two that were asked for, since a streak looks one frame back.
};

}  // namespace sky
