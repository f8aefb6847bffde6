#include "editor/tour_edits.hpp"

#include "editor/bookmarks.hpp"
#include "navigation/visible_motion.hpp"

namespace sky {
namespace {

constexpr double kShortestFlight = 0.1;

/// States the time of every flight and hold, so that the tour plays as `times` says.
void state_times(Scene& scene, const TourTimes& times) {
  // A film's path is fitted between its first frame and its last, so stated times add up to a frame more than
  // that.
  const double scale = times.end > 0 ? times.length / times.end : 1;
  const auto stated = [&](double seconds) {
    return std::min(std::floor(seconds * scale * 1000) / 1000, limits::kTourSeconds);
  };
  for (size_t index = 0; index < times.stops.size(); ++index) {
    const StopTimes& stop = times.stops[index];
    Bookmark& key = scene.bookmarks[index];
    key.hold = stated(stop.leaves - stop.arrives);
    if (index > 0 || times.loops)
      key.travel = std::max(stated(index > 0 ? stop.arrives - times.stops[index - 1].leaves
                                             : times.end - times.stops.back().leaves),
                            0.001);
  }
  if (scene.tour_seconds > 0) scene.tour_seconds = std::min(times.length, limits::kTourSeconds);
}

KeptSettings settings_of_all_keys(const Scene& scene) {
  std::optional<KeptSettings> common;
  for (const Bookmark& key : scene.bookmarks) {
    if (!key.keeps_settings) continue;
    if (!common) common = key.settings;
    std::erase_if(*common, [&](const KeptSetting& one) {
      return std::none_of(key.settings.begin(), key.settings.end(),
                          [&](const KeptSetting& own) { return own.has_same_parameter(one); });
    });
  }
  return common.value_or(KeptSettings());
}

}  // namespace

Bookmark new_key(const Scene& scene, const Scene& shown, const Landmark* focus) {
  Bookmark key = new_bookmark(shown, focus);
  // Where no body is seen to move, any moment will do, and the tour is free to choose.
  key.keeps_time = VisibleMotion::in(shown, kReferenceAspect, 1).body_speed > 0;
  key.keeps_settings = true;
  key.settings = settings_that_differ(shown, scene);
  return key;
}

size_t insert_key(Scene& scene, const TourTimes& times, Bookmark key, double seconds) {
  TourTimes later = times;
  const auto next = std::find_if(later.stops.begin() + 1, later.stops.end(),
                                 [&](const StopTimes& stop) { return stop.arrives > seconds; });
  const auto index = next - later.stops.begin();
  next[-1].leaves = std::clamp(seconds - kShortestFlight, next[-1].arrives, next[-1].leaves);
  later.stops.insert(next, {seconds, seconds});
  scene.bookmarks.insert(scene.bookmarks.begin() + index, std::move(key));
  state_times(scene, later);
  return size_t(index);
}

void replace_key(Scene& scene, size_t index, Bookmark key) {
  key.travel = scene.bookmarks[index].travel;
  key.hold = scene.bookmarks[index].hold;
  scene.bookmarks[index] = std::move(key);
}

void retime_key(Scene& scene, const TourTimes& times, size_t index, double seconds) {
  if (index == 0) return;
  TourTimes later = times;
  StopTimes& stop = later.stops[index];
  const bool is_last = index + 1 == times.stops.size();
  const double hold = stop.leaves - stop.arrives;
  const double next = !is_last      ? times.stops[index + 1].arrives
                      : times.loops ? times.end
                                    : limits::kTourSeconds;
  const double earliest = times.stops[index - 1].leaves + kShortestFlight,
               latest = next - hold - kShortestFlight;
  if (earliest > latest) return;
  stop.arrives = std::clamp(seconds, earliest, latest);
  stop.leaves = stop.arrives + hold;
  if (is_last && !times.loops) {
    later.length += stop.leaves - times.end;
    later.end = stop.leaves;
  }
  state_times(scene, later);
}

void remove_key(Scene& scene, size_t index) {
  std::vector<Bookmark>& keys = scene.bookmarks;
  // The flight that takes the place of two has the time of both.
  if (index > 0 && index + 1 < keys.size() && keys[index].travel > 0 && keys[index + 1].travel > 0)
    keys[index + 1].travel =
        std::min(keys[index + 1].travel + keys[index].travel + keys[index].hold, limits::kTourSeconds);
  keys.erase(keys.begin() + ptrdiff_t(index));
}

bool has_stated_times(const Scene& scene) {
  return std::any_of(scene.bookmarks.begin(), scene.bookmarks.end(),
                     [](const Bookmark& key) { return key.travel > 0; });
}

void even_out(Scene& scene) {
  for (Bookmark& key : scene.bookmarks) key.travel = 0;
}

void keep_only_last_moment(Scene& scene) {
  bool is_kept = false;
  for (auto key = scene.bookmarks.rbegin(); key != scene.bookmarks.rend(); ++key) {
    key->keeps_time &= !is_kept;
    is_kept |= key->keeps_time;
  }
}

bool has_unkeyed_settings(const Scene& scene) { return !settings_of_all_keys(scene).empty(); }

void give_unkeyed_settings(Scene& scene, std::span<Bookmark> keys) {
  for (const KeptSetting& setting : settings_of_all_keys(scene)) {
    for (Bookmark& key : keys)
      std::erase_if(key.settings, [&](const KeptSetting& own) { return own.has_same_parameter(setting); });
  }
}

}  // namespace sky
