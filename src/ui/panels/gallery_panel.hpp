#pragma once

#include <map>

#include "ui/context.hpp"

namespace sky::ui {

/// The presets as thumbnails, under headings.
class GalleryPanel {
 public:
  void draw(Context& context);

 private:
  void draw_preset(Context& context, std::string_view name, glm::vec2 size);

  std::map<std::string_view, Scene> presets_;
};

}  // namespace sky::ui
