#include "direction/autopilot.hpp"

#include <algorithm>
#include <span>

#include "catalogue/family_tree.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr double kLongestFlightSeconds = 12;
constexpr double kLongestFlightInAUniverse = 16;  // From a moon out to its galaxy is over twenty doublings.
constexpr double kLongestLegSeconds = kLongestFlightSeconds + 6;
constexpr double kSecondsOfLastLegs = 4 * kLongestLegSeconds;

View zoomed_by(const View& view, double doublings) { return view.zoomed_to(view.zoom + doublings); }

Landmark first_goal_in(const Scene& scene, VisitLog visits) {
  if (const std::optional<Landmark> goal = visit_next(scene, visits, Choosing::kVaried)) return *goal;
  throw InputError(kNoSights);
}

std::optional<double> galaxy_zoom_in(const Scene& scene) {
  if (!Director::can_direct(scene)) return std::nullopt;
  const std::vector<Landmark> trail = whereabouts(scene);
  return trail.empty() ? scene.view.zoom + 2 : trail.front().view.zoom;
}

}  // namespace

Autopilot::Autopilot(Scene scene, VisitLog visits)
    : scene_(std::move(scene)),
      first_visits_(std::move(visits)),
      first_goal_(first_goal_in(scene_, first_visits_)),
      galaxy_zoom_(galaxy_zoom_in(scene_)) {}

View Autopilot::at(double seconds, double time) {
  const Leg& leg = leg_at(seconds);
  if (keeps_time()) time = scene_.time + seconds - leg.lag_at(seconds);
  if (seconds >= leg.arrival)
    return leg.stop.view(scene_, smooth((seconds - leg.arrival) / (leg.end - leg.arrival)), time);
  // Both ends of a flight may move, so it is laid anew for each moment.
  const Flight flight(leg.before ? leg.before->view(scene_, 1, time) : leg.from,
                      leg.stop.view(scene_, 0, time));
  return flight.at(smooth((seconds - leg.start) / (leg.arrival - leg.start)));
}

void Autopilot::place_camera(Scene& frame, double seconds, Surveyor& surveyor) {
  frame.camera = {};
  frame.handover = 1;
  if (!keeps_time()) return;
  const Leg& leg = leg_at(seconds);
  frame.time = scene_.time + seconds - leg.lag_at(seconds);
  if (leg.excursion && seconds > leg.arrival)
    leg.excursion->place_camera(frame, seconds - leg.arrival, surveyor);
}

void Autopilot::fly_to(Trip& trip, Stop stop) const {
  const double start = trip.planned_until(), lag = trip.lag();
  const double length = Flight(trip.view, stop.view(scene_, 0, scene_.time + start - lag)).length();
  const double flight = std::min(2 + (keeps_time() ? 0.9 : 1.3) * length,
                                 galaxy_zoom_ ? kLongestFlightInAUniverse : kLongestFlightSeconds);
  const double arrival = start + flight;
  std::shared_ptr<Excursion> excursion;
  // The last legs of a trip are stretched to fit, which an excursion cannot be.
  if (stop.excursion && trip.seconds_left() > kSecondsOfLastLegs)
    excursion = std::make_shared<Excursion>(scene_at(trip.view, arrival - lag), stop.subject, *stop.excursion,
                                            trip.seconds_left() - flight - kLongestLegSeconds);
  if (excursion && excursion->seconds() == 0) excursion.reset();
  if (excursion) std::tie(stop.last, stop.seconds) = std::pair(stop.first, excursion->seconds());
  trip.legs.push_back({stop, std::exchange(trip.last_stop, stop), trip.view, start, arrival,
                       arrival + stop.seconds, lag, excursion});
  trip.view = stop.view(scene_, 1, scene_.time + arrival + stop.seconds - trip.lag());
}

Scene Autopilot::scene_at(const View& view, double seconds) const {
  Scene scene = scene_;
  scene.time += seconds;
  scene.view = view;
  return scene;
}

