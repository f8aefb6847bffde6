#pragma once

#include <SDL.h>

#include <deque>
#include <vector>

namespace sky {

/// Dear ImGui samples input once per frame, so it would miss a click that is shorter than a slow frame.
/// Events therefore wait in this queue, and each frame takes only a batch that ImGui can see without loss.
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
