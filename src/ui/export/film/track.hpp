#pragma once

#include "ui/export/film/film_preview.hpp"

namespace sky::ui {

/// The timeline's ruler, which scrubs the film, and under it a picture of each key, which can be dragged.
class Track {
 public:
  /// What the user has done in this frame.
  struct Input {
    bool scrubbed = false;
    std::optional<size_t> clicked_key{};
  };

  struct Look {
    std::optional<double> playhead;  ///< In seconds. It is marked even while the sky shows the scene.
    std::optional<size_t> chosen_key;
    bool is_low = false;  ///< Keys have no pictures.
    std::string advice;   ///< It is written beside the first key.
  };

  /// It fills the width of the panel. Its height does not depend on the film, so that the frame above holds
  /// still.
  Input draw(Context& context, FilmPreview& preview, const Look& look);

 private:
  /// From seconds to the window's x, and back.
  struct Axis {
    float left = 0;
    double pixels_a_second = 1;

    float x_of(double seconds) const { return left + float(seconds * pixels_a_second); }
    double seconds_at(float x) const { return (x - left) / pixels_a_second; }
  };
  /// A key is dragged along the timeline as that was when the drag began.
  struct Drag {
    TourTimes times;
    Axis axis;
  };

  bool draw_ruler(FilmPreview& preview, const Axis& axis, double length);
  /// Says whether it was clicked.
  bool draw_key(Context& context, const TourTimes& times, const Axis& axis, size_t index, glm::vec2 size,
                bool is_chosen);

  std::optional<Drag> drag_;
};

}  // namespace sky::ui
