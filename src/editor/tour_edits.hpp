// The edits that a timeline makes to a scene's tour. Its keys are the scene's bookmarks.
#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// When a film of the tour is at each key, in seconds.
struct TourTimes {
  std::vector<StopTimes> stops;
  double end = 0;     ///< Of the last frame, or in a loop of the return to the first key.
  double length = 0;  ///< Of the film, which includes the time for which its last frame shows.
  bool loops = false;
};

/// A bookmark of `shown` that keeps its settings, and its moment if bodies move in it. `shown` may be a frame
/// of the tour.
Bookmark new_key(const Scene& scene, const Scene& shown, const Landmark* focus);

/// Puts a key on the flight or the hold that is under way at `seconds`. The other keys keep their times.
/// Returns its index.
size_t insert_key(Scene& scene, const TourTimes& times, Bookmark key, double seconds);
/// It keeps the old one's times.
void replace_key(Scene& scene, size_t index, Bookmark key);
/// The others keep their times, so it cannot pass them. Moving the last key of a film that does not loop
/// changes its length. The first key stays at the start.
void retime_key(Scene& scene, const TourTimes& times, size_t index, double seconds);
void remove_key(Scene& scene, size_t index);

/// Whether any flight has a stated time, and so may be faster than the others.
bool has_stated_times(const Scene& scene);
void even_out(Scene& scene);

/// Time then runs at its own pace, and reaches the last moment that was kept.
void keep_only_last_moment(Scene& scene);

/// Whether the scene has a setting that none of the keys which keep theirs would show.
bool has_unkeyed_settings(const Scene& scene);
/// Gives those settings to some of the scene's keys.
void give_unkeyed_settings(Scene& scene, std::span<Bookmark> keys);

}  // namespace sky
