// The commands that move the view and have something to tell the user, and those for bookmarks.
#pragma once

#include "editor/workspace.hpp"

namespace sky {

void fly_to_next_sight(Workspace& workspace);
void toggle_autopilot(Workspace& workspace);
/// Visits the body in focus or in the middle of the view, or leaves it.
void toggle_orbit(Workspace& workspace);
/// Whether a sight has ground to land on.
bool can_land_on(const Scene& scene, const Landmark& sight);
/// Flies to the next scenic site of a world.
void land_on(Workspace& workspace, const Landmark& world);
/// The same for the world in focus, or at hand.
void land_nearby(Workspace& workspace);
/// Flies to a sight as another view of the scene shows it, such as beside its planet.
void fly_to_picture(Workspace& workspace, const Landmark& sight, const Scene& picture);
/// Flies to the place and the time at which the next eclipse of a planet or a moon is best seen.
void watch_eclipse(Workspace& workspace, const Landmark& world);
/// Call it when an export's frame changes shape. See `view_for_shape`.
void keep_subject_in_frame(Workspace& workspace, double old_shape, double new_shape);

/// If there is none, it says so.
bool has_room_for_bookmark(Workspace& workspace);
void add_bookmark(Workspace& workspace);
/// Shows a bookmark at once as its tour does, with its settings and, if it keeps that, its moment.
void jump_to_key(Workspace& workspace, size_t index);
/// Flies to a bookmark, and brings back its seeds as an edit.
void visit_bookmark(Workspace& workspace, const Bookmark& bookmark);
/// For one of `KeptBookmarks::elsewhere`.
void forget_earlier_bookmark(Workspace& workspace, const Bookmark& bookmark);
/// Makes the scene's bookmarks the user's own. Call it for a scene from a browser's address, which will soon
/// be written anew without them.
void adopt_bookmarks(Workspace& workspace);

}  // namespace sky
