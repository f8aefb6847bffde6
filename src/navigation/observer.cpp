#include "navigation/observer.hpp"

#include <glm/geometric.hpp>

#include "scene/limits.hpp"
#include "sights/solid_bodies.hpp"
#include "visiting/orbiting.hpp"
#include "visiting/visit.hpp"

namespace sky {
namespace {

/// Riding rounds the view in each frame, so two ways to one body end a small part of a pixel apart.
bool is_same_view(const View& one, const View& other) {
  constexpr double kRounding = 2e-4;
  return one.zoom == other.zoom && glm::length(one.locate(other.x, other.y)) < kRounding;
}

}  // namespace

Observer::Observer(Scene& scene) : playback(scene), scene_(scene), history_(TimedView::of(scene)) {
  restart();
}

void Observer::restart() {
  navigator = {};
  homing_ = {};
  subject_ = opening_subject_ = std::nullopt;
  jump_to(TimedView::of(scene_));
  history_ = ViewHistory(left_at_);
  has_moved_ = false;
}

void Observer::jump_to(const TimedView& place) {
  camera.stop();
  navigator.stop_autopilot();
  visitor_.stop(scene_);
  after_handing_back_ = after_landing_ = nullptr;
  camera_goal_ = after_passage_ = std::nullopt;
  leave(left_at_);
  place.put_in(scene_);
  ridden_layers_ = scene_.layers;
  check_camera();
  left_at_ = TimedView::of(scene_);
  seconds_run_ = 0;
  rider_.jump_to(scene_.camera.used() ? choose_ride() : Ride(scene_));
}

Scene Observer::shown() const {
  Scene scene = scene_;
  scene.time = time();
  return scene;
}

Scene Observer::at_last_rest() const {
  Scene scene = scene_;
  const bool only_rides = at_rest() && !has_moved_ && TimedView::of(scene_) == left_at_;
  if (only_rides && scene.bodies_move() && playback.runs()) history_.current().put_in(scene);
  return scene;
}

bool Observer::is_steered() const {
  return camera.dragging() || tilt_from_ || camera.zooming() || (camera.moving() && !camera.drifting());
}

void Observer::advance(double seconds, double drift_speed) {
  if (camera.moving() || camera.dragging()) navigator.stop_autopilot();
  was_steered_ = was_steered_ || is_steered();
  if (!camera.zooming()) homing_.wait(seconds);
  if (camera.flying()) homing_ = {};
  run_clock(seconds);
  if (!at_rest()) move_camera(seconds, drift_speed);
  if (at_rest() && (has_moved_ || !playback.runs())) record_rest();
}

void Observer::stand_idle(double seconds) {
  homing_.wait(seconds);
  advance(0);
}

void Observer::move_camera(double seconds, double drift_speed) {
  if (navigator.keeps_time()) return follow_autopilot(seconds);
  scene_.camera.used() ? move_visitor(seconds, drift_speed) : move_view(seconds, drift_speed);
}

void Observer::follow_autopilot(double seconds) {
  if (surveyor == nullptr) return;
  navigator.advance(scene_, seconds, uncovered_area());
  navigator.place_camera(scene_, *surveyor);
  note_move();
  left_at_.time = scene_.time;
  seconds_run_ = 0;
  rider_.jump_to(choose_ride());
}

void Observer::note_move() {
  if (!left_at_.has_place_of(scene_)) leave(left_at_);
  left_at_.view = scene_.view;
  left_at_.roll = scene_.roll;
  left_at_.camera = scene_.camera;
}

void Observer::move_view(double seconds, double drift_speed) {
  const bool was_flying = camera.flying();
  if (was_flying) camera.move_flight(flight_start_.at(scene_.time), flight_goal_.at(scene_.time));
  const bool retraces = !camera_goal_ && flies_to(history_.current());
  const Camera::Step step = camera.advance(
      scene_.view, seconds, drift_speed,
      [this](double doublings, glm::dvec2 about) { return homing_.zoomed(scene_, doublings, about); },
      Roll(scene_.roll));
  if (const double goal = flight_goal_.start.roll; was_flying)
    scene_.roll =
        wrapped_degrees(goal - (1 - camera.flown()) * wrapped_degrees(goal - flight_start_.start.roll));
  roll_by(step.roll);
  navigator.advance(scene_, seconds, uncovered_area());
  note_move();

  const bool has_landed = was_flying && !camera.flying();
  // The entry is brought up to the time of arrival, so that arriving makes no new one.
  if (has_landed && retraces) history_.correct_current(left_at_);
  has_landed ? rider_.jump_to(choose_ride()) : rider_.change_to(choose_ride());

  if (camera.flying()) return;
  // A journey that the user has broken off goes no further.
  if (const auto next = std::exchange(after_landing_, nullptr); next && has_landed) return next();
  camera_goal_.reset();
  if (step.doublings > 0 && step.guided) hand_over_if_near(on_sky(step.about));
  if (const auto body = step.tilt != glm::dvec2(0) ? body_at_hand() : std::nullopt) hand_over(*body);
}

void Observer::pinch(double doublings, glm::dvec2 from, glm::dvec2 to, bool guided) {
  camera.stop();
  tilt_from_.reset();
  was_steered_ = true;
  if (scene_.camera.used()) return steer_visitor({.tilt = from - to, .doublings = doublings, .about = to});
  from = on_sky(from);
  to = on_sky(to);
  View& view = scene_.view;
  view = guided ? homing_.zoomed(scene_, doublings, from) : view.zoomed_to(view.zoom + doublings, from);
  view = view.panned(from - to);
  if (guided && doublings > 0) hand_over_if_near(to);
}

void Observer::roll_by(double degrees) {
  if (degrees == 0) return;
  was_steered_ = true;
  if (scene_.camera.used()) {
    // During a handover, the camera must keep the axes of the flat view.
    if (scene_.handover < 1 || visitor_.is_flying()) return;
    scene_.camera.roll = wrapped_degrees(scene_.camera.roll + degrees);
  } else {
    const glm::dvec2 middle = uncovered_area().centre;
    scene_.roll = wrapped_degrees(scene_.roll + degrees);
    scene_.view = scene_.view.panned(middle - uncovered_area().centre);
  }
  note_move();
}

Ride Observer::choose_ride() const {
  constexpr double kLeastTargetRadius = 0.008;
  if (!scene_.bodies_move()) return {};
  if (const auto around = Neighbourhood::around(scene_)) return {scene_, around->landmark};
  if (rests_on(subject_) && subject_->ride.body() != nullptr && subject_->ride.holds_in(scene_))
    return subject_->ride;
  // A body that the wheel is closing in on must stay under the pointer, even while it is small.
  if (const Landmark* target = homing_.target(scene_); target != nullptr && target->orbit) {
    const double radius = target->radius_in(scene_);
    if ((camera.zooming() || radius > kLeastTargetRadius) && radius < kSolidBodyGone &&
        Rect::of_picture({16, 9}).grown(radius).contains(target->centre_in(scene_)))
      return {scene_, *target};
  }
  return Ride(scene_);
}

void Observer::notice_edits() {
  if (scene_.camera.used() && (scene_.layers != ridden_layers_ ||
                               scene_.camera.body != left_at_.camera.body || scene_.seed != checked_seed_))
    check_camera();
  if (scene_.time != left_at_.time) seconds_run_ = 0;
  if (scene_.camera != left_at_.camera) visitor_ = {};
  if (!scene_.camera.used()) scene_.handover = 1;
  if (!left_at_.has_place_of(scene_)) {
    leave(left_at_);
    left_at_ = TimedView::of(scene_);
    if (at_rest()) rider_.jump_to(choose_ride());
  }
  // The view stays behind at the old time, until it rides to the new one.
  const double wanted_time = time();
  if (scene_.bodies_move()) scene_.time = left_at_.time;
  const bool layers_differ = scene_.layers != ridden_layers_;
  if (layers_differ && scene_.camera.used()) {
    Scene before = scene_;
    before.layers = ridden_layers_;
    scene_.camera = carried_camera(before, scene_);
  }
  if (layers_differ) scene_.view = view_after_edit(std::exchange(ridden_layers_, scene_.layers), scene_);
  if (layers_differ || !rider_.ride().holds_in(scene_)) rider_.jump_to(choose_ride());
  const bool is_displaced =
      scene_.view != left_at_.view || (scene_.bodies_move() && scene_.time != wanted_time);
  move_clock_to(wanted_time);
  if (is_displaced && !has_moved_) record_rest();
}

void Observer::move_clock_to(double time) {
  time = std::clamp(time, -limits::kSeconds, limits::kSeconds);
  if (scene_.bodies_move() && time != scene_.time) {
    const std::optional<Scene> earlier = scene_.camera.used() ? std::optional(scene_) : std::nullopt;
    scene_.view = rider_.carry(scene_.view, scene_.time, time);
    scene_.time = time;
    if (earlier) scene_.camera = carried_camera(*earlier, scene_);
  }
  seconds_run_ = time - scene_.time;
  left_at_ = TimedView::of(scene_);
}

void Observer::run_clock(double seconds) {
  notice_edits();
  rider_.ease(seconds);
  if (seconds > 0 && playback.runs() && !visitor_.is_descending() && !navigator.keeps_time())
    move_clock_to(time() + seconds * playback.rate() * playback.motion().pace);
}

void Observer::set_time(double time) {
  notice_edits();
  rider_.jump_to(Ride(rider_.ride()));
  move_clock_to(time);
  if (!has_moved_) record_rest();
}

void Observer::leave(const TimedView& place) {
  if (!std::exchange(has_moved_, true)) history_.correct_current(place);
}

void Observer::record_rest() {
  const TimedView here = TimedView::of(scene_);
  std::exchange(has_moved_, false) ? history_.rest_at(here) : history_.correct_current(here);
}

void Observer::step_through_history(bool forward) {
  notice_edits();
  // Going back records the view even in mid-flight, unless the flight is itself a step through the history.
  if (!flies_to(history_.current()) && (!forward || !has_moved_)) record_rest();
  if (!(forward ? history_.can_go_forward() : history_.can_go_back())) return;
  has_moved_ = true;
  fly_to(forward ? history_.forward() : history_.back());
}

void Observer::go_back() { step_through_history(false); }

void Observer::go_forward() { step_through_history(true); }

View Observer::home_view(const TimedView& home) const {
  if (opening_subject_ && opening_subject_->view == home.view)
    return framed(opening_subject_->at(scene_.time), uncovered_area_.on_sky(home.roll));
  return scene_.time == home.time ? home.view : RidingView::in(scene_, home).at(scene_.time);
}

void Observer::go_home(const TimedView& home) {
  if (home.camera.used()) return fly_to(home);
  if (opening_subject_) subject_ = opening_subject_;
  fly_to(TimedView{home_view(home), scene_.time, {}, home.roll});
}

void Observer::fly_to(const RidingView& goal) {
  notice_edits();
  flight_goal_ = goal;
  after_landing_ = nullptr;
  camera_goal_.reset();
  in_flat_view([this] {
    flight_start_ = {left_at_, rider_.ride()};
    camera.fly(scene_.view, flight_goal_.at(scene_.time));
  });
}

void Observer::fly_to(const TimedView& goal) {
  Scene there = scene_;
  goal.put_in(there);
  const std::optional<Neighbourhood> around = Neighbourhood::around(there);
  if (!around) return fly_to(RidingView::in(scene_, {goal.view, goal.time, {}, goal.roll}));
  const NearBody& body = around->visited();
  const bool descends = is_grounded(goal.camera, body) ||
                        (scene_.camera.body == body.address && is_grounded(scene_.camera, body));
  fly_to_camera(body.address, Eye::of(goal.camera, *around), descends ? std::optional(goal) : std::nullopt);
  camera_goal_ = goal;
}

bool Observer::flies_to(const TimedView& goal) const {
  if (camera_goal_ || goal.camera.used()) return camera_goal_ == goal;
  return (camera.flying() || after_handing_back_) && flight_goal_.start.roll == goal.roll &&
         is_same_view(flight_goal_.at(goal.time), goal.view);
}

void Observer::finish_flight() {
  // A handover takes only short steps.
  constexpr int kMostSteps = 400;
  for (int step = 0; step < kMostSteps && (camera.flying() || visitor_.moving(scene_)); ++step)
    move_camera(camera.flying() ? limits::kSeconds : 1, 0);
}

void Observer::fly_to(const Subject& subject, double roll) {
  subject_ = subject;
  fly_to(RidingView{{framed(subject, uncovered_area_.on_sky(roll)), subject.time, {}, roll}, subject.ride});
}

void Observer::fly_to(const Landmark& sight) {
  // A camera goes on to another world as a camera. A sun is wanted for its planets, which the flat view
  // shows.
  if (scene_.camera.used() && can_be_visited(scene_, sight) && sight.family != Family::kSun)
    return visit(sight);
  navigator.visit(scene_, sight);
  const Subject whole = system_of(scene_, sight);
  fly_to(rests_on(whole) ? subject_of(scene_, sight) : whole);
}

bool Observer::fly_to_next_sight() {
  // Search from the centred view, so that the next sight is the same whether or not the panel is open.
  Scene here = scene_;
  here.view = view_without_panel();
  // The view counts as at a sight while it flies there, and after a look around it.
  constexpr double kLookAround = 1.5;
  const Landmark* focus = navigator.focus(here);
  const View goal = focus != nullptr ? framed_now(system_of(here, *focus)) : View();
  const bool at_focus = focus != nullptr && (flies_to({goal, here.time, {}, here.roll}) ||
                                             Flight(here.view, goal).length() < kLookAround);
  const std::optional<Landmark> sight = navigator.next(here, uncovered_area(), at_focus);
  if (sight) fly_to(system_of(scene_, *sight));
  return sight.has_value();
}

void Observer::start_autopilot() {
  in_flat_view([this] { navigator.start_autopilot(scene_); });
  camera.stop();
  was_steered_ = true;
}

bool Observer::is_at(const View& view) const {
  return !scene_.camera.used() && is_same_view(scene_.view, view);
}

bool Observer::rests_on(const std::optional<Subject>& subject) const {
  return subject && is_at(framed_now(*subject));
}

void Observer::set_uncovered_area(const UncoveredArea& uncovered, bool glide) {
  if (uncovered == uncovered_area_) return;
  const bool on_the_way = subject_ && flies_to({framed_now(*subject_), scene_.time, {}, scene_.roll});
  const bool arrived = rests_on(subject_) && !moves_by_itself();
  uncovered_area_ = uncovered;
  camera.set_middle(uncovered.centre);
  if (!subject_ || !(on_the_way || arrived)) return;
  const View view = framed_now(*subject_);
  if (arrived || flies_to(history_.current())) {
    history_.correct_current({view, scene_.time, {}, scene_.roll});
    has_moved_ = true;
  }
  if (arrived && !glide) {
    scene_.view = view;
  } else {
    fly_to(Subject(*subject_));
  }
}

void Observer::frame_opening_subject() {
  const std::optional<Subject> subject = scene_.camera.used() ? std::nullopt : opening_subject(scene_);
  if (subject) scene_.view = framed_now(*subject);
  restart();
  subject_ = opening_subject_ = subject;
}

View Observer::view_without_panel() const {
  return subject_ && rests_on(subject_) ? subject_->at(scene_.time).view : scene_.view;
}

}  // namespace sky
