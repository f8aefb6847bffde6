#pragma once

#include "editor/find_results.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// The Find field, and under it what was found, or a few things to look for.
class SightSearch {
 public:
  /// Returns whether anything has been typed.
  bool draw(Context& context);
  /// Gives the field the keyboard.
  void focus();
  /// Empties the field, and returns whether it held anything.
  bool clear();
  /// Whether it was drawn while it waited for a search.
  bool is_busy() const { return busy_in_frame_ == ImGui::GetFrameCount(); }

 private:
  /// Returns whether Enter was pressed.
  bool draw_field();
  void draw_suggestions(const Scene& scene);
  void draw_results(Context& context, FindResults& results);

  std::string query_;
  bool clears_ = false, wants_focus_ = false;
  bool goes_to_first_ = false;  // As soon as that is known.
  double typed_at_ = 0;         // In seconds.
  int busy_in_frame_ = -1;
  std::optional<FindResults> results_;
};

}  // namespace sky::ui
