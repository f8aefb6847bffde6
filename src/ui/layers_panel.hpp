#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// The layer stack, and the parameters of whichever layer is chosen or of whatever is searched for.
class LayersPanel {
 public:
  void draw(Context& context);
  void focus_search() { focus_search_ = true; }

 private:
  void draw_stack(Workspace& workspace);

  std::string query_;
  bool focus_search_ = false;
  bool whole_scene_ = false;
  size_t scrolled_to_ = SIZE_MAX;
};

/// Asks where to, and writes a star map as a table.
void ask_to_export_map(Context& context, const Layer& layer, const std::string& extension);

}  // namespace sky::ui
