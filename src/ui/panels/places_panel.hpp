#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// Typed coordinates and bookmarks.
class PlacesPanel {
 public:
  void draw(Context& context);

 private:
  /// The fields show this during a flight to it, so that the next one can be typed on the way.
  std::optional<View> destination_;
};

}  // namespace sky::ui
