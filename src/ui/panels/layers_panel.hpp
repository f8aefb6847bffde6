#pragma once

#include "ui/command.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// The layer stack, and the parameters of whichever layer is chosen or of whatever is searched for.
class LayersPanel {
 public:
  void draw(Context& context);
  void focus_search();
  /// Renames, duplicates or removes the selected layer.
  void run(Command command, Workspace& workspace);
  /// Returns whether a search was active.
  bool end_search();
  ImGuiID search_box() const { return search_box_; }

 private:
  void draw_search_box();
  void draw_stack(Context& context, bool scrolls);
  std::optional<Command> draw_row(Workspace& workspace, size_t index);

  std::string query_;
  ImGuiID search_box_ = 0;
  bool focus_search_ = false;
  bool clear_search_ = false;
  bool renaming_ = false;
  size_t scrolled_to_ = SIZE_MAX;
};

}  // namespace sky::ui