std::pair<Autopilot::Trip, Stop> Autopilot::begin_trip(int64_t number) const {
  // In the view heights of the starting view, or in a universe of the view that frames a galaxy.
  const double stride = galaxy_zoom_ ? 12 : 5;
  // Trips march on to the right, so that each has a sky of its own. Under a mask there may be nothing there.
  const bool masked = std::any_of(scene_.layers.begin(), scene_.layers.end(), [](const Layer& layer) {
    return can_be_reached(layer) && layer.mask.used();
  });
  Random random(hash(0, number));
  const double right = masked ? random.uniform(-0.3, 0.3) : stride * double(number);
  const double up = random.uniform(-0.3, 0.3);
  const Scene there =
      scene_at((galaxy_zoom_ ? scene_.view.zoomed_to(*galaxy_zoom_) : scene_.view).panned({right, up}),
               double(number) * kTripSeconds);
  Trip trip{number, VisitLog(), std::nullopt, there.view};
  const Stop stop =
      galaxy_zoom_
          ? trip.director.emplace(*galaxy_zoom_, number).open_journey(there).value_or(Stop{first_goal_})
          : Stop{visit_next(there, trip.visits, Choosing::kVaried).value_or(first_goal_)};
  trip.view = stop.view(scene_, 1, there.time);
  trip.last_stop = stop;
  return {trip, stop};
}

void Autopilot::add_leg(Trip& trip) const {
  if (trip.director)
    return fly_to(
        trip, trip.director->next(scene_at(trip.view, trip.planned_until() - trip.lag()), trip.seconds_left())
                  .value_or(Stop{first_goal_}));
  // Most sights near a view are smaller than it, so a flight from each to the next dives by itself. To climb,
  // it looks for the next sight from higher up.
  constexpr double kLookFromAbove = 7;  // Doublings.
  constexpr double kClimbRate = 0.15;   // Doublings a second, which it can always keep up.
  const double depth = trip.view.zoom - scene_.view.zoom;
  if (depth > std::min(kDeepestDive, kClimbRate * trip.seconds_left())) trip.climbing = true;
  if (depth < kLookFromAbove / 2) trip.climbing = false;
  const View from = trip.climbing ? zoomed_by(trip.view, -kLookFromAbove) : trip.view;
  fly_to(trip, {visit_next(scene_at(from, trip.planned_until()), trip.visits, Choosing::kVaried)
                    .value_or(first_goal_)});
}

/// Plans the last legs together, and stretches them a little so that they end exactly when the trip does.
void Autopilot::finish(Trip& trip) const {
  const size_t first = trip.legs.size();
  const double start = trip.planned_until();
  const double seconds = trip.seconds_left();
  while (trip.seconds_left() > 1.5 * kLongestLegSeconds) add_leg(trip);
  fly_to(trip, begin_trip(trip.number + 1).second);
  const double stretch = seconds / (trip.planned_until() - start);
  for (Leg& leg : std::span(trip.legs).subspan(first)) {
    for (double* moment : {&leg.start, &leg.arrival, &leg.end}) *moment = start + (*moment - start) * stretch;
  }
  trip.legs.back().end = double(trip.number + 1) * kTripSeconds;
}

Autopilot::Trip& Autopilot::trip(int64_t number) {
  for (Trip& known : trips_) {
    if (known.number == number) return known;
  }
  if (trips_.size() == 2) trips_.pop_front();
  if (number != 0) return trips_.emplace_back(begin_trip(number).first);
  Trip& first = trips_.emplace_back(Trip{0, first_visits_, std::nullopt, scene_.view});
  if (galaxy_zoom_) first.director.emplace(*galaxy_zoom_, 0);
  return first;
}

const Autopilot::Leg& Autopilot::leg_at(double seconds) {
  Trip& current = trip(int64_t(seconds / kTripSeconds));
  while (current.planned_until() <= seconds)
    current.seconds_left() > kSecondsOfLastLegs ? add_leg(current) : finish(current);
  return *std::partition_point(current.legs.begin(), current.legs.end(),
                               [&](const Leg& leg) { return leg.end <= seconds; });
}

}  // namespace sky
