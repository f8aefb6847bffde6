#include "navigation/view_history.hpp"

namespace sky {

void ViewHistory::rest_at(const TimedView& place) {
  constexpr size_t kMostViews = 500;
  if (place.view == current().view && place.roll == current().roll && place.camera == current().camera)
    return correct_current(place);
  views_.resize(current_ + 1);
  views_.push_back(place);
  if (views_.size() > kMostViews) views_.pop_front();
  current_ = views_.size() - 1;
}

}  // namespace sky
