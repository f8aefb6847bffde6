// The part of the workspace that runs the clock, and carries the view along with the body that it is near.
#include "editor/workspace.hpp"
#include "sights/solid_bodies.hpp"

namespace sky {

TimedView Workspace::present() const {
  const Scene& scene = document.scene();
  if (TimedView::of(scene) == anchor_) return present_;
  // The document has been given another view or time. Twinkle and drift run on through a change of view.
  return {scene.view, scene.time == anchor_.time && !scene.bodies_move() ? present_.time : scene.time};
}

Scene Workspace::shown() const {
  Scene scene = document.scene();
  const TimedView now = present();
  scene.view = now.view;
  scene.time = now.time;
  if (solo && selected < scene.layers.size()) {
    for (size_t index = 0; index < scene.layers.size(); ++index)
      scene.layers[index].visible = index == selected;
  }
  return scene;
}

void Workspace::restart_clock() {
  anchor_ = present_ = TimedView::of(scene());
  rider_.jump_to(Ride(scene()));
  ridden_layers_ = scene().layers;
  surveyed_ = {};
}

void Workspace::follow_document() {
  if (TimedView::of(scene()) == anchor_) return;
  if (scene().view == anchor_.view && scene().bodies_move()) {
    // Only the time has been set, as in the Layers panel, so the view rides to that time.
    return set_time(std::exchange(scene().time, anchor_.time));
  }
  present_ = present();
  anchor_ = TimedView::of(scene());
  if (at_rest()) rider_.jump_to(choose_ride());
}

void Workspace::follow_edit() {
  if (scene().layers == ridden_layers_) return;
  follow_document();
  Scene now = scene();
  now.view = present_.view;
  now.time = present_.time;
  present_.view = view_after_edit(std::exchange(ridden_layers_, now.layers), now);
  if (present_.view != now.view) catch_up();
  rider_.jump_to(choose_ride());
}

void Workspace::catch_up() {
  follow_document();
  if (present_ == anchor_ || (present_.view == anchor_.view && !scene().bodies_move())) return;
  if (view_history.current() == anchor_.view) view_history.correct_current(present_.view, present_.time);
  scene().view = present_.view;
  scene().time = present_.time;
  anchor_ = TimedView::of(scene());
}

Ride Workspace::choose_ride() const {
  constexpr double kLeastTargetRadius = 0.008;
  if (!document.scene().bodies_move()) return {};
  const Scene now = shown();
  if (rests_on(subject_) && subject_->ride.body() != nullptr && subject_->ride.holds_in(now))
    return subject_->ride;
  // A body that the wheel is closing in on must stay under the pointer, even while it is small.
  if (const Landmark* target = homing_.target(now); target != nullptr && target->orbit) {
    if ((camera.zooming() || target->radius_in(now) > kLeastTargetRadius) &&
        Rect::of_picture({16, 9}).grown(target->radius_in(now)).contains(target->centre_in(now)) &&
        target->radius_in(now) < kSolidBodyGone)
      return {now, *target};
  }
  return Ride(now);
}

void Workspace::move_clock_to(double time) {
  time = std::clamp(time, -limits::kSeconds, limits::kSeconds);
  present_ = {rider_.carry(present_.view, present_.time, time), time};
}

void Workspace::run_clock(double seconds) {
  follow_document();
  follow_edit();
  if (!rider_.ride().holds_in(shown())) rider_.jump_to(choose_ride());
  rider_.ease(seconds);
  survey_motion();
  if (clock_runs()) move_clock_to(present_.time + seconds * time_rate_);
}

void Workspace::set_time(double time) {
  follow_document();
  rider_.jump_to(rider_.ride().holds_in(shown()) ? Ride(rider_.ride()) : choose_ride());
  move_clock_to(time);
  catch_up();
}

void Workspace::change_time_rate(int steps) {
  constexpr double kSlowest = 0.25;
  constexpr double kFastest = 64;
  time_rate_ = std::clamp(std::ldexp(time_rate_, steps), kSlowest, kFastest);
  surveyed_ = {};
}

void Workspace::set_aspect(double aspect) {
  if (std::exchange(aspect_, aspect) != aspect) surveyed_ = {};
}

void Workspace::survey_motion() {
  follow_edit();
  Scene now = shown();
  if (now == surveyed_) return;
  motion_ = VisibleMotion::in(now, aspect_, time_rate_);
  surveyed_ = std::move(now);
}

}  // namespace sky
