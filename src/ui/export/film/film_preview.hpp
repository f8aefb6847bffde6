#pragma once

#include "editor/tour_edits.hpp"
#include "export/film.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// Plays, in place of the sky, the film that the Export panel describes.
class FilmPreview {
 public:
  /// Call it in each frame while the film can be made.
  void update(Context& context, const FilmSettings& settings);
  /// The sky shows the scene again.
  void stop() {
    place_.reset();
    playing_ = false;
  }
  void close() { *this = {}; }

  bool playing() const { return playing_; }
  void toggle_playing();
  void show(double seconds);
  void step(int frames);
  /// Empty while the sky shows the scene.
  std::optional<double> seconds() const;
  /// What the sky is to show in place of the scene.
  std::optional<Scene> frame() const;
  /// It has no stops unless the film is a tour, and no length if there is no film.
  TourTimes times() const;
  bool time_races() const { return film_ && film_->time_races(); }

 private:
  void hand_view_to_user(Workspace& workspace);

  Scene scene_;
  FilmSettings settings_;
  std::optional<Film> film_;
  bool has_failed_ = false;
  int frames_ = 0;
  std::optional<double> place_;  // In frames.
  bool playing_ = false;
};

}  // namespace sky::ui
