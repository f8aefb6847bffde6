#include "sights/autopilot.hpp"

#include <algorithm>
#include <span>

#include "world/error.hpp"

namespace sky {
namespace {

// It arrives a little wide of the framing view, and creeps in while it lingers. In doublings.
constexpr double kArrivalZoom = -0.2;
constexpr double kPartingZoom = 0.5;
constexpr double kLingerSeconds = 6;
constexpr double kLongestFlightSeconds = 12;
constexpr double kLongestLegSeconds = kLongestFlightSeconds + kLingerSeconds;

View zoomed_by(const View& view, double doublings) { return view.zoomed_to(view.zoom + doublings); }

Landmark first_goal_in(const Scene& scene, Guide guide) {
  if (const std::optional<Landmark> goal = guide.next(scene, true)) return *goal;
  throw InputError(kNoSights);
}

}  // namespace

Autopilot::Autopilot(Scene scene, Guide guide)
    : scene_(std::move(scene)),
      first_guide_(std::move(guide)),
      first_goal_(first_goal_in(scene_, first_guide_)) {}

View Autopilot::Leg::at(double seconds) const {
  if (seconds < arrival) return flight.at(smooth((seconds - start) / (arrival - start)));
  return zoomed_by(goal.view,
                   std::lerp(kArrivalZoom, kPartingZoom, smooth((seconds - arrival) / (end - arrival))));
}

void Autopilot::Trip::fly_to(const Landmark& goal) {
  const Flight flight(view, zoomed_by(goal.view, kArrivalZoom));
  const double start = planned_until();
  const double arrival = start + std::min(2 + 1.3 * flight.length(), kLongestFlightSeconds);
  legs.push_back({goal, flight, start, arrival, arrival + kLingerSeconds});
  view = zoomed_by(goal.view, kPartingZoom);
}

std::optional<Landmark> Autopilot::next_from(const View& view, Guide& guide) const {
  Scene scene = scene_;
  scene.view = view;
  return guide.next(scene, true);
}

Landmark Autopilot::first_sight_of(int64_t number) const {
  constexpr double kStride = 5;  // In the view heights of the starting view.
  // Trips march on to the right, so that each has a sky of its own. Under a mask there may be nothing there.
  const bool masked = std::any_of(scene_.layers.begin(), scene_.layers.end(), [](const Layer& layer) {
    return can_be_reached(layer) && layer.mask.used();
  });
  Random random(hash(0, number));
  const double right = masked ? random.uniform(-0.3, 0.3) : kStride * double(number);
  const double up = random.uniform(-0.3, 0.3);
  Guide guide;
  return next_from(scene_.view.panned({right, up}), guide).value_or(first_goal_);
}

void Autopilot::add_leg(Trip& trip) const {
  // Most sights near a view are smaller than it, so a flight from each to the next dives by itself. To climb,
  // it looks for the next sight from higher up.
  constexpr double kLookFromAbove = 7;  // Doublings.
  constexpr double kClimbRate = 0.15;   // Doublings a second, which it can always keep up.
  const double depth = trip.view.zoom - scene_.view.zoom;
  if (depth > std::min(kDeepestDive, kClimbRate * trip.seconds_left())) trip.climbing = true;
  if (depth < kLookFromAbove / 2) trip.climbing = false;
  const View from = trip.climbing ? zoomed_by(trip.view, -kLookFromAbove) : trip.view;
  trip.fly_to(next_from(from, trip.guide).value_or(first_goal_));
}

/// Plans the last legs together, and stretches them a little so that they end exactly when the trip does.
void Autopilot::finish(Trip& trip) const {
  const size_t first = trip.legs.size();
  const double start = trip.planned_until();
  const double seconds = trip.seconds_left();
  while (trip.seconds_left() > 1.5 * kLongestLegSeconds) add_leg(trip);
  trip.fly_to(first_sight_of(trip.number + 1));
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
  if (number == 0) return trips_.emplace_back(Trip{0, first_guide_, scene_.view});
  const Landmark first = first_sight_of(number);
  Trip& added = trips_.emplace_back(Trip{number, {}, zoomed_by(first.view, kPartingZoom)});
  added.guide.note(first);
  return added;
}

const Autopilot::Leg& Autopilot::leg_at(double seconds) {
  Trip& current = trip(int64_t(seconds / kTripSeconds));
  while (current.planned_until() <= seconds)
    current.seconds_left() > 4 * kLongestLegSeconds ? add_leg(current) : finish(current);
  return *std::partition_point(current.legs.begin(), current.legs.end(),
                               [&](const Leg& leg) { return leg.end <= seconds; });
}

}  // namespace sky
