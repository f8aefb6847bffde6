#pragma once

#include "ui/context.hpp"
#include "ui/panels/sight_search.hpp"

namespace sky::ui {

/// A search for sights, the sights nearby, typed coordinates and bookmarks.
class PlacesPanel {
 public:
  void draw(Context& context);
  void focus_search() { search_.focus(); }
  bool needs_redraw() const { return search_.is_busy(); }
  /// Clears the search, and returns whether there was one.
  bool end_search() { return search_.clear(); }

 private:
  void draw_nearby(Context& context);

  SightSearch search_;
  Scene searched_scene_;
  double searched_at_ = 0;  // In seconds.
  std::vector<Landmark> nearby_;
  /// The fields show this during a flight to it, so that the next one can be typed on the way.
  std::optional<View> destination_;
};

}  // namespace sky::ui
