#include "editor/travel.hpp"

#include <fmt/format.h>
#include "catalogue/address.hpp"
#include "landing/eclipse_site.hpp"
#include "landing/site.hpp"

#include "editor/bookmarks.hpp"
#include "editor/words/wording.hpp"

namespace sky {
namespace {

/// Whether a tour would have this world in view all the way from its last key. Many days must not pass on
/// that way.
bool last_key_shows(const Scene& scene, const Landmark& world) {
  constexpr double kInSight = 6;  // The length of a flight.
  return !scene.bookmarks.empty() && scene.bookmarks.back().keeps_time &&
         scene.bookmarks.back().keeps_settings &&
         Flight(scene.bookmarks.back().view, world.view).length() < kInSight;
}

}  // namespace

void fly_to_next_sight(Workspace& workspace) {
  if (!workspace.observer.fly_to_next_sight()) workspace.notices.post(sentence(kNoSights));
}

void toggle_autopilot(Workspace& workspace) {
  if (workspace.observer.navigator.stop_autopilot()) return;
  if (!has_sights(workspace.scene())) return workspace.notices.post(sentence(kNoSights));
  workspace.notices.attempt([&] { workspace.observer.start_autopilot(); });
}

void toggle_orbit(Workspace& workspace) {
  if (workspace.scene().camera.used()) return workspace.observer.leave_orbit();
  const Landmark* focus = workspace.observer.navigator.focus(workspace.scene());
  const std::optional<Landmark> body = focus != nullptr && can_be_visited(workspace.scene(), *focus)
                                           ? *focus
                                           : workspace.observer.body_at_hand();
  if (!body) return workspace.notices.post("Click a sun, a planet, a moon or a rock first, to orbit it.");
  workspace.observer.visit(*body);
}

bool can_land_on(const Scene& scene, const Landmark& sight) {
  return can_be_visited(scene, sight) &&
         Neighbourhood::of(scene, address_of(scene, sight)).visited().has_ground();
}

void land_on(Workspace& workspace, const Landmark& world) {
  if (workspace.observer.surveyor == nullptr) return;
  workspace.notices.attempt([&] {
    Scene landed = workspace.scene();
    const std::string address = address_of(landed, world);
    land(landed, address,
         {.number = ++workspace.sites_seen[address],
          .shape = workspace.observer.playback.aspect(),
          .soon = last_key_shows(landed, world)},
         *workspace.observer.surveyor);
    workspace.observer.navigator.visit(workspace.scene(), world);
    workspace.observer.fly_to(TimedView::of(landed));
  });
}

void watch_eclipse(Workspace& workspace, const Landmark& world) {
  if (workspace.observer.surveyor == nullptr) return;
  workspace.notices.attempt([&] {
    Observer& observer = workspace.observer;
    Scene there = workspace.scene();
    watch_next_eclipse(there, world, observer.playback.aspect(), *workspace.observer.surveyor);
    // A flight to the ground goes on to its hour, but one to an orbit leaves the clock alone.
    if (!is_grounded(there.camera, Neighbourhood::of(there, there.camera.body).visited()))
      observer.set_time(there.time);
    observer.playback.paused = false;
    const Landmark shaded = sight_at(there, there.camera.body);
    observer.navigator.visit(workspace.scene(), shaded);
    workspace.notices.post(
        fmt::format("The eclipse is best seen at {}, where {} hides the sun. ] makes time run faster.",
                    shaded.name, shaded.family == Family::kMoon ? "its planet" : "a moon"));
    observer.fly_to(TimedView::of(there));
  });
}

void fly_to_picture(Workspace& workspace, const Landmark& sight, const Scene& picture) {
  if (picture.view == sight.view_in(picture)) return workspace.observer.fly_to(sight);
  workspace.observer.navigator.visit(workspace.scene(), sight);
  workspace.observer.fly_to(Subject{picture.view, picture.layers[sight.layer].parallax, kReferenceAspect / 2,
                                    Ride(picture, sight), picture.time}
                                .at(workspace.scene().time));
}

void land_nearby(Workspace& workspace) {
  const Landmark* focus = workspace.observer.navigator.focus(workspace.scene());
  const std::optional<Landmark> world =
      focus != nullptr && can_land_on(workspace.scene(), *focus) ? *focus : workspace.observer.body_at_hand();
  if (!world || !can_land_on(workspace.scene(), *world))
    return workspace.notices.post("Click a planet, a moon or a rock that has ground first, to land on it.");
  land_on(workspace, *world);
}

void keep_subject_in_frame(Workspace& workspace, double old_shape, double new_shape) {
  const View view = view_for_shape(workspace.scene(), old_shape, new_shape);
  if (view == workspace.scene().view || workspace.scene().camera.used()) return;
  workspace.observer.fly_to(view);
  workspace.notices.post("Moved the view to keep its subject in the frame. Alt+Left goes back.");
}

bool has_room_for_bookmark(Workspace& workspace) {
  if (workspace.scene().bookmarks.size() < limits::kBookmarks) return true;
  workspace.notices.post(fmt::format("A scene holds at most {} bookmarks.", limits::kBookmarks), true);
  return false;
}

void jump_to_key(Workspace& workspace, size_t index) {
  Scene& scene = workspace.scene();
  const Bookmark& key = scene.bookmarks[index];
  apply_kept(scene, key.settings);
  const double now = scene.time;
  workspace.observer.jump_to(
      {key.view, scene.bodies_move() ? key.time : now, key.used_camera(), key.flat_roll()});
  workspace.observer.set_time(key.keeps_time ? key.time : now);
}

void add_bookmark(Workspace& workspace) {
  Scene& scene = workspace.scene();
  if (!has_room_for_bookmark(workspace)) return;
  // Store the view with its subject centred, since films use bookmarks and have no panel. A visit shifts the
  // subject clear of the panel again.
  Scene here = scene;
  here.view = workspace.observer.view_without_panel();
  if (!centred_subject(here)) here.view = scene.view;
  scene.bookmarks.push_back(new_bookmark(here, workspace.observer.navigator.focus(here)));
  workspace.has_new_bookmark = true;
  workspace.notices.post("Bookmarked in Places as " + scene.bookmarks.back().name);
  workspace.store_bookmarks();
}

void visit_bookmark(Workspace& workspace, const Bookmark& bookmark) {
  Scene there = scene_at(workspace.scene(), bookmark);
  const std::optional<Subject> subject = there.camera.used() ? std::nullopt : centred_subject(there);
  const TimedView goal = TimedView::of(there);
  TimedView::of(workspace.scene()).put_in(there);
  if (there != workspace.scene()) {
    workspace.notices.post(fmt::format("Brought back the {} of this bookmark. Ctrl+Z undoes that.",
                                       bookmark.settings.empty() ? "seed" : "settings"));
  }
  workspace.scene() = std::move(there);
  subject ? workspace.observer.fly_to(*subject, goal.roll) : workspace.observer.fly_to(goal);
}

void forget_earlier_bookmark(Workspace& workspace, const Bookmark& bookmark) {
  workspace.notices.attempt([&] {
    workspace.kept_bookmarks.forget(bookmark);
    workspace.note_discarded(
        [&kept = workspace.kept_bookmarks, bookmark, sky = workspace.scene()] { kept.keep(sky, bookmark); });
  });
  workspace.store_bookmarks();
}

void adopt_bookmarks(Workspace& workspace) {
  workspace.notices.attempt([&] { workspace.kept_bookmarks.keep_all_of(workspace.scene()); },
                            "Save the scene to keep its bookmarks. ");
}

}  // namespace sky
