#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// The presets as thumbnails.
class GalleryPanel {
 public:
  void draw(Context& context);

 private:
  std::vector<Scene> presets_;
};

}  // namespace sky::ui
