#pragma once

#include <deque>

#include "direction/riding.hpp"

namespace sky {

/// The views at which the camera has rested, to go back and forward through as in a browser. Each
/// is kept with the scene's time, from which a body that has since moved can be found again.
class ViewHistory {
 public:
  explicit ViewHistory(const View& first, double time = 0) : views_{{first, time}} {}

  /// Records a view. As in a browser, a new view clears the forward history.
  void rest_at(const View& view, double time = 0);
  /// Replaces the current entry, for a small adjustment that should not be a step of its own.
  void correct_current(const View& view, double time) { views_[current_] = {view, time}; }
  bool can_go_back() const { return current_ > 0; }
  bool can_go_forward() const { return current_ + 1 < views_.size(); }
  /// At either end of the history, these return the current view.
  const View& back() { return views_[current_ -= can_go_back() ? 1 : 0].view; }
  const View& forward() { return views_[current_ += can_go_forward() ? 1 : 0].view; }
  const View& current() const { return views_[current_].view; }
  double current_time() const { return views_[current_].time; }

 private:
  std::deque<TimedView> views_;
  size_t current_ = 0;
};

}  // namespace sky
