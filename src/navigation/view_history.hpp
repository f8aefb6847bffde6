#pragma once

#include <deque>

#include "direction/riding.hpp"

namespace sky {

/// The views at which the camera has rested, to go back and forward through as in a browser. Each
/// is kept with the scene's time, from which a body that has since moved can be found again.
class ViewHistory {
 public:
  explicit ViewHistory(const TimedView& first) : views_{first} {}

  /// Records a view. As in a browser, a new view clears the forward history.
  void rest_at(const TimedView& place);
  /// Replaces the current entry, for a small adjustment that should not be a step of its own.
  void correct_current(const TimedView& place) { views_[current_] = place; }
  bool can_go_back() const { return current_ > 0; }
  bool can_go_forward() const { return current_ + 1 < views_.size(); }
  /// At either end of the history, these return the current view.
  TimedView back() { return views_[current_ -= can_go_back() ? 1 : 0]; }
  TimedView forward() { return views_[current_ += can_go_forward() ? 1 : 0]; }
  const TimedView& current() const { return views_[current_]; }

 private:
  std::deque<TimedView> views_;
  size_t current_ = 0;
};

}  // namespace sky
