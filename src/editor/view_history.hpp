#pragma once

#include <deque>

#include "world/view.hpp"

namespace sky {

/// The views at which the camera has rested, to go back and forward through as in a browser.
class ViewHistory {
 public:
  explicit ViewHistory(const View& first) : views_{first} {}

  /// Records a view. As in a browser, a new view clears the forward history.
  void rest_at(const View& view);
  /// Replaces the current entry, for a small adjustment that should not be a step of its own.
  void correct_current(const View& view) { views_[current_] = view; }
  bool can_go_back() const { return current_ > 0; }
  bool can_go_forward() const { return current_ + 1 < views_.size(); }
  /// At either end of the history, these return the current view.
  const View& back() { return views_[current_ -= can_go_back() ? 1 : 0]; }
  const View& forward() { return views_[current_ += can_go_forward() ? 1 : 0]; }
  const View& current() const { return views_[current_]; }

 private:
  std::deque<View> views_;
  size_t current_ = 0;
};

}  // namespace sky
