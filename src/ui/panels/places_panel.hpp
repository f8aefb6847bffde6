#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// The sights nearby, typed coordinates and bookmarks.
class PlacesPanel {
 public:
  void draw(Context& context);

 private:
  void draw_nearby(Context& context);

  Scene searched_scene_;
  double searched_at_ = 0;  // In seconds.
  std::vector<Landmark> nearby_;
  /// The fields show this during a flight to it, so that the next one can be typed on the way.
  std::optional<View> destination_;
};

}  // namespace sky::ui
