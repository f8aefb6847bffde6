#pragma once

#include "editor/workspace.hpp"

namespace sky::ui {

/// A field that finds a visited sight by its name or title, or any sight by its address.
class SightSearch {
 public:
  /// Draws the field, and under it what was found. Returns whether anything has been typed.
  bool draw(Workspace& workspace);
  /// Empties the field, and returns whether it held anything.
  bool clear();

 private:
  void search(const Workspace& workspace);

  std::string query_;
  bool clears_ = false;
  std::vector<Landmark> found_;
  std::string failure_;  // Why nothing was found.
  // What those were found from.
  std::string searched_query_;
  Scene searched_scene_;
};

}  // namespace sky::ui
