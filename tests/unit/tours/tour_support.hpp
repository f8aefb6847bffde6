#pragma once

#include "direction/tour/twist.hpp"
#include "editor/bookmarks.hpp"
#include "export/film.hpp"
#include "visiting_support.hpp"

namespace sky {

inline Bookmark key_at(const View& view, double roll = 0) {
  return {.name = "", .view = view, .camera = {.body = "", .roll = roll}};
}

inline Bookmark key_of(const Scene& there) {
  Bookmark key = new_bookmark(there, nullptr);
  key.keeps_time = true;
  return key;
}

inline Film flowing_film(const Scene& scene, std::optional<int> frames = {}, bool loop = false) {
  FilmSettings settings;
  settings.frames = frames;
  settings.tour = settings.flows = true;
  settings.loop = loop;
  return {scene, settings};
}

inline int frame_of_key(const Film& film, size_t key) {
  return int(std::lround(film.stops().at(key).arrives * 30));
}

/// How far the picture moves from one frame to the next.
inline double step_between(const Scene& one, const Scene& other) {
  if (!one.camera.used() || !other.camera.used())
    return apparent_distance(FlatPose{one.view, one.roll},
                             FlatPose{other.view, one.roll + wrapped_degrees(other.roll - one.roll)});
  const Neighbourhood around = around_camera(other);
  // The earlier camera is taken where it is on its body by now, so that only its own motion counts.
  Scene earlier = one;
  earlier.time = other.time;
  const Eye eye = Eye::of(carried_camera(one, earlier), around_camera(earlier));
  return apparent_distance(eye.moved_to(*around_camera(earlier).find(other.camera.body)), eye_of(other),
                           around);
}

inline std::vector<double> steps_of(const Film& film) {
  std::vector<double> steps;
  Scene before = film.frame(0);
  for (int number = 1; number < film.frames(); ++number) {
    Scene frame = film.frame(number);
    steps.push_back(step_between(before, frame));
    before = std::move(frame);
  }
  return steps;
}

/// The largest change from one step to the next, as a share of the longest step.
inline double largest_jolt(const std::vector<double>& steps) {
  double jolt = 0;
  for (size_t index = 1; index < steps.size(); ++index)
    jolt = std::max(jolt, std::abs(steps[index] - steps[index - 1]));
  return jolt / quantile(steps, 1);
}

}  // namespace sky
