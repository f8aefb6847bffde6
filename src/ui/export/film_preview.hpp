#pragma once

#include "export/film.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// A play button and a scrubber that preview the film which the Export panel describes.
class FilmPreview {
 public:
  /// The film must be one that can be made.
  void draw(Context& context, const FilmSettings& settings);
  void stop() { *this = {}; }
  bool playing() const { return playing_; }
  /// What the sky is to show in place of the scene.
  std::optional<Scene> frame() const;

 private:
  Scene scene_;
  FilmSettings settings_;
  std::optional<Film> film_;
  std::optional<double> place_;  // In frames.
  bool playing_ = false;
};

/// The stops of a tour, with their order and their times.
void draw_tour_stops(Context& context, bool loops);

}  // namespace sky::ui
