#pragma once

#include "direction/camera_path.hpp"
#include "export/picture_job.hpp"

namespace sky {

struct FilmSettings {
  static constexpr Range kFrames{1, 1e7};
  static constexpr Range kFps{0.1, 240};
  static constexpr Range kPan{-100, 100};
  static constexpr Range kZoomRate{-100, 100};

  static constexpr Range kShutter{0, 1};

  std::optional<int> frames;  ///< By default 5 s, a tour's own pace, 60 s of autopilot, or 20 of descent.
  double fps = 30;
  glm::dvec2 pan{0};     ///< View heights a second.
  double zoom_rate = 0;  ///< Doublings a second.
  bool tour = false;
  bool flows = false;  ///< See TourOptions.
  bool autopilot = false;
  bool descends = false;  ///< From the view that frames a world, down to the scene's camera.
  bool loop = false;
  double shutter = 0;  ///< The share of a frame's time over which stars are blurred.
  int first = 0;       ///< Only frames from `first` up to, and not including, `end` are made.
  std::optional<int> end;

  bool operator==(const FilmSettings&) const = default;
  TourOptions tour_options() const { return {flows, loop, fps}; }
  /// Sets `frames` to the nearest count at the present `fps`, and to at least one.
  void set_seconds(double seconds) { frames = std::max(int(std::lround(seconds * fps)), 1); }
};

/// A film as a function from a frame's number to its scene. If it starts at a body that orbits, it rides with
/// that body, and so does a tour at each of its stops.
class Film {
 public:
  /// Throws InputError if a tour or the autopilot has nowhere to go. See `autopilot_path` for the surveyor.
  Film(Scene scene, const FilmSettings& settings, Surveyor* surveyor = nullptr);
  int frames() const { return frames_; }
  /// When a tour is at each of its bookmarks.
  std::vector<StopTimes> stops() const { return path_->stops(); }
  /// Whether moments that a tour must meet lie so far apart that worlds will spin in plain view.
  bool time_races() const { return scene_.bodies_move() && path_->fastest_rate_of_time() > 15; }
  Scene frame(int number) const;
  std::optional<SteadyMotion> steady_motion(int number) const;

 private:
  double time_at(int number) const;
  Loop loop_at(int number, const Scene& frame) const;
  View view_at(int number) const { return path_->at(number / settings_.fps, time_at(number)); }

  Scene scene_;
  FilmSettings settings_;
  int frames_;
  std::shared_ptr<const CameraPath> path_;
};

/// Throws InputError for a tour that has nowhere to go.
int frames_of(const Scene& scene, const FilmSettings& settings);

/// A loop must turn each world and sun at least once. If this one is so short that the largest in its first
/// view would spin, this is the length in seconds at which that keeps its own pace.
std::optional<double> calm_loop_seconds(const Scene& scene, const FilmSettings& settings);

/// Puts `number` in place of the one %d or %04d in a path. Throws InputError if there is not just one.
Path frame_path(const Path& pattern, int number);

/// An MP4, WebM, ProRes, GIF or WebP file, or numbered pictures.
std::unique_ptr<Job> export_film(OffscreenRenderer& offscreen, const Scene& scene, Shot shot,
                                 const FilmSettings& settings, const Path& path);

}  // namespace sky
