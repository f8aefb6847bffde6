#pragma once

#include <SDL.h>

#include <deque>
#include <vector>

namespace sky {

/// The panels see input once a frame, so they would miss a click shorter than a slow frame. Events therefore
/// wait here, and each frame takes only as many as it can tell apart.
class InputQueue {
 public:
  struct Panels {
    bool dragging = false;
    bool focus_is_changing = false;
  };

  void add(const SDL_Event& event) { events_.push_back(event); }
  bool empty() const { return events_.empty(); }
  std::vector<SDL_Event> take_batch(const Panels& panels);

 private:
  std::deque<SDL_Event> events_;
};

}  // namespace sky
