#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// The presets as thumbnails, which are drawn one a frame when the panel is first seen.
class GalleryPanel {
 public:
  void draw(Context& context);
  bool complete() const { return thumbnails_.size() == preset_names().size(); }

 private:
  std::vector<gl::Target> thumbnails_;
  gl::SleepWatch sleep_;
};

}  // namespace sky::ui
