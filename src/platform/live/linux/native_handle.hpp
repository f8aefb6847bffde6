#pragma once

#include <cstdint>

struct SDL_Window;

namespace sky {

/// The number by which X11 knows a window. It is 0 under any other video driver.
uint64_t native_handle(SDL_Window* window);

}  // namespace sky
