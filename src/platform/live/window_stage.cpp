#include "platform/live/window_stage.hpp"

#include <utility>

namespace sky {

void WindowStage::show(const std::vector<gl::Canvas>& pictures) {
  // A driver gives a window's buffers its new size only after a swap.
  if (std::exchange(shown_size_, window_->pixels()) != window_->pixels()) present_with(pictures);
  present_with(pictures);
}

void WindowStage::present_with(const std::vector<gl::Canvas>& pictures) {
  const auto is_missing = [](const gl::Canvas& picture) { return picture.size.x == 0; };
  if (pictures.size() > 1 || std::any_of(pictures.begin(), pictures.end(), is_missing)) {
    gl::Canvas{0, window_->pixels()}.bind();
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
  }
  for (size_t index = 0; index < pictures.size(); ++index) {
    const PicturePart part = part_on(screens_[index], bounds_of(screens_));
    if (!is_missing(pictures[index])) gl::copy_pixels(pictures[index], {0, part.size, part.corner});
  }
  window_->present();
}

}  // namespace sky
