// The part of the workspace that moves the view: flights, bookmarks, and keeping a subject clear of the
// panel.
#include <fmt/core.h>

#include "editor/bookmarks.hpp"
#include "editor/wording.hpp"
#include "editor/workspace.hpp"

namespace sky {

bool Workspace::rests_on(const std::optional<Subject>& subject) const {
  return subject && document.scene().view == framed(*subject, open_sky_);
}

bool Workspace::is_framed(const Landmark& sight) const {
  return rests_on(subject_of(document.scene(), sight));
}

void Workspace::set_open_sky(const OpenSky& open, bool glide) {
  if (open == open_sky_) return;
  const bool on_the_way = subject_ && camera.flies_to(framed(*subject_, open_sky_));
  const bool arrived = rests_on(subject_) && !travels();
  open_sky_ = open;
  camera.set_middle(open.centre);
  if (!subject_ || !(on_the_way || arrived)) return;
  const View view = framed(*subject_, open);
  if (arrived || camera.flies_to(trail.current())) trail.correct_current(view);
  if (arrived && !glide) {
    scene().view = view;
  } else {
    fly_to(view);
  }
}

void Workspace::frame_opening_subject() {
  subject_ = home_subject_ = opening_subject(scene());
  if (subject_) scene().view = framed(*subject_, open_sky_);
  trail = ViewTrail(scene().view);
}

View Workspace::home() const {
  const bool is_framed = home_subject_ && home_subject_->view == document.home();
  return is_framed ? framed(*home_subject_, open_sky_) : document.home();
}

void Workspace::go_home() {
  if (home_subject_) subject_ = home_subject_;
  fly_to(home());
}

void Workspace::go_back() {
  // A view on the way somewhere counts too, unless that way is along the trail.
  if (!camera.flies_to(trail.current())) trail.rest_at(scene().view);
  if (trail.can_go_back()) fly_to(trail.back());
}

void Workspace::go_forward() {
  if (trail.can_go_forward()) fly_to(trail.forward());
}

void Workspace::fly_to(const Subject& subject) {
  subject_ = subject;
  fly_to(framed(subject, open_sky_));
}

void Workspace::fly_to(const Landmark& sight) {
  explorer.visit(scene(), sight);
  fly_to(subject_of(scene(), sight));
}

void Workspace::fly_to_next_sight() {
  // The panel must not change which sight is next.
  Scene here = scene();
  if (subject_ && rests_on(subject_)) here.view = subject_->view;
  const std::optional<Landmark> sight = explorer.next(here, open_sky_);
  sight ? fly_to(subject_of(scene(), *sight)) : notices.tell(sentence(kNoSights));
}

void Workspace::toggle_autopilot() {
  if (explorer.stop_autopilot()) return;
  if (!has_sights(scene())) return notices.tell(sentence(kNoSights));
  camera.stop();
  notices.attempt([&] { explorer.start_autopilot(scene()); });
}

void Workspace::add_bookmark() {
  if (scene().bookmarks.size() >= limits::kBookmarks)
    return notices.tell(fmt::format("A scene holds at most {} bookmarks.", limits::kBookmarks), true);
  // A film has no panel, so a subject is stored in the middle of the view. A visit moves it aside again.
  Scene here = scene();
  if (subject_ && rests_on(subject_)) here.view = subject_->view;
  if (!centred_subject(here)) here.view = scene().view;
  scene().bookmarks.push_back(new_bookmark(here, explorer.focus(here)));
  has_new_bookmark = true;
  notices.tell("Bookmarked in Places as " + scene().bookmarks.back().name);
}

void Workspace::visit(const Bookmark& bookmark) {
  Scene there = scene_at(scene(), bookmark);
  const std::optional<Subject> subject = centred_subject(there);
  const View goal = std::exchange(there.view, scene().view);
  if (there != scene()) notices.tell("Brought back the seed of this bookmark. Ctrl+Z undoes that.");
  scene() = std::move(there);
  subject ? fly_to(*subject) : fly_to(goal);
}

}  // namespace sky
