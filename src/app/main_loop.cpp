#include <SDL.h>

#include <thread>

#include "app/viewer.hpp"

namespace sky {

void run_viewer(const Launch& launch) {
  Viewer viewer(launch);
  while (const std::optional<FrameDelay> delay = viewer.run_frame()) {
    std::this_thread::sleep_until(delay->not_before);
    // Given no event to fill in, SDL leaves the event that ends the wait in its queue for the next frame.
    if (delay->idle.count() > 0) SDL_WaitEventTimeout(nullptr, int(delay->idle.count()));
  }
}

}  // namespace sky
