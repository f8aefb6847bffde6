// The part of the workspace that moves the view: flights, bookmarks, and keeping a subject clear of the
// panel.
#include <fmt/format.h>

#include <glm/geometric.hpp>

#include "editor/bookmarks.hpp"
#include "editor/words/wording.hpp"
#include "editor/workspace.hpp"

namespace sky {
namespace {

/// Riding rounds the view in each frame, so two ways to one body end a small part of a pixel apart.
bool is_same_view(const View& one, const View& other) {
  constexpr double kRounding = 2e-4;
  return one.zoom == other.zoom && glm::length(one.locate(other.x, other.y)) < kRounding;
}

}  // namespace

View Workspace::framed_now(const Subject& subject) const {
  return framed(subject.at(document.scene().time), uncovered_area_);
}

bool Workspace::rests_on(const std::optional<Subject>& subject) const {
  return subject && is_same_view(document.scene().view, framed_now(*subject));
}

bool Workspace::flies_to(const TimedView& goal) const {
  return camera.flying() && is_same_view(flight_goal_.at(goal.time), goal.view);
}

void Workspace::fly_to(const RidingView& goal) {
  catch_up();
  flight_start_ = {TimedView::of(scene()), rider_.ride()};
  flight_goal_ = goal;
  camera.fly(scene().view, goal.at(scene().time));
}

bool Workspace::is_framed(const Landmark& sight) const {
  return rests_on(subject_of(document.scene(), sight));
}

bool Workspace::is_framed_with_planets(const Landmark& sun) const {
  return rests_on(system_of(document.scene(), sun));
}

View Workspace::guided_zoom(double doublings, glm::dvec2 about) {
  View view = homing_.zoomed(shown(), doublings, about);
  if (homing_.is_blocked() && !std::exchange(has_explained_surface_, true))
    notices.post("This is the surface. To go through it, pause and then zoom on.");
  return view;
}

void Workspace::update_trail() {
  const Scene now = shown();
  // Someone who has zoomed in on a sight is looking at that, wherever in the window it is.
  glm::dvec2 point = uncovered_area_.centre;
  if (const Landmark* target = homing_.target(now)) {
    const glm::dvec2 centre = target->centre_in(now);
    if (target->radius_in(now) < 1 && Rect::of_picture({16, 9}).contains(centre)) point = centre;
  }
  // A drag gives frames in which no time is counted, so those are taken to come at the usual rate.
  const double seconds = std::max(std::exchange(seconds_since_trail_, 0), 1.0 / 60);
  trail_.update(now, point, !at_rest() || clock_runs(), seconds);
  if (at_rest() || navigator.on_autopilot()) note_visits(now);
}

void Workspace::note_visits(const Scene& now) {
  std::vector<uint64_t> ids;
  const auto note = [&](const Landmark& sight) {
    ids.push_back(sight.id);
    if (std::find(visiting_.begin(), visiting_.end(), sight.id) == visiting_.end()) visited_.add(now, sight);
  };
  if (at_rest()) std::for_each(trail_.sights().begin(), trail_.sights().end(), note);
  if (const Landmark* focus = navigator.focus(scene())) note(*focus);
  visiting_ = std::move(ids);
}

void Workspace::set_uncovered_area(const UncoveredArea& uncovered, bool glide) {
  if (uncovered == uncovered_area_) return;
  const bool on_the_way = subject_ && flies_to({framed_now(*subject_), scene().time});
  const bool arrived = rests_on(subject_) && !view_is_moving();
  uncovered_area_ = uncovered;
  camera.set_middle(uncovered.centre);
  if (!subject_ || !(on_the_way || arrived)) return;
  catch_up();
  const View view = framed_now(*subject_);
  if (arrived || flies_to({view_history.current(), view_history.current_time()}))
    view_history.correct_current(view, scene().time);
  if (arrived && !glide) {
    scene().view = view;
  } else {
    fly_to(Subject(*subject_));
  }
}

View Workspace::view_without_panel() const {
  const TimedView now = present();
  return subject_ && rests_on(subject_) ? subject_->at(now.time).view : now.view;
}

void Workspace::frame_opening_subject() {
  subject_ = home_subject_ = opening_subject(scene());
  if (subject_) scene().view = framed_now(*subject_);
  restart_history();
}

void Workspace::keep_subject_in_frame(double old_shape, double new_shape) {
  catch_up();
  const View view = view_for_shape(scene(), old_shape, new_shape);
  if (view == scene().view) return;
  fly_to(view);
  notices.post("Moved the view to keep its subject in the frame. Alt+Left goes back.");
}

View Workspace::home() const {
  const bool is_framed = home_subject_ && home_subject_->view == document.home();
  if (is_framed) return framed_now(*home_subject_);
  const Scene& scene = document.scene();
  if (scene.time == document.home_time()) return document.home();
  return RidingView::in(scene, {document.home(), document.home_time()}).at(scene.time);
}

void Workspace::go_home() {
  if (home_subject_) subject_ = home_subject_;
  fly_to(home());
}

void Workspace::go_back() {
  // Record the present view even in mid-flight, unless the flight is itself a step through the history.
  if (!flies_to({view_history.current(), view_history.current_time()}))
    view_history.rest_at(scene().view, scene().time);
  if (view_history.can_go_back()) step_to(view_history.back());
}

void Workspace::go_forward() {
  if (view_history.can_go_forward()) step_to(view_history.forward());
}

/// The entry is brought up to the time of arrival in `move_camera`, so that arriving makes no new one.
void Workspace::step_to(const View& entry) {
  const TimedView goal{entry, view_history.current_time()};
  fly_to(goal);
}

void Workspace::fly_to(const Subject& subject) {
  subject_ = subject;
  fly_to(RidingView{{framed(subject, uncovered_area_), subject.time}, subject.ride});
}

void Workspace::fly_to(const Landmark& sight) {
  navigator.visit(scene(), sight);
  fly_to(is_framed_with_planets(sight) ? subject_of(scene(), sight) : system_of(scene(), sight));
}

void Workspace::fly_to_next_sight() {
  // Search from the centred view, so that the next sight is the same whether or not the panel is open.
  Scene here = scene();
  if (subject_ && rests_on(subject_)) here.view = subject_->at(here.time).view;
  // The view counts as at a sight while it flies there, and after a look around it.
  constexpr double kLookAround = 1.5;
  const Landmark* focus = navigator.focus(here);
  const View goal = focus != nullptr ? framed(system_of(here, *focus), uncovered_area_) : View();
  const bool at_focus =
      focus != nullptr && (flies_to({goal, here.time}) || Flight(here.view, goal).length() < kLookAround);
  const std::optional<Landmark> sight = navigator.next(here, uncovered_area_, at_focus);
  sight ? fly_to(system_of(scene(), *sight)) : notices.post(sentence(kNoSights));
}

void Workspace::toggle_autopilot() {
  if (navigator.stop_autopilot()) return;
  if (!has_sights(scene())) return notices.post(sentence(kNoSights));
  waits_for_user_ = false;
  camera.stop();
  catch_up();
  notices.attempt([&] { navigator.start_autopilot(scene()); });
}

void Workspace::add_bookmark() {
  if (scene().bookmarks.size() >= limits::kBookmarks)
    return notices.post(fmt::format("A scene holds at most {} bookmarks.", limits::kBookmarks), true);
  catch_up();
  // Store the view with its subject centred, since films use bookmarks and have no panel. A visit shifts the
  // subject clear of the panel again.
  Scene here = scene();
  if (subject_ && rests_on(subject_)) here.view = subject_->at(here.time).view;
  if (!centred_subject(here)) here.view = scene().view;
  scene().bookmarks.push_back(new_bookmark(here, navigator.focus(here)));
  has_new_bookmark = true;
  notices.post("Bookmarked in Places as " + scene().bookmarks.back().name);
  store_bookmarks();
}

void Workspace::forget_earlier_bookmark(const Bookmark& bookmark) {
  notices.attempt([&] {
    kept_bookmarks_.forget(bookmark);
    note_discarded([this, bookmark, sky = scene()] { kept_bookmarks_.keep(sky, bookmark); });
  });
  store_bookmarks();
}

void Workspace::adopt_bookmarks() {
  notices.attempt([&] { kept_bookmarks_.keep_all_of(scene()); }, "Save the scene to keep its bookmarks. ");
}

void Workspace::visit(const Bookmark& bookmark) {
  Scene there = scene_at(scene(), bookmark);
  const std::optional<Subject> subject = centred_subject(there);
  const TimedView goal{std::exchange(there.view, scene().view), std::exchange(there.time, scene().time)};
  if (there != scene()) notices.post("Brought back the seed of this bookmark. Ctrl+Z undoes that.");
  scene() = std::move(there);
  subject ? fly_to(*subject) : fly_to(goal);
}

}  // namespace sky
