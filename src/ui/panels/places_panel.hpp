#pragma once

#include "ui/context.hpp"
#include "ui/panels/nearby_list.hpp"

namespace sky::ui {

/// The sights nearby, typed coordinates and bookmarks.
class PlacesPanel {
 public:
  void draw(Context& context);

  bool owes_pictures() const { return lists_sights_ && nearby_.owes_pictures(); }

 private:
  NearbyList nearby_;
  bool lists_sights_ = false;
  /// The fields show this during a flight to it, so that the next one can be typed on the way.
  std::optional<View> destination_;
};

}  // namespace sky::ui
