#include "navigation/view_history.hpp"

namespace sky {

void ViewHistory::rest_at(const View& view, double time) {
  constexpr size_t kMostViews = 500;
  if (view == current()) return;
  views_.resize(current_ + 1);
  views_.push_back({view, time});
  if (views_.size() > kMostViews) views_.pop_front();
  current_ = views_.size() - 1;
}

}  // namespace sky
