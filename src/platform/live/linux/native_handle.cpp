// This unit is compiled alone, because Xlib's headers define words such as None and Status as macros.
#include "platform/live/linux/native_handle.hpp"

#include <SDL_syswm.h>

namespace sky {

uint64_t native_handle(SDL_Window* window) {
  SDL_SysWMinfo info{};
  SDL_VERSION(&info.version);
  const bool is_x11 = SDL_GetWindowWMInfo(window, &info) == SDL_TRUE && info.subsystem == SDL_SYSWM_X11;
  return is_x11 ? info.info.x11.window : 0;
}

}  // namespace sky
