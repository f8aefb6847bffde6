#pragma once

#include <SDL.h>

#include "ui/context.hpp"

namespace sky {

ui::DesktopServices desktop_services(SDL_Window* window);

}  // namespace sky
