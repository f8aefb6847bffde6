#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// Typed coordinates and bookmarks.
class PlacesPanel {
 public:
  void draw(Context& context);

 private:
  /// Set once the user has typed; until then the fields follow the camera.
  std::optional<View> destination_;
};

}  // namespace sky::ui
