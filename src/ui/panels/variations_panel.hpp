#pragma once

#include "compose/variation_set.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// A grid of the scene and eight variations of it. Choosing a variation makes it the scene, and shows eight
/// more.
class VariationsPanel {
 public:
  /// `free_width` is the width that the side panel leaves free.
  void draw(Context& context, float free_width, bool& open);

 private:
  void draw_controls(Context& context);

  Varying varying_;
  int page_ = 0;
  Scene middle_;
  std::vector<Scene> around_;  // Empty when out of date.
};

}  // namespace sky::ui
